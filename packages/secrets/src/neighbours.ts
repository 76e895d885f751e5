// A secret's name can stand beside its value, in a list or as a field of its own.
import { type KeyKind, wordSet } from './keys.js';
import type { ScanOptions } from './scan.js';

const NAME_KEY =
  /^(?:\w{0,20}(?:name|key)|header|field|param|parameter|property|path|label|k|var|variable|attribute)$/i;
const VALUE_KEY = /^(?:\w{0,20}values?|val|v)$/i;

/** `['password', 'email']` is a list of fields. */
const FIELD_NAMES = wordSet('email id login name role username confirm confirmPassword');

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

/** Whether the item after a secret's name is its value, and not just the next in a list of names or tags. */
export function followsAsValue(name: string, kind: KeyKind, item: unknown): boolean {
  if (typeof item !== 'string' || kind === 'named') return true;
  if (FIELD_NAMES.has(item)) return false;
  return !(/^(auth|pin|pass|signature)$/.test(name) && /^[a-z]{1,16}$/.test(item));
}
