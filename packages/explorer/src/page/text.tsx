import type { JSX } from 'preact';

/** The terminal's colour codes, as the names of classes. */
// biome-ignore format: a table
const LOOKS: Record<string, string> = {
  1: 'bold', 2: 'dim', 31: 'red', 32: 'green', 33: 'yellow', 34: 'blue', 35: 'magenta', 36: 'cyan', 90: 'dim', '1;37;41': 'alarm',
};

/** A line of the terminal. The command has escaped every control in what was logged, so the codes are its own. */
export function Painted({ text }: { text: string }): JSX.Element {
  const pieces = text.split(/\x1b\[([\d;]*)m/);
  return (
    <>
      {pieces.map(
        (piece, i) =>
          i % 2 === 0 && piece && <span class={LOOKS[pieces[i - 1] ?? '']}>{piece}</span>,
      )}
    </>
  );
}

/** Text from the address or from an expression, which the command has not escaped. */
export const visible = (text: string): string =>
  text.replace(
    /[\p{Cc}\p{Bidi_Control}]/gu,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

export const number = (count: number): string => count.toLocaleString('en-US');

export const DAY = 86_400_000;
const two = (part: number): string => String(part).padStart(2, '0');
const eastOf = (ts: number, utc: boolean): number => (utc ? 0 : -new Date(ts).getTimezoneOffset());

/** `2026-03-01 10:32:00.250` */
export const wallTime = (ts: number, utc: boolean): string =>
  new Date(ts + eastOf(ts, utc) * 60_000).toISOString().slice(0, -1).replace('T', ' ');

/** The same with its zone, as `--since` takes it. */
export function momentOf(ts: number, utc: boolean): string {
  const east = eastOf(ts, utc);
  const zone = east
    ? `${east < 0 ? '-' : '+'}${two(Math.floor(Math.abs(east) / 60))}:${two(Math.abs(east) % 60)}`
    : 'Z';
  return wallTime(ts, utc).replace(/\.000$/, '') + zone;
}
