import { host } from '@emojilog/log/internal';

/** SGR codes that switch a look on and off. */
export const COLORS = {
  bold: ['1', '22'],
  dim: ['2', '22'],
  red: ['31', '39'],
  green: ['32', '39'],
  yellow: ['33', '39'],
  blue: ['34', '39'],
  magenta: ['35', '39'],
  cyan: ['36', '39'],
  gray: ['90', '39'],
  alarm: ['1;37;41', '22;39;49'],
} as const;

export type Color = keyof typeof COLORS;
export type Paint = (text: string) => string;

export const unpainted: Paint = (text) => text;

export function painter(color: Color, on = true): Paint {
  const [open, close] = COLORS[color].map((code) => `\x1b[${code}m`);
  return on ? (text) => open + text + close : unpainted;
}

/** The option decides, then `FORCE_COLOR`, then `NO_COLOR`, then the destination. */
export function wantsColor(option: boolean | undefined, isTerminal: boolean): boolean {
  if (option !== undefined) return option;
  const { FORCE_COLOR, NO_COLOR, TERM } = host?.env ?? {};
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return isTerminal && !NO_COLOR && TERM !== 'dumb';
}
