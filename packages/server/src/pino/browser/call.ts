// One log call in a browser. It goes to the console or to `write`, and then to `transmit`.

import { type Fields, isObject } from '@emojilog/log/internal';
import { censored, type Redaction } from '../../levels/fields.js';
import { printf } from '../printf.js';
import type { SerializerFn } from '../types.js';
import type { BrowserOptions } from './options.js';

/** What a root logger and all its children share. */
export interface Family {
  browser: BrowserOptions;
  messageKey: string;
  outputs: Record<string, Output | undefined>;
  time(): unknown;
  redactions: Redaction[];
}

export interface Call {
  label: string;
  level: number;
  /** Those of the logger's ancestors come first. */
  bindings: Fields[];
  serializers: Record<string, SerializerFn>;
  args: unknown[];
  /** What the logger's own level stands for; and whether this call passes it, and that of `transmit`. */
  threshold: number;
  isShown: boolean;
  isSent: boolean;
}

type Output = (...values: unknown[]) => void;

/** The console's method is taken now, so that a console that is later routed into the logger makes no loop. */
export function outputOf(label: string, { write }: BrowserOptions): Output | undefined {
  const own = typeof write === 'function' ? write : write?.[label];
  const methods = (globalThis.console ?? {}) as unknown as Record<string, Output | undefined>;
  const fallback = label === 'fatal' || label === 'warn' ? 'error' : 'log';
  return own ?? (methods[label] ?? methods[fallback])?.bind(methods);
}

export function err(error: Error): Fields {
  const fields: Fields = { type: error.constructor.name, msg: error.message, stack: error.stack };
  for (const key in error) fields[key] ??= error[key as keyof Error];
  return fields;
}

function serialized(value: unknown, { serializers }: Call, wanted: true | string[]): unknown {
  const isWanted = (key: string): boolean => wanted === true || wanted.includes(key);
  if (value instanceof Error && (wanted === true || !wanted.includes('!stdSerializers.err')))
    return err(value);
  if (!isObject(value) || Array.isArray(value)) return value;
  const keys = Object.keys(serializers).filter((key) => key in value && isWanted(key));
  return keys.length
    ? { ...value, ...Object.fromEntries(keys.map((key) => [key, serializers[key]?.(value[key])])) }
    : value;
}

function stringify(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch {
    return '"[Circular]"';
  }
}

function asObject(
  { label, level }: Call,
  bound: unknown[],
  args: unknown[],
  time: unknown,
  family: Family,
): unknown[] {
  const { formatters, asObjectBindingsOnly } = family.browser;
  const hasFields = typeof args[0] === 'object' && (args[0] !== null || bound.length > 0);
  const rest = args.slice(hasFields ? 1 : 0);
  const entry = Object.assign(
    time ? { time } : {},
    formatters?.level?.(label, level) ?? { level },
    ...bound,
    hasFields && args[0],
  );
  const msg = asObjectBindingsOnly ? undefined : printf(rest[0], rest.slice(1), stringify);
  if (msg !== undefined) entry[family.messageKey] = msg;
  return [
    censored(formatters?.log?.(entry) ?? entry, family.redactions),
    ...(asObjectBindingsOnly ? rest : []),
  ];
}

/** `site` is the frame of the stack from which the program has called. */
export function log(call: Call, family: Family, site: string | undefined): void {
  const { label, level, threshold } = call;
  const {
    serialize,
    write,
    transmit,
    formatters,
    asObject: wantsObject = write !== undefined,
  } = family.browser;
  const ts = family.time();
  // A redacted path must not reach the console or a server by another way than the object.
  const prepared = (values: unknown[], wanted: boolean | string[] | undefined): unknown[] =>
    values.map((value) =>
      censored(wanted ? serialized(value, call, wanted) : value, family.redactions),
    );
  if (call.isShown) {
    const isObjects = wantsObject || write || formatters;
    const shown = (values: unknown[]): unknown[] =>
      isObjects
        ? values.map((value) => (serialize ? serialized(value, call, serialize) : value))
        : prepared(values, serialize);
    const [bound, args] = [shown(call.bindings), shown(call.args)];
    const out = isObjects ? asObject(call, bound, args, ts, family) : [...bound, ...args];
    if (site && isObjects) Object.assign(out[0] as object, { caller: site });
    else if (site) out.push(site);
    family.outputs[label]?.(...out);
  }
  if (!call.isSent) return;
  const [bindings, messages] = [
    prepared(call.bindings, serialize || true) as Fields[],
    prepared(call.args, serialize || true),
  ];
  transmit?.send(
    label,
    { ts: ts as number, messages, bindings, level: { label, value: level } },
    threshold,
  );
}
