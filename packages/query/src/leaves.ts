// An entry's values, each under the name by which `--where` finds it.

import { Digits, type Fields, hasFields, isObject } from '@emojilog/log/internal';
import { type Item, memoize, type Path, withoutColor } from '@emojilog/reader';
import type { Cell } from './cell.js';

export interface Leaf extends Cell {
  name: string;
  /** It is one of the items of a list, which all have the same name. */
  isListed: boolean;
}

const PARTS = ['topic', 'ns', 'msg', 'stack', 'cause'];
const DEEPEST = 12;

/** One key as a step of a path; `undefined` if it cannot be written. */
function stepOf(key: string): string | undefined {
  if (/^[\w@$-]+$/.test(key) && !/^(not|and|or)$/i.test(key)) return `.${key}`;
  if (!key.includes("'")) return `['${key}']`;
  return /["`]/.test(key) ? undefined : `["${key}"]`;
}

/** The name by which `--where` finds a path; `undefined` if it cannot be written. */
export function nameOf(path: Path): string | undefined {
  const steps = path.map(stepOf);
  return steps.includes(undefined) ? undefined : steps.join('').replace(/^\./, '');
}

const cachedStep = memoize((key: string) => stepOf(key) ?? null);

function addLeaves(
  leaves: Leaf[],
  holder: Fields,
  above: string,
  isListed: boolean,
  depth: number,
): void {
  const isList = Array.isArray(holder);
  for (const key of Object.keys(holder)) {
    const step = isList ? '[*]' : cachedStep(key);
    const value = holder[key];
    if (step === null || value === undefined) continue;
    const name = above === '' && step[0] === '.' ? key : above + step;
    if (isObject(value) && !(value instanceof Digits) && depth < DEEPEST)
      addLeaves(leaves, value, name, isListed || isList, depth + 1);
    else leaves.push({ holder, key, name, isListed: isListed || isList });
  }
}

/** The fields of the data, and then the entry's parts, but for its time and its level. */
export function leavesOf({ entry, facts, text }: Item): Leaf[] {
  const leaves: Leaf[] = [];
  for (const data of [entry?.data, facts?.data])
    if (hasFields(data)) addLeaves(leaves, data, '', false, 0);
  const parts = (entry ?? { ...facts, msg: withoutColor(text) }) as Fields;
  const own = hasFields(parts.data) ? parts.data : {};
  for (const key of hasFields(parts.data) ? PARTS : [...PARTS, 'data'])
    if (parts[key] !== undefined && own[key] === undefined)
      leaves.push({ holder: parts, key, name: key, isListed: false });
  return leaves;
}

/** Makes the function that gives what is derived from an item's leaves, once for all lines of a shape. */
export function perShape<T>(derive: (leaves: Leaf[]) => T): (item: Item) => T {
  const known = new WeakMap<Item, T>();
  return (item) => {
    if (!item.isReused) return derive(leavesOf(item));
    item.fillAll?.();
    const derived = known.get(item) ?? derive(leavesOf(item));
    known.set(item, derived);
    return derived;
  };
}
