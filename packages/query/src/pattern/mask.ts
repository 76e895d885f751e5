// The first step to a message's pattern: what is plainly a value becomes `#`.

import { detached } from '@emojilog/log/internal';
import { memoize, withoutColor } from '@emojilog/reader';

import { routeOf } from './route.js';

export const VALUE = '#';
const LONGEST_TEXT = 1000;

/** A UUID, or a word with a digit in it, with the rest of a decimal, an address or a time. */
const WITH_DIGITS =
  /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|(?<![a-z])[a-z]*\d[a-z\d]*(?:[.:,]\d[a-z\d]*)*/gi;

/** What messages that differ only in numbers and ids have in common: `order # placed`. */
export const maskNumbers = (msg: string): string =>
  /\d/.test(msg) ? msg.replace(WITH_DIGITS, VALUE) : msg;

/** It is a part of its URL, whatever signs it has. */
const QUERY_STRING = /(\/[^\s?"'/]*)\?[^\s"')\]]+/g;
/** What stands between blanks, brackets, quotes and signs. */
const PIECE = /[^\s=,;()[\]{}<>"'|]+/g;
const IS_VALUE = [
  /#/, // it had digits
  /^(?:~|\.{0,2}|[A-Za-z]:)[/\\]\S|:\/\/|[/\\].*[/\\]/, // a path or a URL
  /\w@\w|\.(?:com|net|org|edu|io|gov|[a-z]{2}\.[a-z]{2})$/, // an address
  /^[a-f]{8,}$/, // an id that happens to have no digit
];
const VALUE_PIECE = new RegExp(IS_VALUE.map(({ source }) => source).join('|'));
/** A name before a colon or a row of dots stays, as in `retries:3` and `retries.....3`. */
const LABEL = /^[A-Za-z](?:[A-Za-z_.-]+:(?![/\\])|[A-Za-z_-]+\.{2,})/;
const DATE_WORD =
  /\b(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun|Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)\b(?=,? +(?:#|[A-Z][a-z]{2} +#))/g;
const UNIT = /# (?:[KMGTkmgt]i?[Bb]|B|bytes|[mnµu]?s|secs?|min|UTC|GMT|[A-Z]{1,2}[SD]T)\b/g;
/** A list of values is one value, however long it is. So is a value that is said again in brackets, or has a bound. */
const RUN = /#(?:[ ,]+#| \(#?\))+|[<>~]#(?!>)/g;

function maskPiece(piece: string): string {
  if (!VALUE_PIECE.test(piece)) return piece;
  const label = LABEL.exec(piece)?.[0] ?? '';
  return label + VALUE + (/[.:]$/.exec(piece)?.[0] ?? '');
}

const masked = memoize((withoutNumbers: string): string =>
  detached(
    withoutNumbers
      .replace(QUERY_STRING, '$1')
      .replace(PIECE, maskPiece)
      .replace(/\s+/g, ' ')
      .trim()
      .replace(DATE_WORD, VALUE)
      .replace(UNIT, VALUE)
      .replace(RUN, VALUE),
  ),
);

/** The first line of a text with its numbers, ids, paths, addresses and dates masked. */
export function maskValues(text: string): string {
  // Where the whole text is a URL, `#` would say nothing.
  const route = routeOf(text);
  if (route !== undefined) return route.slice(0, LONGEST_TEXT);
  const end = text.indexOf('\n');
  return masked(
    maskNumbers(withoutColor(text.slice(0, Math.min(end > 0 ? end : Infinity, LONGEST_TEXT)))),
  );
}
