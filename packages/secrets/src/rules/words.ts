// Secrets that start with a word of their own: a known prefix, a scheme, a card's digits, a key's armour.

import { isProse } from '../causes.js';
import { characters, type Rule, type Scan } from '../scan.js';
import { CARD_NETWORKS, SHAPES, type Shape } from '../shapes.js';
import { enclosedAt, endOfBareValue, QUOTE } from './values.js';

const IN_TOKEN = characters(/[\w-]/);
const IN_BASE64 = characters(/[\w+/=-]/);
const IN_ADDRESS = characters(/[\w/:-]/);
const IN_CREDENTIAL = characters(/[\w.~+/=%|:-]/);

const SHAPES_BY_START = new Map<string, { prefix: string; shape: Shape }[]>();
for (const shape of SHAPES) {
  for (const prefix of shape.prefixes) {
    const first = prefix[0] as string;
    SHAPES_BY_START.set(first, [...(SHAPES_BY_START.get(first) ?? []), { prefix, shape }]);
  }
}

/** A token's parts are joined by dots, but a dot at its end is the sentence's. */
function endOfToken(scan: Scan, from: number): number {
  let end = scan.run(IN_TOKEN, from);
  while (scan.match(/\.{1,2}[\w-]/y, end)) end = scan.run(IN_TOKEN, scan.skip(/\.{1,2}/y, end));
  return end;
}

export function knownShape(scan: Scan, at: number): number {
  for (const { prefix, shape } of SHAPES_BY_START.get(scan.text[at] as string) ?? []) {
    const body = at + prefix.length;
    if (!scan.text.startsWith(prefix, at) || !scan.match(shape.start, body)) continue;
    if (shape.isBase64) return scan.hide(at, scan.run(IN_BASE64, body));
    return shape.isAddress
      ? scan.hide(body, scan.run(IN_ADDRESS, body))
      : scan.hide(at, endOfToken(scan, body));
  }
  return 0;
}

const CARD =
  /(?:\d{13,19}|\d{4}([ -])(?:\d{6}\1\d{4,5}|\d{4}\1\d{4}\1\d{4}))(?![\dA-Za-z]|\.\d|-[\da-f]{4})/y;
/** Cards of these lengths are rare, and ids are not. */
const RARE_LENGTHS = [13, 19];

function passesLuhn(digits: string): boolean {
  const sum = [...digits].reverse().reduce((total, digit, i) => {
    const value = Number(digit) * (i % 2 ? 2 : 1);
    return total + (value > 9 ? value - 9 : value);
  }, 0);
  return sum % 10 === 0;
}

export function cardNumber(scan: Scan, at: number): number {
  const found = scan.options.cards && scan.match(CARD, at)?.[0];
  // After these, the digits are a fraction or a part of a longer id.
  if (!found || /(\d\.|_|[\da-f]{4}-)$/.test(scan.before(at, 5))) return 0;
  const digits = found.replace(/\D/g, '');
  const isIssued = CARD_NETWORKS.some(
    ([start, lengths]) => start.test(digits) && lengths.includes(digits.length),
  );
  if (!isIssued || !passesLuhn(digits)) return 0;
  if (RARE_LENGTHS.includes(digits.length) && !/card|visa/i.test(scan.before(at, 24))) return 0;
  return scan.hide(at, at + found.length);
}

/** Base64 of `user:password`, unlike the word after "basic" in a sentence. */
function isBasicCredential(base64: string): boolean {
  try {
    const decoded = atob(base64);
    return decoded.includes(':') && (base64.length >= 16 || /^[ -~]+$/.test(decoded));
  } catch {
    return base64.length >= 20;
  }
}

function afterBearer(scan: Scan, end: number): number {
  const start = scan.skip(/(?: {1,8}|%20)(?:token +(?=\S{0,40}\d))?/y, end);
  if (start === end || isProse(scan, start) || scan.match(/(?:realm|error|scope)=/y, start))
    return 0;
  return scan.hide(start, scan.run(IN_CREDENTIAL, start));
}

function afterBasic(scan: Scan, end: number): number {
  const [all, value = ''] = scan.match(/ {1,8}([a-z\d+/]{4,1024}={0,2})/iy, end) ?? [];
  if (!all || !isBasicCredential(value)) return 0;
  const start = end + all.length - value.length;
  return scan.hide(start, scan.run(IN_CREDENTIAL, start));
}

/** `PASSWORD 'v'` as in SQL, and `password is v` where that is no plain word. */
function afterPassword(scan: Scan, end: number): number {
  const start = scan.skip(/ {1,8}(?:(?:is|was|to) (?=\S))?/y, end);
  if (start === end) return 0;
  const quoted = scan.match(QUOTE, start) && enclosedAt(scan, start);
  if (quoted) return scan.hide(...quoted);
  const isNoWord = scan.match(
    /(?=\S{0,40}[A-Za-z])(?=\S{0,40}\d)[^\s=:(/[{]{6,128}(?:\s|$)/y,
    start,
  );
  return isNoWord ? scan.hide(start, endOfBareValue(scan, start)) : 0;
}

function afterToken(scan: Scan, end: number): number {
  const lead = scan.match(
    / (?:is )?["']?(?=[\w-]{0,40}\d)(?=[\w-]{0,40}[A-Za-z])(?=[\w+/=-]{16})/y,
    end,
  )?.[0];
  return lead ? scan.hide(end + lead.length, scan.run(IN_CREDENTIAL, end + lead.length)) : 0;
}

function afterIdentified(scan: Scan, end: number): number {
  const start = scan.skip(/ (?:with \w{1,32} )?by (?=\\?["'])/iy, end);
  const quoted = start > end && enclosedAt(scan, start);
  return quoted ? scan.hide(...quoted) : 0;
}

/** Rules for what follows a word, by the word in lower case. They are given the word's end. */
export const AFTER_WORD = new Map<string, Rule>([
  ['bearer', afterBearer],
  ['basic', afterBasic],
  ['password', afterPassword],
  ['passwd', afterPassword],
  ['passphrase', afterPassword],
  ['token', afterToken],
  ['secret', afterToken],
  ['identified', afterIdentified],
  // An ARN names a secret, as in `:secret:prod/db`, and is none.
  ['arn', (scan, end) => scan.skip(/:aws[\w:/.+=@-]{1,512}/y, end)],
]);

export const KEY_START = /-----BEGIN [A-Z\d ]{0,30}PRIVATE KEY[A-Z ]{0,10}-----/y;
/** A line break, also an escaped one, or the key's own text. Anything else only mentions a key. */
const KEY_FOLLOWS = /[ \t]{0,8}(?:[\r\n]|\\{1,8}[rn]|[A-Za-z\d+/]{16}|MI)/y;

/** Up to the key's last line; or to the end of the text if that was cut off. */
export function privateKey(scan: Scan, at: number): number {
  const body = scan.skip(KEY_START, at);
  if (body === at || !scan.match(KEY_FOLLOWS, body)) return 0;
  return scan.hide(at, scan.skip(/-----END [A-Z\d ]{0,50}-----/y, scan.find('-----END ', body)));
}
