// A secret's name can stand beside its value, in a list or as a field of its own.
import { type KeyKind, wordSet } from './keys.js';
import type { ScanOptions } from './scan.js';

const NAME_KEY =
  /^(?:\w{0,20}(?:name|key)|header|field|param|parameter|property|path|label|k|var|variable|attribute|command|cmd)$/i;
const VALUE_KEY = /^(?:\w{0,20}values?|val|v|args)$/i;

/** `['password', 'email']` is a list of fields. */
const FIELD_NAMES = wordSet('email id login name role username confirm confirmPassword');

/** The private parts of a JSON Web Key (RFC 7518), which is known by its `kty`. */
const PRIVATE_PARTS = wordSet('d p q dp dq qi oth k');

/** One of them in the text of such a key, as JSON or as Node inspects it. */
const PRIVATE_PART_IN_TEXT = /(?<=[{,]\s*\\?"?(?:[dpqk]|dp|dq|qi)\\?"?:\s*\\?["'])[\w=+/-]+/g;

export const withoutPrivateParts = (text: string, mask: string): string =>
  /\bkty\\?"?:/.test(text) ? text.replace(PRIVATE_PART_IN_TEXT, () => mask) : text;

export const isPrivatePart = (key: string): boolean => PRIVATE_PARTS.has(key);
export const isNameKey = (key: string): boolean => NAME_KEY.test(key);
export const isValueKey = (key: string): boolean => VALUE_KEY.test(key);
export const isLoginFlag = (flag: string): boolean =>
  flag === '-u' || flag === '--user' || flag === '--proxy-user';

export function isSecretFlag(flag: string, kindOf: ScanOptions['kindOf']): boolean {
  // These take no value.
  return (
    !/^--(no|ask|with|use|skip)-|-stdin$/.test(flag) &&
    kindOf(flag.replace(/^-+/, '')) !== undefined
  );
}

/** `created_at`, `firstName` and `write:repo`. */
const IDENTIFIER = /^[a-z]{1,20}(?:[_.:][a-z]{1,20}|[A-Z][a-z]{0,20}){0,5}$/;
const ENDS_AS_COLUMN =
  /(?:_|[a-z](?=[A-Z]))(?:[aA]t|[oO]n|[bB]y|[iI]d|[nN]ame|[dD]ate|[tT]ype|[cC]ount|[sS]alt)$/;

/** In a list of pairs, no value would be the name of a field. */
function isListOfNames(items: readonly unknown[]): boolean {
  const start = items.slice(0, 64);
  return (
    start.every((item) => typeof item === 'string' && IDENTIFIER.test(item)) &&
    start.some(
      (item, i) =>
        i % 2 === 1 && (FIELD_NAMES.has(item as string) || ENDS_AS_COLUMN.test(item as string)),
    )
  );
}

/** Redis takes `AUTH [user] password`, also inside `HELLO`. */
export const followsSignIn = (items: readonly unknown[], index: number): boolean =>
  index === items.length - 1
    ? items[index - 1] === 'AUTH' || items[index - 2] === 'AUTH'
    : index === 3 && items[1] === 'AUTH';

/** Whether the item after a secret's name is its value, and not just the next in a list of names or tags. */
export function followsAsValue(
  name: string,
  kind: KeyKind,
  item: unknown,
  items: readonly unknown[] = [name, item],
): boolean {
  if (typeof item !== 'string' || kind === 'named') return true;
  if (FIELD_NAMES.has(item) || isListOfNames(items)) return false;
  // Two scopes, such as `read:secrets` and `write:repo`.
  if (name.includes(':') && item.includes(':') && IDENTIFIER.test(item)) return false;
  return !(/^(auth|pin|pass|signature)$/.test(name) && /^[a-z]{1,16}$/.test(item));
}
