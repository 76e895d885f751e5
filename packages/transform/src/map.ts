/// <reference types="node" preserve="true" />
import type { Transform } from 'node:stream';
import { type Entry, isRecord } from '@emojilog/log/internal';
import { type Guide, rewrite } from './rewrite.js';
import { checkFunction, Stage, synchronous } from './stage.js';

/**
 * Passes on what the function returns; `null` drops the entry. It is given a shallow copy, which
 * goes on if it returns nothing. `data` is still the caller's object: replace it, do not change it.
 */
// biome-ignore lint/suspicious/noConfusingVoidType: a function without `return` is allowed
export function map(change: (entry: Entry) => Entry | null | void): Transform {
  checkFunction('map', change);
  return new Stage('map', (entry) => {
    const copy = { ...entry };
    const result = synchronous(change(copy));
    if (result === undefined) return copy;
    if (result === null) return null;
    if (isRecord(result)) return { ...result };
    throw new TypeError('map() must return an entry');
  });
}

interface Primitives {
  string: string;
  number: number;
  boolean: boolean;
  bigint: bigint;
  symbol: symbol;
}

function values<Name extends keyof Primitives>(
  type: Name,
  replace: (value: Primitives[Name]) => unknown,
): Transform;
function values<T>(
  type: abstract new (...args: never[]) => T,
  replace: (value: T) => unknown,
): Transform;
function values(
  type: string | (abstract new () => unknown),
  replace: (value: never) => unknown,
): Transform {
  checkFunction('map.values', replace);
  if (typeof type !== 'function' && !/^(string|number|boolean|bigint|symbol)$/.test(type)) {
    throw new TypeError(
      `Bad type "${type}": use a class, or string, number, boolean, bigint or symbol`,
    );
  }
  return new Stage('map.values', (entry) => {
    // The walk takes a throw for an unreadable value, so the callback's are kept until it is over.
    const thrown: unknown[] = [];
    function swap(value: unknown): unknown {
      if (typeof type === 'string' ? typeof value !== type : !(value instanceof type)) return value;
      try {
        return replace(value as never);
      } catch (error) {
        thrown.push(error);
        return undefined;
      }
    }
    const guide: Guide = { step: () => guide, text: undefined, swap };
    const data = rewrite(entry.data, guide);
    if (thrown.length) throw thrown[0];
    return data === entry.data ? entry : { ...entry, data };
  });
}

/** Replaces every value of a class or a primitive type, at any depth of the data. */
map.values = values;
