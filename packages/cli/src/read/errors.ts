import { hasFields } from '@emojilog/format/text/layout';
import type { Fields } from '@emojilog/log/core/entry';
import { asText, take } from './take.js';

const HOLDERS = ['err', 'error', 'exception'];
const inside = (...names: string[]): string[] =>
  HOLDERS.flatMap((holder) => names.map((name) => `${holder}.${name}`));
const TRACES = [
  ...inside('stack', 'stack_trace'),
  'stack',
  'stacktrace',
  'stack_trace',

  '@x',
  'exc_info',
];
/** Names that can mean nothing else. */
const LISTED_TRACES = ['stackTrace', 'stack_trace'];
const MESSAGES = [...inside('message'), 'errorMessage', ...HOLDERS];
const TYPES = [...inside('type', 'name'), 'errorType'];
export const MAY_HOLD_ERROR = /^(err|exc|stack|@x)/;

/** One word under `stack` is more likely a deployment than a trace. */
const asTrace = (value: unknown): string | undefined =>
  typeof value === 'string' && /[\s:]/.test(value) ? value : undefined;

function asLines(value: unknown): string | undefined {
  const lines = [value].flat();
  return lines.length && lines.every((line) => typeof line === 'string')
    ? lines.join('\n')
    : undefined;
}

const asMessage = (value: unknown): string | undefined => asText(value) || undefined;

/** Takes another logger's error out of its fields. What else the error has stays among them. */
export function takeError(fields: Fields): { stack?: string; cause?: string } {
  if (!Object.keys(fields).some((key) => MAY_HOLD_ERROR.test(key))) return {};
  const trace = take(fields, TRACES, asTrace) ?? take(fields, LISTED_TRACES, asLines);
  const message = take(fields, MESSAGES, asMessage);
  if (trace === undefined && message === undefined) return {};
  const told = (text: string): boolean => text.split(': ').every((part) => trace?.includes(part));
  const complete = message === undefined || told(message);
  // A type that the text will not show stays a field.
  const type = take(fields, TYPES, (value) =>
    typeof value === 'string' && (!complete || told(value)) ? value : undefined,
  );
  const title = complete ? undefined : [type, message].filter(Boolean).join(': ');
  const text = [title, trace].filter(Boolean).join('\n');
  const [stack, ...causes] = text.split(/\n[cC]aused by:? /);
  if (hasFields(fields.err) && fields.err.code !== undefined && fields.code === undefined) {
    fields.code = take(fields, ['err.code'], (code) => code);
  }
  return causes.length ? { stack, cause: causes.join('\ncaused by ') } : { stack };
}
