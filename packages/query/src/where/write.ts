// Expressions that a filter reads back as they are meant, whatever a value holds.
import { textOrJson } from '@emojilog/reader';
import type { Scalar } from '../value/scalar.js';

const LONGEST_VALUE = 2000;

export const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** The expression that holds for the entries with this value in this field; `undefined` if it is too long. */
export function testOf(name: string | undefined, value: unknown): string | undefined {
  const text = textOrJson(value);
  if (name === undefined || text.length > LONGEST_VALUE) return undefined;
  const isPlain =
    typeof value === 'string'
      ? /^[A-Za-z/][\w./:@-]*$/.test(text) && !/^(and|or|not)$/i.test(text)
      : !/["\\,)]/.test(text);
  const operand = isPlain ? text : quoted(text);
  const isSimple = !/["'\\]/.test(name + text) && !/\[[^*]/.test(name);
  return isSimple ? `${name}=${operand}` : `${name} in (${operand})`;
}

/** The same for a group's key, where `null` stands for the entries that have no value. */
export function groupTestOf(name: string, key: Scalar): string | undefined {
  const field = name.replace(/^(?:pattern|route)\((.*)\)$/, '$1');
  return key === null ? `(not ${field} or ${field}=null)` : testOf(name, key);
}

const LIST_TOKEN = /"(?:[^"\\]|\\.)*"|(?<=[[(=,] ?)'[^']*'|\\.|./gs;

/** The names in a list with commas, but for the commas inside brackets or quotes. */
export function splitNames(text: string): string[] {
  const names = [''];
  let depth = 0;
  for (const token of text.match(LIST_TOKEN) ?? []) {
    if (token === '(' || token === '[') depth++;
    if (token === ')' || token === ']') depth--;
    if (token === ',' && depth <= 0) names.push('');
    else names.push(names.pop() + token);
  }
  return names.map((name) => name.trim()).filter(Boolean);
}
