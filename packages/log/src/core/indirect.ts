// Log calls that give a template or a function in place of a message or data.

import { inline } from '../value/inline.js';
import { isError, isList, isObject, messageOf, read, threw } from '../value/normalize.js';
import { merge } from './compose.js';
import { state } from './state.js';
import { type Kind, MOST_NESTED, type Source, within, write } from './write.js';

function call(lazy: unknown): unknown {
  try {
    return typeof lazy === 'function' ? lazy() : lazy;
  } catch (thrown) {
    return failed(thrown);
  }
}

const failed = (thrown: unknown): unknown => (isError(thrown) ? thrown : threw(thrown));

/** A log call whose message is a template, or whose message or data is a function. */
export function writeIndirect(source: Source, kind: Kind, [first, ...rest]: unknown[]): void {
  if (isTemplate(first)) {
    const msg = first
      .map((text, i) => {
        const value = i < first.length - 1 ? rest[i] : '';
        return (text ?? first.raw[i]) + inline(isError(value) ? messageOf(value) : value);
      })
      .join('');
    write(source, kind, msg, undefined, rest.find(isError));
    return;
  }
  const given = [first, rest[0]];
  if (state.depth > MOST_NESTED) given.length = 0;
  const parts = within(state.depth + 1, () => given.map(call));
  if (
    !parts.some(
      (part, i) => part !== given[i] && isObject(part) && typeof read(part, 'then') === 'function',
    )
  ) {
    write(source, kind, parts[0], parts[1], rest[1]);
    return;
  }
  const ts = Date.now();
  const then = { ns: source.ns, data: source.data && merge(source.data) };
  const settled: Promise<unknown> = Promise.all(
    parts.map(async (part, i) => [
      part === given[i] ? part : await Promise.resolve(part).catch(failed),
    ]),
  ).then((results) => {
    const [msg, data] = results.map(([result]) => result);
    state.pending.delete(settled);
    write(then, { ...kind, ts }, msg, data, rest[1]);
  });
  state.pending.add(settled);
}

export function isTemplate(value: unknown): value is TemplateStringsArray {
  return typeof value === 'object' && isList(value) && isList(read(value, 'raw'));
}
