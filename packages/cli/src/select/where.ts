import { hasFields } from '@emojilog/format/text/layout';
import { type Fields, rank, rankOfName } from '@emojilog/log/core/entry';
import { Digits } from '@emojilog/log/value/digits';
import { isObject } from '@emojilog/log/value/normalize';
import { ANY, ANY_DEPTH, parsePath, type Segment } from '@emojilog/log/value/path';
import { toLevel } from '@emojilog/topics';
import type { Found } from '../read/item.js';
import { textOrJson } from '../show/json.js';

const EXPRESSION = /^\s*(!?)\s*((?:\[[^\]]*\]|[^\s=!<>~])*)\s*([=!<>~]*)\s*(.*?)\s*$/ds;
const NUMBER = /^-?\d+(\.\d+)?([eE][+-]?\d+)?$/;
const ORDERS: Record<string, (order: number) => boolean> = {
  '=': (order) => order === 0,
  '==': (order) => order === 0,
  '!=': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

/** The values that a path leads to. `a.b` is also found under the one key `"a.b"`. */
function valuesAt(value: unknown, [segment, ...rest]: Segment[]): unknown[] {
  if (segment === undefined) return value === undefined ? [] : [value];
  if (!isObject(value)) return [];
  if (segment === ANY) return Object.values(value).flatMap((member) => valuesAt(member, rest));
  if (segment === ANY_DEPTH) {
    return [
      ...valuesAt(value, rest),
      ...Object.values(value).flatMap((member) => valuesAt(member, [segment, ...rest])),
    ];
  }
  const found = Object.hasOwn(value, segment) ? valuesAt(value[segment], rest) : [];
  const [next, ...further] = rest;
  return found.length || typeof next !== 'string'
    ? found
    : valuesAt(value, [`${segment}.${next}`, ...further]);
}

/** Negative, zero or positive; NaN where a number is compared with something else. */
function compare(value: unknown, operand: string, quoted: boolean): number {
  const text = textOrJson(value);
  if (!quoted && NUMBER.test(operand)) {
    if (/^-?\d+$/.test(text) && /^-?\d+$/.test(operand))
      return Number(BigInt(text) - BigInt(operand));
    return NUMBER.test(text) ? Number(text) - Number(operand) : Number.NaN;
  }
  if (text === operand) return 0;
  if (typeof value === 'number' || value instanceof Digits) return Number.NaN;
  return text < operand ? -1 : 1;
}

/** Reads a test such as `status>=500`. Nothing in it is ever run as code. */
export function parseWhere(expression: string, ignoreCase: boolean): (entry: Found) => boolean {
  const match = EXPRESSION.exec(expression) as RegExpExecArray;
  const [, not, name = '', operator = '', given = ''] = match;
  function fail(group: number, problem: string): never {
    const at = match.indices?.[group]?.[0] ?? 0;
    throw new Error(
      `${problem} at character ${at + 1} of "${expression.slice(0, at)}▶${expression.slice(at)}"`,
    );
  }
  if (!name) fail(2, 'expected a field name');
  if (operator ? operator !== '~' && !ORDERS[operator] : given)
    fail(3, 'expected one of = != < <= > >= ~');
  if (operator && !given) fail(4, 'expected a value');
  const path = parsePath(name);
  const quoted = /^(["']).*\1$/s.test(given);
  const operand = quoted ? given.slice(1, -1) : given;
  if (!quoted && operator !== '~' && /\s(&&|\|\|)\s|\s(and|or)\s+\S+\s*[=<>~]/i.test(given)) {
    fail(4, 'use one --where for each test, or quote the value');
  }

  const order = ORDERS[operator];
  const pattern = operator === '~' ? new RegExp(operand, ignoreCase ? 'i' : '') : undefined;
  const holds = (value: unknown): boolean =>
    pattern ? pattern.test(textOrJson(value)) : !order || order(compare(value, operand, quoted));
  const level = name === 'level' && order && toLevel(operand) ? rankOfName(operand) : undefined;
  return (entry) => {
    const inData =
      hasFields(entry.data) || Array.isArray(entry.data) ? valuesAt(entry.data, path) : [];
    if (order && level !== undefined && !inData.length)
      return order(rank(entry) - level) !== Boolean(not);
    return (inData.length ? inData : valuesAt(entry as Fields, path)).some(holds) !== Boolean(not);
  };
}
