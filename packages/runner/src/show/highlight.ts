import { escapeRegExp } from '@emojilog/log/internal';
import type { Selection } from '@emojilog/query';

const COLOR = /(\x1b\[[\d;:]*m)/;
const [ON, OFF] = ['\x1b[7m', '\x1b[27m'];
/** Marking is a courtesy, and not worth a wait. */
const LONGEST = 20_000;

/** What a person was looking for: the text search, and the texts and patterns in the expressions. */
export function soughtBy({ grep, invert, wheres }: Selection, ignoreCase: boolean): RegExp[] {
  const sources = invert ? [] : (grep?.patterns.map(({ source }) => source) ?? []);
  for (const { name, operator, operand } of wheres.flatMap(({ comparisons }) => comparisons)) {
    if (operator === '~') sources.push(operand.text);
    else if (operator.startsWith('=') && name !== 'level')
      sources.push(`(?<![\\w:.])${escapeRegExp(operand.text)}(?![\\w:])`);
  }
  return sources.map((source) => new RegExp(source, ignoreCase ? 'gi' : 'g'));
}

/** Shows what the patterns match in reverse video, whatever colours the text has. */
export function highlight(text: string, patterns: RegExp[]): string {
  if (text.length > LONGEST) return text;
  // Every second piece is a colour.
  const pieces = text.split(COLOR);
  const words = pieces.filter((_, i) => i % 2 === 0);
  const marked = new Uint8Array(text.length);
  function mark(part: string, at: number): void {
    for (const pattern of patterns)
      for (const { index, 0: found } of part.matchAll(pattern))
        marked.fill(1, at + index, at + index + found.length);
  }
  mark(words.join(''), 0);
  let at = 0;
  const shown = pieces.map((piece, i) => {
    if (i % 2) return piece;
    // A pattern with `^` or `$` was tried on one value, not on the line.
    const [, before = '', value = ''] = /^([\s']*)(.*?)[ '\n]{0,3}$/s.exec(piece) ?? [];
    mark(value, at + before.length);
    let result = '';
    let isOn = false;
    for (const character of piece) {
      const wanted = marked[at] === 1 && character !== '\n';
      if (wanted !== isOn) result += wanted ? ON : OFF;
      isOn = wanted;
      result += character;
      at += character.length;
    }
    return isOn ? result + OFF : result;
  });
  return shown.join('');
}
