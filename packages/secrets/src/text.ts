// Every pattern here takes linear time: each starts at a literal or at the start of a run,
// and none can fail after it has gone over a long stretch that it would then try again.
import { DIGITS, KEY_BLOCK, NAMED, SCHEME, TOKEN, URL_LOGIN } from './hints.js';

const PRIVATE_KEY =
  /-----BEGIN [A-Z ]{0,30}PRIVATE KEY[A-Z ]{0,10}-----.*?(?:-----END [A-Z ]{0,50}-----|$)/gs;
const JWT = /(?<![\w-])eyJ[\w-]{4,}\.[\w-]{2,}(?:\.[\w-]*){0,3}/g;
const ANY_SCHEME = /bearer|basic/i;
const BEARER = /\b(bearer(?: {1,8}|%20))[\w.~+/=%|:-]+/gi;
const BASIC = /\b(basic {1,8})([a-z\d+/]{4,}={0,2})/gi;
/** Up to the last `@` before the path, since passwords hold unescaped ones. */
const URL_PASSWORD = /(:\/\/[^\s/:]*:)[^\s/]*@/g;
const SIGN = /[=:]|%3[dD]/g;
const VALUE = /(\\?["'])|[^\s&"',;]+/y;
const REST_OF_LINE = /(\\?["'])|[^\r\n]+/y;
const DIGIT_RUN = /(?<![\w.])\d[\d -]{12,}/g;
const CARD = /(?<!\d)(?:\d{13,19}|\d{4}([ -])(?:\d{6}\1\d{4,5}|\d{4}\1\d{4}\1\d{4}))(?!\d)/y;
/** Issuers' ranges, which keep times in ms, µs and ns from passing for cards. */
const ISSUER = /^(?:[3-6]|2[2-7])/;

function passesLuhn(digits: string): boolean {
  let sum = 0;
  for (let i = 0; i < digits.length; i++) {
    const digit = (digits.charCodeAt(digits.length - 1 - i) - 48) << (i & 1);
    sum += digit > 9 ? digit - 9 : digit;
  }
  return sum % 10 === 0;
}

function maskCards(run: string, mask: string): string {
  let result = '';
  let from = 0;
  for (let at = 0; at < run.length - 12; at++) {
    CARD.lastIndex = at;
    const card = CARD.exec(run)?.[0];
    if (!card || !ISSUER.test(card) || !passesLuhn(card.replace(/\D/g, ''))) continue;
    result += run.slice(from, at) + mask;
    from = at + card.length;
    at = from;
  }
  return result + run.slice(from);
}

/** Base64 of `user:password`, unlike the word after "basic" in a sentence. */
function isCredential(base64: string): boolean {
  try {
    const decoded = atob(base64);
    return decoded.includes(':') && (base64.length >= 16 || /^[ -~]+$/.test(decoded));
  } catch {
    return base64.length >= 20;
  }
}

/** Where a quoted value ends; at the end of the text if it was cut off. */
function closingQuote(text: string, quote: string, from: number): number {
  for (let at = from; at < text.length; at++) {
    if (text.startsWith(quote, at)) return at;
    if (text[at] === '\\') at++;
  }
  return text.length;
}

/** Where an object or array ends; at the end of the text if it was cut off. */
function closingBracket(text: string, from: number): number {
  for (let at = from, depth = 0; at < text.length; at++) {
    const character = text[at] as string;
    if (character === '"' || character === "'") at = closingQuote(text, character, at + 1);
    else if (character === '{' || character === '[') depth++;
    else if ((character === '}' || character === ']') && --depth === 0) return at + 1;
  }
  return text.length;
}

const LONGEST_NAME = 64;

function isNamePart(code: number): boolean {
  const letter = code | 32;
  return (
    (letter >= 97 && letter <= 122) || (code >= 45 && code <= 57 && code !== 47) || code === 95
  );
}

/** The name before a sign: `name=`, `user[name]=` or `"name" :`, also with the quote escaped. */
function nameBefore(text: string, sign: number, from: number): string {
  let end = sign;
  if (!isNamePart(text.charCodeAt(end - 1)) || text.charCodeAt(end - 3) === 37) {
    for (let i = 0; i < 2 && text[end - 1] === ' '; i++) end--;
    if (text[end - 1] === '"' || text[end - 1] === "'") end -= text[end - 2] === '\\' ? 2 : 1;
    if (text[end - 1] === ']') end--;
    else if (text[end - 3] === '%' && /5d/i.test(text.slice(end - 2, end))) end -= 3;
  }
  let start = end;
  while (start > from && end - start < LONGEST_NAME && isNamePart(text.charCodeAt(start - 1)))
    start--;
  // In `%3Fpin`, the two digits belong to the escape.
  return text.slice(text[start - 1] === '%' ? start + 2 : start, end);
}

/** Masks what follows a secret's name in a text: in a query string, a header or a piece of JSON. */
export function maskNamedValues(
  text: string,
  isSecret: (name: string) => boolean,
  mask: string,
): string {
  let result = '';
  let from = 0;
  SIGN.lastIndex = 0;
  while (SIGN.test(text)) {
    const after = SIGN.lastIndex;
    const sign = text.charCodeAt(after - 1);
    const isColon = sign === 58;
    const at = after - (sign > 61 ? 3 : 1);
    const name = nameBefore(text, at, from);
    if (!name || !isSecret(name)) continue;
    const quote = /["'] {0,2}$/.test(text.slice(Math.max(0, at - 3), at));
    let start = after + (/^>? */.exec(text.slice(after, after + 9)) as RegExpExecArray)[0].length;
    // `auth:12:3` is a place in a file.
    if (isColon && !quote && /^\d+:\d/.test(text.slice(start, start + 10))) continue;
    const pattern =
      isColon && !quote && /(authorization|cookie)$/i.test(name) ? REST_OF_LINE : VALUE;
    pattern.lastIndex = start;
    const value = pattern.exec(text);
    if (!value) continue;
    let end = pattern.lastIndex;
    if (value[1]) [start, end] = [end, closingQuote(text, value[1], end)];
    else if (/^[{[]/.test(value[0])) end = closingBracket(text, start);
    else if (quote) end = start + value[0].search(/[}\]]|$/);
    result += text.slice(from, start) + mask;
    from = SIGN.lastIndex = end;
  }
  return from ? result + text.slice(from) : text;
}

/** Masks the secrets in a text, with each pattern in turn that the hints leave possible. */
export function maskText(
  text: string,
  isSecret: (name: string) => boolean,
  mask: string,
  hints: number,
): string {
  let masked = text;
  if (hints & KEY_BLOCK) masked = masked.replace(PRIVATE_KEY, () => mask);
  if (hints & TOKEN) masked = masked.replace(JWT, () => mask);
  if (hints & SCHEME && ANY_SCHEME.test(masked)) {
    masked = masked
      .replace(BEARER, (_, scheme) => scheme + mask)
      .replace(BASIC, (all, scheme, value) => (isCredential(value) ? scheme + mask : all));
  }
  if (hints & URL_LOGIN) masked = masked.replace(URL_PASSWORD, (_, start) => `${start}${mask}@`);
  if (hints & DIGITS) masked = masked.replace(DIGIT_RUN, (run) => maskCards(run, mask));
  return hints & NAMED ? maskNamedValues(masked, isSecret, mask) : masked;
}
