// All values of an entry, each under the name by which an expression finds it.

import { Digits, type Fields, hasFields, isObject } from '@emojilog/log/internal';
import { isTextLine, type LogRecord, memoize, type Path, withoutColor } from '@emojilog/reader';
import type { Found } from '../batch/batch.js';
import type { FieldInfo, Role } from '../batch/column.js';
import { meaningOf } from './vocabulary.js';

const PARTS = ['topic', 'ns', 'msg', 'stack', 'cause'];
const DEEPEST = 12;
const ROLES = new Map<string, Role>([
  ...['status', 'failed', 'unfinished'].map((name) => [name, 'verdict'] as const),
  ...['ms', 'bytes'].map((name) => [name, 'cost'] as const),
]);

/** One key as a step of a path; `null` if it cannot be written. */
const stepOf = memoize((key: string): string | null => {
  if (/^[\w@$-]+$/.test(key) && !/^(not|and|or)$/i.test(key)) return `.${key}`;
  if (!key.includes("'")) return `['${key}']`;
  return /["`]/.test(key) ? null : `["${key}"]`;
});

/** The name by which an expression finds a path; `undefined` if it cannot be written. */
export function nameOf(path: Path): string | undefined {
  const steps = path.map(stepOf);
  return steps.includes(null) ? undefined : steps.join('').replace(/^\./, '');
}

/** The items of a list all have the same name. */
export const isListed = (name: string): boolean => name.includes('[*]');

/** A proxy logs the outcome twice: its own, and that of the server behind it. */
const OF_UPSTREAM = /^(?:upstream|origin|target|backend)[._]?(?:response[._]?)?(.+)/i;

export function roleOf(name: string): Role | undefined {
  const [, relayed] = OF_UPSTREAM.exec(name) ?? [];
  if (!relayed) return ROLES.get(meaningOf(name)?.common ?? name);
  if (/^status(_?code)?$/i.test(relayed)) return 'verdict';
  return /^(time|duration|length|ContentSize)$/i.test(relayed) ? 'cost' : undefined;
}

const outcomeField = memoize((name: string): FieldInfo => ({ name, role: 'verdict' }));
const otherField = memoize((name: string): FieldInfo => ({ name, role: roleOf(name) }));

function addLeaves(
  leaves: Found[],
  value: unknown,
  name: string,
  fieldOf: (name: string) => FieldInfo,
  depth: number,
): void {
  if (value === undefined) return;
  if (!isObject(value) || value instanceof Digits || depth > DEEPEST) {
    leaves.push({ field: fieldOf(name), value });
    return;
  }
  for (const key of Object.keys(value)) {
    const step = Array.isArray(value) ? '[*]' : stepOf(key);
    if (step !== null) addLeaves(leaves, value[key], name + step, fieldOf, depth + 1);
  }
}

/** The keys of the data that the reader has taken the level from, or that are left of the error. */
function outcomeKeysOf({ aliases }: LogRecord): string[] {
  const errors = aliases.filter(({ to }) => to[0] === 'stack').map(({ from }) => from[0] as string);
  const moved = aliases.filter(
    ({ from, to }) => to[0] === 'data' && errors.includes(from[0] as string),
  );
  const levels = aliases.filter(({ to, isQuoted }) => to[0] === 'level' && isQuoted);
  return [
    ...errors,
    ...moved.map(({ to }) => to[1] as string),
    ...levels.map(({ from }) => from.join('.')),
  ];
}

/** The fields of the data, and then the entry's parts, but for its time and its level. */
export function leavesOf(record: LogRecord): Found[] {
  const { entry } = record;
  const leaves: Found[] = [];
  const data = hasFields(entry.data) ? entry.data : undefined;
  const outcomes = outcomeKeysOf(record);
  for (const key in data) {
    const step = stepOf(key);
    const fieldOf = outcomes.includes(key) ? outcomeField : otherField;
    if (step !== null) addLeaves(leaves, data[key], step[0] === '.' ? key : step, fieldOf, 1);
  }
  for (const key of data ? PARTS : [...PARTS, 'data']) {
    const value = (entry as Fields)[key];
    if (value === undefined || data?.[key] !== undefined) continue;
    const field = key === 'ns' || key === 'data' ? otherField(key) : outcomeField(key);
    const isLine = key === 'msg' && isTextLine(record);
    leaves.push({ field, value: isLine ? withoutColor(value as string) : value });
  }
  return leaves;
}
