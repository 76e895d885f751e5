// A call's arguments for those who listen to it and may send them elsewhere, as Sentry does. Whatever needs
// no mask stays the very same object, and an error stays an error.

import { type Fields, host, isObject, put, read } from '@emojilog/log/internal';
import { censored } from '../levels/fields.js';
import { prepared } from './line.js';
import type { LoggerSettings } from './settings.js';

const MOST_CAUSES = 16;

const masksNothing = ({ family, redactions }: LoggerSettings): boolean =>
  !family.plain.masker && !redactions.length;

export function maskedMessage(msg: unknown, settings: LoggerSettings): unknown {
  if (msg === undefined || masksNothing(settings)) return msg;
  const { messageKey, plain } = settings.family;
  const left = censored({ [messageKey]: msg }, settings.redactions)[messageKey];
  return JSON.parse(`{${plain.message(messageKey, left).slice(1)}}`)[messageKey];
}

/** The members with their secrets masked; `undefined` if there are none. `change` is what a line does to them first. */
function maskedMembers(
  members: Fields,
  change: (members: Fields) => Fields,
  maskError: (error: Error, key: string) => unknown,
  { family }: LoggerSettings,
): Fields | undefined {
  const isErrors = (value: unknown): boolean =>
    value instanceof Error || (Array.isArray(value) && value[0] instanceof Error);
  const entries = Object.keys(members).map((key) => [key, read(members, key)] as const);
  const others = Object.fromEntries(entries.filter(([, value]) => !isErrors(value)));
  const written: Fields = JSON.parse(`{${family.plain.members(change(others)).slice(1)}}`);
  const isEqual = host?.getBuiltinModule('node:util').isDeepStrictEqual;
  const masked: Fields = {};
  let hasChanged = false;
  for (const [key, value] of entries) {
    let left = written[key];
    if (value instanceof Error) left = maskError(value, key);
    else if (isErrors(value)) {
      const errors = (value as Error[]).map((error) => maskError(error, key));
      left = errors.every((error, i) => error === (value as Error[])[i]) ? value : errors;
    } else if (
      isObject(value)
        ? isEqual?.(value, left)
        : family.plain.stringify(value) === JSON.stringify(left)
    )
      left = value;
    hasChanged ||= !Object.is(left, value);
    put(masked, key, left);
  }
  return hasChanged ? masked : undefined;
}

/** `path` is where the error stands in the fields, for the paths of `redact`. */
function maskedError(error: Error, path: string[], settings: LoggerSettings): unknown {
  if (path.length > MOST_CAUSES) return undefined;
  if (!isObject(error)) return maskedMessage(error, settings);
  const names = new Set(['message', 'stack', ...Object.getOwnPropertyNames(error)]);
  const members = Object.fromEntries([...names].map((name) => [name, read(error, name)]));
  function redact(some: Fields): Fields {
    const nested = path.reduceRight((inner, key): Fields => ({ [key]: inner }), some);
    const left = path.reduce(
      (outer, key) => outer?.[key] as Fields,
      censored(nested, settings.redactions),
    );
    return isObject(left) ? left : { message: left };
  }
  const masked = maskedMembers(
    members,
    redact,
    (inner, key) => maskedError(inner, [...path, key], settings),
    settings,
  );
  if (!masked) return error;
  const copy = Object.setPrototypeOf(new Error(), Object.getPrototypeOf(error));
  for (const [name, value] of Object.entries({ name: error.name, ...masked })) {
    const enumerable = Object.prototype.propertyIsEnumerable.call(error, name);
    Object.defineProperty(copy, name, { value, enumerable, writable: true, configurable: true });
  }
  return copy;
}

/** A value that has a serializer, such as a request, is given as that has left it. */
export function maskedFields(fields: Fields, settings: LoggerSettings): Fields {
  if (masksNothing(settings)) return fields;
  const masked = maskedMembers(
    fields,
    (some) => prepared(some, settings),
    (error, key) => maskedError(error, [key], settings),
    settings,
  );
  return masked ?? fields;
}

/** What a listener has added to a masked copy goes to the original: a field, or Sentry's mark on an error that it has sent. */
export function handBack(copy: Fields, original: Fields): void {
  if (copy === original) return;
  for (const name of Object.getOwnPropertyNames(copy)) {
    if (!(name in original))
      Reflect.defineProperty(
        original,
        name,
        Object.getOwnPropertyDescriptor(copy, name) as PropertyDescriptor,
      );
    else if (copy[name] instanceof Error && original[name] instanceof Error)
      handBack(copy[name] as unknown as Fields, original[name] as unknown as Fields);
  }
}
