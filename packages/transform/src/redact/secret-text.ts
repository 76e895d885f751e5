// Every pattern here takes linear time: each starts at a literal or at the start of a run,
// and none can fail after it has gone over a long stretch that it would then try again.

const PRIVATE_KEY =
  /-----BEGIN [A-Z ]{0,30}PRIVATE KEY[A-Z ]{0,10}-----.*?(?:-----END [A-Z ]{0,50}-----|$)/gs;
const JWT = /(?<![\w-])eyJ[\w-]{4,}\.[\w-]{2,}(?:\.[\w-]*){0,3}/g;
const BEARER = /\b(bearer(?: {1,8}|%20))[\w.~+/=%|:-]+/gi;
const BASIC = /\b(basic {1,8})([a-z\d+/]{4,}={0,2})/gi;
/** Up to the last `@` before the path, since passwords hold unescaped ones. */
const URL_PASSWORD = /(:\/\/[^\s/:]*:)[^\s/]*@/g;
/** `name=`, `name: ` or `"name":`, also with the quotes escaped or the `=` percent-encoded. */
const NAME = /(?<![\w.-])([\w.-]+)\]?(\\?["'])? {0,2}(=>?|:|%3[dD]) {0,2}/g;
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

/** Masks what follows a secret's name in a text: in a query string, a header or a piece of JSON. */
export function maskNamedValues(
  text: string,
  isSecret: (key: string) => boolean,
  mask: string,
): string {
  let result = '';
  let from = 0;
  NAME.lastIndex = 0;
  for (let match = NAME.exec(text); match; match = NAME.exec(text)) {
    const [whole, name = '', quote, sign] = match;
    if (!isSecret(name)) continue;
    // `auth:12` and `token.js:3` are places, not secrets.
    if (
      whole.endsWith(':') &&
      !quote &&
      /^\d+(:|\)|$)/.test(text.slice(NAME.lastIndex, NAME.lastIndex + 8))
    )
      continue;
    const pattern =
      sign === ':' && !quote && /(authorization|cookie)$/i.test(name) ? REST_OF_LINE : VALUE;
    let start = NAME.lastIndex;
    pattern.lastIndex = start;
    const value = pattern.exec(text);
    if (!value) continue;
    let end = pattern.lastIndex;
    if (value[1]) [start, end] = [end, closingQuote(text, value[1], end)];
    else if (/^[{[]/.test(value[0])) end = closingBracket(text, start);
    else if (quote) end = start + value[0].search(/[}\]]|$/);
    result += text.slice(from, start) + mask;
    from = NAME.lastIndex = end;
  }
  return result + text.slice(from);
}

/** Masks the secrets in a text, with every pattern in turn. */
export function maskText(text: string, isSecret: (key: string) => boolean, mask: string): string {
  const masked = text
    .replace(PRIVATE_KEY, () => mask)
    .replace(JWT, () => mask)
    .replace(BEARER, (_, scheme) => scheme + mask)
    .replace(BASIC, (all, scheme, value) => (isCredential(value) ? scheme + mask : all))
    .replace(URL_PASSWORD, (_, start) => `${start}${mask}@`)
    .replace(DIGIT_RUN, (run) => maskCards(run, mask));
  return maskNamedValues(masked, (name) => name === 'sig' || isSecret(name), mask);
}
