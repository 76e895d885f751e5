// What the report's tables are made of.
import type { Section } from '../measure.ts';

export type Results = { node: string; machine: string; tools: string } & Record<string, Section>;
/** What was done, our time, and the peer's. */
export type Race = [label: string, ours: number, peer: string, theirs: number];

export const table = (head: string[], rows: unknown[][]): string =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
export const whole = (value: number | undefined): string =>
  value === undefined ? '' : Math.round(value).toLocaleString('en-US');
export const times = (ratio: number): string => `${ratio.toFixed(1)}×`;
