// The words without which no entry can pass a selection. A block of lines that lacks them need not be read.

import { quantityIn } from '../value/units.js';
import type { Where } from '../where/where.js';
import type { Grep } from './grep.js';

const SHORTEST_WORD = 4;
/** The reader adds these to what it finds, as keys or in the text of an error. */
const ADDED =
  'caused Error value code message data stack prefix source text status method'.toLowerCase();
/** The values of these are worked out, and need not stand in the line. */
const DERIVED = /^(route|level|topic|ts|time|ms)$|[(*]/;

function longestWordOf(text: string): string | undefined {
  const words = text
    .match(/[A-Za-z\d-]+/g)
    ?.filter((word) => word.length >= SHORTEST_WORD && !ADDED.includes(word.toLowerCase()));
  return words?.sort((a, b) => b.length - a.length)[0];
}

export function wordsOfGrep({ literals, namesFields }: Grep): string[] | undefined {
  const words = literals?.map(longestWordOf);
  return namesFields || !words || words.includes(undefined) ? undefined : (words as string[]);
}

/** For an expression that only asks whether a field is equal to a text, such as an id. */
export function wordsOfWhere({ expression, comparisons: [only] }: Where): string[] | undefined {
  if (only !== expression || !/^==?$/.test(only.operator ?? '') || DERIVED.test(only.name))
    return undefined;
  const { text } = only.operand;
  // A number, an amount, a time or a class of statuses is equal to values that are spelled in other ways.
  const isText =
    /[A-Za-z]/.test(text) &&
    Number.isNaN(Number(text)) &&
    !quantityIn(text) &&
    !/^\d{4}-\d\d-|^\dxx$/i.test(text);
  const word = isText && longestWordOf(text);
  return word ? [word] : undefined;
}
