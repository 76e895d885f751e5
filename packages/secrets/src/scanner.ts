// The one pass that finds the secrets in a text. Each word and each sign is offered to its rules.

import { afterComma, afterFlag, afterSign, inElement } from './rules/named.js';
import { inBareLogin, inUrlLogin } from './rules/urls.js';
import { AFTER_WORD, cardNumber, knownShape, privateKey } from './rules/words.js';
import { characters, MASK, type Rule, Scan, type ScanOptions } from './scan.js';
import { PASSWORD_FLAGS } from './shapes.js';

const IN_WORD = characters(/[A-Za-z\d]/);
const NO_RULE = characters(/[^A-Za-z\d:=%<,\\\x1b-]/);
/** A word can start right after one of these. */
const ESCAPE = /%[\dA-Fa-f]{2}|(?:\x1b|\\u001[bB])\[[\d;]{0,12}m|\\[nrt]/y;
const LONGEST_RULE_WORD = 10;

const skipEscape: Rule = (scan, at) => scan.skip(ESCAPE, at);

const RULES_BY_SIGN: Record<string, Rule[]> = {
  ':': [inUrlLogin, inBareLogin, afterSign],
  '=': [afterSign],
  '%': [afterSign, skipEscape],
  '-': [privateKey, afterFlag],
  '<': [inElement],
  ',': [afterComma],
  '\\': [skipEscape],
  '\x1b': [skipEscape],
};

function atWord(scan: Scan, start: number, end: number): number {
  const { text } = scan;
  if ((text[start] as string) <= '9') return cardNumber(scan, start);
  const afterShape = knownShape(scan, start);
  if (afterShape || end - start > LONGEST_RULE_WORD) return afterShape;
  const word = text.slice(start, end).toLowerCase();
  for (const [command, flag] of COMMANDS.get(word) ?? [])
    if (text.startsWith(command, start)) scan.passwordFlag = flag;
  return scan.options.isExcepted?.(word) ? 0 : (AFTER_WORD.get(word)?.(scan, end) ?? 0);
}

const COMMANDS = new Map([...PASSWORD_FLAGS].map((row) => [row[0].split(/\W/)[0], [row]]));

function atSign(scan: Scan, at: number): number {
  for (const rule of RULES_BY_SIGN[scan.text[at] as string] ?? []) {
    const next = rule(scan, at);
    if (next > at) return next;
  }
  return at + 1;
}

export function scanText(text: string, options: ScanOptions): Scan {
  const scan = new Scan(text, options);
  for (let at = scan.run(NO_RULE, 0); at < text.length; at = scan.run(NO_RULE, at)) {
    const end = scan.run(IN_WORD, at);
    at = end > at ? Math.max(atWord(scan, at, end), end) : atSign(scan, at);
  }
  return scan;
}

export const maskText = (text: string, options: ScanOptions): string =>
  scanText(text, options).result;

/** Masks only what follows these names and a sign. */
export function maskNamedValues(text: string, isNamed: (name: string) => boolean): string {
  const scan = new Scan(text, {
    kindOf: (name) => (isNamed(name) ? 'named' : undefined),
    isExcepted: () => true,
    mask: MASK,
    cards: false,
  });
  for (let at = 0; at < text.length; )
    at = ':=%'.includes(text[at] as string) ? Math.max(afterSign(scan, at), at + 1) : at + 1;
  return scan.result;
}
