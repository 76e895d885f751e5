// A secret's name with its value after it: `name=v`, `"name": "v"`, `--name v`, `<name>v`, `'name', 'v'`.

import { isCause, isProse } from '../causes.js';
import { isHarmlessValue, type KeyKind, QUERY_NAMES } from '../keys.js';
import { followsAsValue, isLoginFlag, isNameKey, isSecretFlag, isValueKey } from '../neighbours.js';
import { characters, type Scan } from '../scan.js';
import { enclosedAt, endOfBareValue, endOfHeader, endOfJsonWord, GAP, QUOTE } from './values.js';

const LONGEST_NAME = 64;
const IN_NAME = characters(/[\w.-]/);
const BLANK = characters(/[ \t]/);
/** What may stand between a name and its sign: a closing quote or bracket, and the end of a colour. */
const AFTER_NAME =
  /(?:(\\{0,15}["'])\]?|\]|%5[dD]|%22)?(?:(?:\x1b|\\{1,8}u001[bB])\[[\d;]{0,12}m){0,2}$/;
/** What a name seems to start with where an escape or a colour comes before it. */
const ESCAPE_BEFORE = /^(?:%[\dA-Fa-f]{2}|\\[nrt]|\[\d{1,3}m)/;
const SIGN = /=>|:=|={1,3}|:|%3[dDaA]/y;
const NO_VALUE = /(?:true|false|null|undefined|\$\d{1,3}|\?)(?=$|[\s,;&)}\]\x1b\\])/y;
const SCHEME = /(?:bearer|basic|token|digest|negotiate|apikey|bot|oauth|ntlm)(?: {1,8}|%20|\+)/iy;
const PLACE_IN_FILE = /\d{1,7}:\d/y;
const RANDOM_LOOKING = /(?=[\w+/=.-]{0,30}\d)[\w+/=-]{12}/y;
/** How far a `value` may be from the name that it belongs to. */
const NAME_TO_VALUE = 60;

interface Name {
  text: string;
  start: number;
  quoted: boolean;
}

function nameBefore(scan: Scan, sign: number): Name {
  let end = scan.runBack(BLANK, sign, LONGEST_NAME);
  const isBare =
    /[a-z]/i.test(scan.text[end - 1] ?? '') && !/[mdD]/.test(scan.text[end - 1] as string);
  const closing = isBare ? undefined : AFTER_NAME.exec(scan.before(end, 24));
  end -= closing?.[0].length ?? 0;
  let start = scan.runBack(IN_NAME, end, LONGEST_NAME);
  const escaped = start
    ? ESCAPE_BEFORE.exec(scan.text.slice(start - 1, Math.min(start + 4, end)))
    : null;
  if (escaped) start += escaped[0].length - 1;
  return { text: scan.text.slice(start, end), start, quoted: closing?.[1] !== undefined };
}

function kindOfName(scan: Scan, { text, start }: Name): KeyKind | undefined {
  const kind = scan.options.kindOf(text);
  if (kind || scan.options.isExcepted?.(text)) return kind;
  if (start < scan.valueIsSecretUntil && isValueKey(text)) return 'named';
  const inQuery =
    QUERY_NAMES.has(text.toLowerCase()) && /(?:[?&#]|&amp;|%3F|%26)$/i.test(scan.before(start, 5));
  return inQuery || text === 'sig' ? 'named' : undefined;
}

/** In `name: DB_PASSWORD, value: v`, the first value is a name. */
function noteNameAsValue(scan: Scan, at: number): void {
  const given = scan.match(/\\{0,15}["']?([\w.-]{1,64})/y, at);
  if (given && scan.options.kindOf(given[1] as string))
    scan.valueIsSecretUntil = at + given[0].length + NAME_TO_VALUE;
}

/** Whether a colon after a secret's name is that of a path, a place in a file or a sentence. */
function isOtherColon(scan: Scan, name: Name, at: number, kind: KeyKind): boolean {
  if (scan.text[at] === ':' || scan.match(PLACE_IN_FILE, at)) return true;
  if (/[/\\]/.test(scan.text[name.start - 1] ?? '')) return !scan.match(RANDOM_LOOKING, at);
  if (/unexpected $/i.test(scan.before(name.start, 11))) return true;
  return isCause(scan, name.start, scan.skip(SCHEME, at), kind);
}

function hideUnlessHarmless(
  scan: Scan,
  name: string,
  kind: KeyKind,
  start: number,
  end: number,
): number {
  const value = scan.text.slice(start, Math.min(end, start + 16));
  const isHarmless =
    kind !== 'named' && isHarmlessValue(name, /^\d+$/.test(value) ? Number(value) : value);
  return isHarmless ? end : scan.hide(start, end);
}

/** At `=`, `:` and their relatives. */
export function afterSign(scan: Scan, at: number): number {
  const sign = scan.match(SIGN, at)?.[0];
  if (!sign) return 0;
  const name = nameBefore(scan, at);
  if (!name.text) return at + sign.length;
  const start = scan.skip(GAP, at + sign.length);
  const kind = kindOfName(scan, name);
  if (!kind) {
    if (isNameKey(name.text)) noteNameAsValue(scan, start);
    return at + sign.length;
  }
  const isSentence = sign === ':' && !name.quoted && kind !== 'named';
  if (isSentence && isOtherColon(scan, name, start, kind)) return start;
  if (kind !== 'named' && scan.match(NO_VALUE, start)) return start;
  // `password= user=ada` has no password.
  if (
    sign === '=' &&
    start > at + 1 &&
    scan.text[at - 1] !== ' ' &&
    scan.match(/\w{1,64}=[^=\s]/y, start)
  )
    return start;
  const enclosed = enclosedAt(scan, start);
  if (enclosed) return hideUnlessHarmless(scan, name.text, kind, ...enclosed);
  if (name.quoted)
    return hideUnlessHarmless(scan, name.text, kind, start, endOfJsonWord(scan, start));
  if (kind === 'header' && sign === ':') return scan.hide(start, endOfHeader(scan, start));
  return hideUnlessHarmless(
    scan,
    name.text,
    kind,
    start,
    endOfBareValue(scan, scan.skip(SCHEME, start)),
  );
}

function hideArgument(scan: Scan, at: number): number {
  return scan.hide(...(enclosedAt(scan, at) ?? [at, endOfBareValue(scan, at)]));
}

/** `user:password`, unlike the ids in `docker run -u 1000:1000`. */
export const LOGIN = /(?!\d{1,10}:\d{1,10}\b)[^\s:]{0,128}:(?=\S)/y;

/** At the dash of a command's flag. */
export function afterFlag(scan: Scan, at: number): number {
  if (at && !/[\s"'[(]/.test(scan.text[at - 1] as string)) return 0;
  const flag = scan.match(/--?[A-Za-z][\w-]{0,63}/y, at)?.[0];
  if (!flag) return 0;
  const end = at + flag.length;
  const start = scan.skip(/ {1,8}|\\{0,7}["'], ?/y, end);
  if (isLoginFlag(flag)) {
    const login = scan.skip(/=?\\{0,7}["']?/y, start);
    const password = scan.skip(LOGIN, login);
    return login > end && password > login
      ? scan.hide(password, endOfBareValue(scan, password))
      : 0;
  }
  const { passwordFlag } = scan;
  const isShort = passwordFlag !== undefined && flag.startsWith(passwordFlag);
  if (isShort && flag !== passwordFlag) return hideArgument(scan, at + passwordFlag.length);
  if (start === end || scan.text[start] === '-' || isProse(scan, start)) return 0;
  return isShort || isSecretFlag(flag, scan.options.kindOf) ? hideArgument(scan, start) : 0;
}

/** At `<`. Without a closing tag, `<password>` is a placeholder in a usage text. */
export function inElement(scan: Scan, at: number): number {
  const [tag, name = ''] =
    scan.match(/<(?:[\w-]{1,32}:)?([\w.-]{1,64})(?: [^<>]{0,300})?>/y, at) ?? [];
  if (!tag || !scan.options.kindOf(name)) return 0;
  const start = at + tag.length;
  if (scan.match(/<!\[CDATA\[/y, start))
    return scan.hide(start, Math.min(scan.find(']]>', start) + 3, scan.text.length));
  const end = scan.find('<', start);
  return scan.text[end + 1] === '/' ? scan.hide(start, end) : 0;
}

/** At a comma between a quoted name and a quoted value, as a list of headers is printed. */
export function afterComma(scan: Scan, at: number): number {
  if (!/["'m]/.test(scan.text[at - 1] ?? '')) return 0;
  const name = nameBefore(scan, at);
  const kind = name.quoted ? scan.options.kindOf(name.text) : undefined;
  const start = scan.skip(GAP, scan.skip(/\s{0,16}/y, at + 1));
  const value = kind && scan.match(QUOTE, start) && enclosedAt(scan, start);
  if (!value) return 0;
  const isKey = scan.match(/\\{0,15}["'] ?:/y, value[1]);
  const isSecret = !isKey && followsAsValue(name.text, kind, scan.text.slice(...value));
  return isSecret ? scan.hide(...value) : value[1];
}
