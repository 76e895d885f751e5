import { Digits, type Fields, isObject, isRecord, put, TOO_DEEP } from '@emojilog/log/internal';

/** A number that a double might not give back as written: long, tiny, with an exponent or a spare zero. */
const MAYBE_INEXACT =
  /[:,[]\s*(?:-0|-?\d(?:[\d.]{15}|[\d.]{0,15}[eE]|[\d.]{0,14}(?:\.0{6}|(?<=\.\d{0,14})0(?!\d))))/;
const NUMBER_OR_QUOTE = /"|-?\d[\d.eE+-]*/g;
/** Python's `json` writes these words, which JSON does not have. They are read as strings. */
const NOT_FINITE_OR_QUOTE = /"|NaN|-?Infinity/g;
/** Leads a number that passes through JSON.parse as a string. No log can know it beforehand. */
const MARK = `${Math.random()}#`;

/** Deeper data is cut, as the logger does by default. */
export const DEEPEST = 64;

/** The place after the string whose opening quote is at `start`; -1 if it does not end. */
export function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let slashes = 0;
    while (text.charCodeAt(end - 1 - slashes) === 92) slashes++;
    if (slashes % 2 === 0) return end + 1;
  }
  return -1;
}

/** Puts in quotes what `quoted` gives for the tokens outside strings. `tokens` also finds quotes. */
function quote(json: string, tokens: RegExp, quoted: (token: string) => string | false): string {
  let changed = '';
  let from = 0;
  tokens.lastIndex = 0;
  for (let match = tokens.exec(json); match; match = tokens.exec(json)) {
    if (match[0] === '"') {
      const end = endOfString(json, match.index);
      if (end < 0) break;
      tokens.lastIndex = end;
      continue;
    }
    const text = quoted(match[0]);
    if (!text) continue;
    changed += `${json.slice(from, match.index)}"${text}"`;
    from = tokens.lastIndex;
  }
  return from ? changed + json.slice(from) : json;
}

const markInexact = (number: string): string | false =>
  String(Number(number)) !== number && MARK + number;

/** Cuts what is too deep, so that later stages may recurse, and turns marked numbers into Digits. */
function settle(object: Fields, depth: number, marked: boolean): void {
  for (const key in object) {
    const value = object[key];
    if (isObject(value)) {
      if (depth > 0) settle(value, depth - 1, marked);
      else put(object, key, TOO_DEEP);
    } else if (marked && typeof value === 'string' && value.startsWith(MARK)) {
      put(object, key, new Digits(value.slice(MARK.length)));
    }
  }
}

/** The object that a text is, with every number's digits kept; `undefined` if it is anything else. */
export function parseObject(json: string, depth = DEEPEST): Fields | undefined {
  let object: unknown;
  try {
    object = JSON.parse(json);
  } catch {
    const mended = quote(json, NOT_FINITE_OR_QUOTE, String);
    return mended === json ? undefined : parseObject(mended, depth);
  }
  if (!isRecord(object)) return undefined;
  const marked = MAYBE_INEXACT.test(json) ? quote(json, NUMBER_OR_QUOTE, markInexact) : json;
  const exact: Fields = marked === json ? object : JSON.parse(marked);
  settle(exact, depth, marked !== json);
  return exact;
}

export const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** A number's text as a value that gives the same text back. */
export function exactNumber(text: string): number | Digits {
  const number = Number(text);
  return String(number) === text ? number : new Digits(text);
}

/** The place after the object that starts at `start`, going by its braces; -1 if it does not end. */
function endOfObject(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at >= 0 && at < text.length; ) {
    const character = text[at];
    if (character === '{') depth++;
    else if (character === '}' && --depth === 0) return at + 1;
    at = character === '"' ? endOfString(text, at) : at + 1;
  }
  return -1;
}

const BEFORE_NEXT = /[\s,]*/y;

/** The objects that follow each other from a place on, and where the text goes on after them. */
export function parseObjects(text: string, start: number): { objects: Fields[]; end: number } {
  const objects: Fields[] = [];
  let at = start;
  while (text[at] === '{') {
    const end = endOfObject(text, at);
    const object = end > 0 && parseObject(text.slice(at, end));
    if (!object) break;
    objects.push(object);
    BEFORE_NEXT.lastIndex = end;
    BEFORE_NEXT.test(text);
    at = BEFORE_NEXT.lastIndex;
  }
  return { objects, end: at };
}
