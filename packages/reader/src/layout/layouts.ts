// Finds the layout that fits a line: a person's own, or else one of the table's.

import type { Fields } from '@emojilog/log/internal';
import type { Alias } from '../log-record.js';
import { lazy } from '../memoize.js';
import type { Header } from '../origin.js';
import { levelOfStatus } from '../record/levels.js';
import { BUILT_IN, EXTENSIONS } from './built-in.js';
import { type Hole, Layout, type LayoutParts, type Match } from './layout.js';
import { templateOf, templateOfPasted } from './notation.js';

/** Every built-in layout has one of these, so other lines are spared the tries. */
const MAY_BE_REQUEST = /"|[\d-] m(?:s\b|secs |icros )/;
/** No request line is so long, and to try one could take a while. */
const LONGEST_LINE = 64 << 10;

const table = lazy(() =>
  BUILT_IN.map((row) => ({ row, layout: new Layout(templateOf(row.format)) })),
);
const extensions = lazy(() => EXTENSIONS.map(({ format }) => new Layout(templateOf(format))));

function headerOf({ fields, time, end }: Match, line: string, layouts: LayoutParts): Header {
  const timeStart = time ? line.indexOf(time) : 0;
  const level = levelOfStatus(fields.status);
  return { time, timeStart, level, fields, afterTime: 0, end, layouts };
}

function addTotal(fields: Fields, phases: string[]): void {
  const seconds = phases.reduce((sum, phase) => sum + Number(fields[phase]), 0);
  if (!Number.isNaN(seconds)) fields.ms = Number((seconds * 1000).toPrecision(12));
}

export function builtInHeader(line: string): Header | undefined {
  if (line.length > LONGEST_LINE || !MAY_BE_REQUEST.test(line)) return undefined;
  const match: Match = { fields: {}, time: undefined, end: 0 };
  const { row, layout } = table().find((one) => one.layout.read(line, match)) ?? {};
  if (!row || !layout) return undefined;
  const parts = [{ layout, start: 0 }];
  for (const extension of row.isExtensible ? extensions() : []) {
    const start = match.end;
    if (start < line.length && extension.read(line, match))
      parts.push({ layout: extension, start });
  }
  if (row.phases) addTotal(match.fields, row.phases);
  return headerOf(match, line, parts);
}

export const holesOf = (parts: LayoutParts, line: string): Hole[] =>
  parts.flatMap(({ layout, start }) => layout.holesIn(line, start));

/** The layout that a person has pasted from a configuration. */
export class OwnLayout {
  /** Its variables go by their own names too, unless their unit is another. */
  readonly aliases: Alias[];
  readonly #layout: Layout;
  readonly #hasRequestTime: boolean;

  /** Throws an error that names the place of a mistake. */
  constructor(pasted: string) {
    this.#layout = new Layout(templateOfPasted(pasted), true);
    this.#hasRequestTime = this.#layout.template.variables.some(
      ({ name }) => name === 'request_time',
    );
    this.aliases = this.#layout.template.variables.flatMap(({ name, field, factor }, i, all) => {
      const isFirst = all.findIndex((other) => other.field === field) === i;
      const isRenamed = field && field !== name && field !== 'time' && !factor;
      return isRenamed && isFirst ? { from: [name], to: ['data', field] } : [];
    });
  }

  headerOf(line: string): Header | undefined {
    const match: Match = { fields: {}, time: undefined, end: 0 };
    if (line.length > LONGEST_LINE || !this.#layout.read(line, match)) return undefined;
    if (this.#hasRequestTime && typeof match.fields.ms === 'number')
      match.fields.request_time ??= match.fields.ms / 1000;
    return headerOf(match, line, [{ layout: this.#layout, start: 0 }]);
  }
}
