// A text line is shown whole, so whatever is masked in one of its fields has to go from the line too.
import { Digits, escapeRegExp, isObject } from '@emojilog/log/internal';
import {
  type Found,
  type Item,
  type Reading,
  type TextReader,
  withoutColor,
  withTexts,
} from '@emojilog/reader';
import { MASK } from '@emojilog/secrets';
import { type Mask, maskLine } from './masks.js';

/** Each text in a value that masking has changed, with what it has become. */
function changes(before: unknown, after: unknown): [string, string][] {
  if (before === after || before === undefined) return [];
  if (!isObject(before) || before instanceof Digits)
    return [[String(before), typeof after === 'string' ? after : MASK]];
  return Object.keys(before).flatMap((key) =>
    changes(before[key], isObject(after) ? after[key] : MASK),
  );
}

function replacer(pairs: [string, string][]): (text: string) => string {
  // In the line, a value may have JSON's escapes.
  const spellings = new Map(
    pairs.flatMap(
      ([from, to]) =>
        [
          [from, to],
          [JSON.stringify(from).slice(1, -1), to],
        ] as const,
    ),
  );
  const longestFirst = [...spellings.keys()].filter(Boolean).sort((a, b) => b.length - a.length);
  if (!longestFirst.length) return (text) => text;
  const pattern = new RegExp(
    longestFirst.map((text) => `(?<![A-Za-z\\d])${escapeRegExp(text)}(?![A-Za-z\\d])`).join('|'),
    'g',
  );
  return (text) => text.replace(pattern, (found) => spellings.get(found) as string);
}

const NO_READING: Reading = { record: {}, moves: [], looks: [], noise: [] };

/** Masks a line and what was read in it. The time and the level stay as they were read. */
export function maskTextLine(mask: Mask, reader: TextReader, item: Item, line: string): string {
  let masked = maskLine(mask, line);
  if (masked !== line) {
    // A field may be secret only by the words around it, so the fields are read anew.
    const { facts, words } = reader.read(masked);
    item.words = words;
    if (item.facts)
      item.facts = { ...item.facts, ns: facts?.ns, msg: facts?.msg ?? words, data: facts?.data };
  }
  const { facts } = item;
  if (!facts?.data && !facts?.ns) return masked;
  const fields = { ns: facts.ns, data: facts.data };
  const after = mask.entry(fields, NO_READING);
  const changed = changes(fields, after);
  if (!changed.length) return masked;
  const replace = replacer(changed);
  masked = replace(withoutColor(masked));
  item.words = replace(item.words as string);
  item.facts = { ...facts, ...(withTexts({ ...after, msg: facts.msg }, replace) as Found) };
  return masked;
}
