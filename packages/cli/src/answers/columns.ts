// Aligned columns and bars, for a terminal.
import width from 'fast-string-width';

const EIGHTHS = ' ▏▎▍▌▋▊▉';
const BLOCKS = '▁▂▃▄▅▆▇█';
const NARROWEST = 12;

export function bar(share: number, length: number): string {
  const eighths = share > 0 ? Math.max(1, Math.round(share * length * 8)) : 0;
  return '█'.repeat(eighths >> 3) + (EIGHTHS[eighths & 7] as string).trim();
}

export function sparkline(
  values: (number | null)[],
  most = Math.max(...values.map((value) => value ?? 0)),
): string {
  return values
    .map((value) =>
      value && value > 0 ? BLOCKS[Math.ceil((value / most) * BLOCKS.length) - 1] : ' ',
    )
    .join('');
}

/** Bars of several lines, the top line first. */
export function barChart(values: number[], height: number, each: number): string[] {
  const most = Math.max(...values) || 1;
  return Array.from({ length: height }, (_, line) =>
    values
      .map((value) => {
        const eighths = Math.ceil((value / most) * height * 8) - (height - 1 - line) * 8;
        return (eighths > 0 ? (BLOCKS[Math.min(eighths, 8) - 1] as string) : ' ')
          .repeat(Math.max(1, each - 1))
          .padEnd(each);
      })
      .join('')
      .trimEnd(),
  );
}

export function cut(text: string, room: number): string {
  if (width(text) <= room) return text;
  const characters = [...text].slice(0, room);
  while (width(characters.join('')) >= room) characters.pop();
  return `${characters.join('')}…`;
}

/** Rows of cells as lines of at most this width. Where they are wider, the widest columns of text are cut. */
export function aligned(
  rows: string[][],
  isFigure: (column: number) => boolean,
  room: number,
): string[] {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((most, row) => Math.max(most, width(row[column] ?? '')), 0),
  );
  for (let over = widths.reduce((sum, one) => sum + one + 2, -2) - room; over > 0; over--) {
    const texts = widths.map((one, column) => (isFigure(column) ? 0 : one));
    const widest = Math.max(...texts);
    if (widest <= NARROWEST) break;
    (widths[texts.indexOf(widest)] as number)--;
  }
  return rows.map((row) =>
    row
      .map((cell, column) => {
        const text = cut(cell, widths[column] as number);
        const gap = ' '.repeat((widths[column] as number) - width(text));
        return isFigure(column) ? gap + text : text + gap;
      })
      .join('  '),
  );
}

/** A text as lines that are broken at blanks. A longer word gets a line of its own. */
export function wrapped(text: string, room: number, indent = ''): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && width(`${last} ${word}`) <= room)
      lines[lines.length - 1] += ` ${word}`;
    else lines.push(last === undefined ? word : indent + word);
  }
  return lines;
}
