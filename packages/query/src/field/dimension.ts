// What entries are grouped by, sorted by or tested on: a field, or a function of one.

import { LEVELS, nearest } from '@emojilog/log/internal';
import {
  isTextLine,
  type LogRecord,
  memoize,
  rankOf,
  textOrJson,
  withoutColor,
} from '@emojilog/reader';
import type { Found, Lookup } from '../batch/batch.js';
import type { FieldInfo } from '../batch/column.js';
import { maskValues } from '../pattern/mask.js';
import { patternTest } from '../pattern/patterns.js';
import { routeOf } from '../pattern/route.js';
import { quoted } from '../where/write.js';
import { Field, infoOf } from './field.js';

export interface Dimension extends Lookup {
  /** As it was typed. */
  readonly name: string;
  /** The field that it is made of. */
  readonly field: Field;
  readonly isPattern: boolean;
}

const MESSAGE = new Field('msg');

/** What an entry says. For a text line, that is its message without the header. */
export function messageIn(record: LogRecord): unknown {
  const text = record.text?.hasHeader ? record.entry.data?.text : undefined;
  return text ?? MESSAGE.find(record)[0]?.value;
}

const afterOffset = memoize(
  (offset: string): FieldInfo => ({
    name: 'msg',
    convert: (line) => withoutColor(String(line)).slice(Number(offset)),
  }),
);

/** A text line from after its time on. */
export function afterTimeIn(record: LogRecord): Found[] {
  const offset = isTextLine(record) && record.text?.afterTime;
  return offset ? [{ field: afterOffset(String(offset)), value: record.entry.msg }] : [];
}

const FUNCTIONS: Record<string, (value: unknown) => unknown> = {
  pattern: (value) => (value === null ? null : maskValues(textOrJson(value))),
  route: routeOf,
};

function applying(name: string, call: string, field: Field): Dimension {
  const apply = FUNCTIONS[call] as (value: unknown) => unknown;
  const plain: FieldInfo = { name, convert: apply, ignoresDigits: call === 'pattern' };
  const afterConverting = new Map<FieldInfo, FieldInfo>();
  function infoFor(inner: FieldInfo): FieldInfo {
    if (!inner.convert) return plain;
    if (!afterConverting.has(inner))
      afterConverting.set(inner, {
        name,
        convert: (value) => apply(inner.convert?.(value) ?? null),
      });
    return afterConverting.get(inner) as FieldInfo;
  }
  function find(record: LogRecord): Found[] {
    const message = call === 'pattern' && field.name === 'msg' ? messageIn(record) : undefined;
    if (message !== undefined) return [{ field: plain, value: message }];
    return field.find(record).map((found) => ({ field: infoFor(found.field), value: found.value }));
  }
  return { name, field, isPattern: call === 'pattern', roots: field.roots, find };
}

/** `level` is the severity by its name, however the log spells it. */
function severity(field: Field): Dimension {
  function find(record: LogRecord): Found[] {
    const rank = rankOf(record);
    return rank === undefined
      ? field.find(record)
      : [{ field: infoOf('level'), value: LEVELS[rank] }];
  }
  return { name: 'level', field, isPattern: false, roots: field.roots, find };
}

/** `step("cache miss")` is the number of a request's lines with that message. */
function stepCount(name: string, argument: string): Dimension {
  const text = /^"(.*)"$|^'(.*)'$/s.test(argument)
    ? argument.slice(1, -1).replace(/\\(["'\\])/g, '$1')
    : argument;
  const [asTyped, asMasked] = [patternTest(text), patternTest(maskValues(text))];
  const fits = memoize((step: string) => asTyped(step) || asMasked(step));
  const ofSteps: Lookup['ofSteps'] = (steps) =>
    steps.reduce(
      (sum, { step, count = 1 }) => (step !== undefined && fits(step) ? sum + count : sum),
      0,
    );
  const find = ({ steps }: LogRecord): Found[] =>
    steps ? [{ field: infoOf(name), value: ofSteps(steps) }] : [];
  return { name, field: new Field('step'), isPattern: false, roots: ['step'], find, ofSteps };
}

export const stepName = (step: string): string => `step(${quoted(step)})`;

const CALL = /^(\w+)\(\s*(.*?)\s*\)$/s;

/** Reads `status`, `pattern(msg)` or `route(req.url)`. Any other name is a field's, as `p95(ms)` is in an answer. */
export function dimensionOf(name: string): Dimension {
  const [, call = '', argument] = CALL.exec(name) ?? [];
  if (call === 'step' && argument) return stepCount(name, argument);
  if (Object.hasOwn(FUNCTIONS, call) && argument) return applying(name, call, new Field(argument));
  const field = new Field(name);
  if (name === 'level') return severity(field);
  return { name, field, isPattern: false, roots: field.roots, find: (one) => field.find(one) };
}

/** The same, but a function that does not exist is refused. */
export function groupingOf(name: string): Dimension {
  const dimension = dimensionOf(name);
  const [, call, argument] = CALL.exec(dimension.field.name) ?? [];
  if (call === undefined) return dimension;
  const meant = nearest(call, Object.keys(FUNCTIONS)) ?? 'pattern';
  throw new Error(
    `"${name}" is neither a field nor a pattern: did you mean ${meant}(${argument || 'msg'})?`,
  );
}
