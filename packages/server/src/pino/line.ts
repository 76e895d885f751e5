// From a log call's fields and message to a line at its destination.

import { LineBuffer } from '@emojilog/delivery';
import {
  beginEncoding,
  decodeEncoded,
  type Encoded,
  encodeFlatLine,
  encodeMore,
  endEncoding,
  Fragment,
  isEncoding,
  writePostponed,
} from '@emojilog/format/internal';
import { copyFields, type Fields, type Layers, layersOf } from '@emojilog/log/internal';
import { censored } from '../levels/fields.js';
import type { Destination } from './destination.js';
import type { Family, LoggerSettings } from './settings.js';
import { stdTimeFunctions } from './time.js';

/** One call, once its arguments have been sorted. */
export interface PinoLine {
  level: number;
  fields: Fields | undefined;
  msg: unknown;
}

export const NO_BINDINGS: Encoded = { words: [], size: 0 };
/** The time of the latest line, and the function that gave it. */
const clock = { now: 0, text: '', encoded: NO_BINDINGS, source: stdTimeFunctions.nullTime };
/** For destinations that take strings. */
let scratch: LineBuffer | undefined;

/** The fields as the serializers and the redaction leave them. They are not changed themselves. */
export function prepared(
  fields: Fields,
  { serializers, redactions }: LoggerSettings,
  errorKey = 'err',
): Fields {
  let copy = fields;
  for (const key in serializers) {
    if (fields[key] === undefined || !Object.hasOwn(fields, key) || !serializers[key]) continue;
    if (copy === fields) copy = copyFields({}, fields);
    copy[key] = serializers[key](fields[key]);
  }
  if (
    errorKey !== 'err' &&
    fields[errorKey] !== undefined &&
    !serializers[errorKey] &&
    serializers.err
  )
    copy = { ...copy, [errorKey]: serializers.err(fields[errorKey]) };
  return redactions.length ? censored(copy, redactions) : copy;
}

/** pino keeps these names in bindings for itself. */
const RESERVED = ['level', 'serializers', 'formatters', 'customLevels'];

/** The bound fields of a logger, followed by more. They are encoded once, as they are now. */
export function withBindings(bound: Encoded, given: Fields, settings: LoggerSettings): Encoded {
  let fields = prepared(given, settings);
  if (given.level !== undefined || given.serializers || given.formatters || given.customLevels)
    fields = Object.fromEntries(Object.entries(fields).filter(([key]) => !RESERVED.includes(key)));
  const { plain } = settings.family;
  let encoded: Encoded | undefined;
  if (!isEncoding()) {
    beginEncoding();
    encoded = encodeMore(bound, fields, plain.masker);
    endEncoding();
    writePostponed();
  }
  return encoded ?? new Fragment(decodeEncoded(bound) + plain.members(fields));
}

/** The part of a line that follows its level. */
export function timeText({ time }: Family): string {
  const now = Date.now();
  const isUsual = time === stdTimeFunctions.epochTime;
  if (isUsual && now === clock.now && clock.source === time) return clock.text;
  const text = isUsual ? `,"time":${now}` : time();
  if (text !== clock.text) clock.encoded = new Fragment(text);
  clock.now = now;
  clock.text = text;
  clock.source = time;
  return text;
}

function plainText(
  { level, fields, msg }: PinoLine,
  bound: Encoded,
  context: Layers | undefined,
  { family, starts }: LoggerSettings,
  time: string,
): string {
  const { plain, options, messageKey, end } = family;
  let members = plain.members(fields);
  if (options.nestedKey && members)
    members = `,${JSON.stringify(options.nestedKey)}:{${members.slice(1)}}`;
  const around = context?.map((layer) => plain.members(layer)).join('') ?? '';
  const text =
    time + decodeEncoded(bound) + around + members + plain.message(messageKey, msg) + end;
  const start = starts[level]?.text as string;
  // A level that was formatted as no field leaves nothing for a comma to follow.
  return start === '{' ? start + text.replace(/^,/, '') : start + text;
}

function encodeInto(
  buffer: LineBuffer,
  { level, fields, msg }: PinoLine,
  bound: Encoded,
  context: Layers | undefined,
  { family, starts }: LoggerSettings,
): boolean {
  const start = (starts[level] as LoggerSettings['starts'][0]).encoded;
  if (
    family.options.nestedKey ||
    start.size === 1 ||
    (msg !== undefined && typeof msg !== 'string')
  )
    return false;
  beginEncoding();
  const isDone = encodeFlatLine(
    {
      level: start,
      time: clock.encoded,
      bound,
      context,
      fields,
      messageKey: family.encodedMessageKey,
      msg,
      end: family.encodedEnd,
    },
    buffer,
    family.plain.masker,
  );
  endEncoding();
  return isDone;
}

function preparedLine({ level, fields: given, msg }: PinoLine, settings: LoggerSettings): PinoLine {
  const { formatters, serializers, redactions, family } = settings;
  const fields = formatters.log ? (formatters.log(given ?? {}) as Fields) : given;
  const { messageKey } = family;
  const changesMessage =
    msg !== undefined && (redactions.length > 0 || serializers[messageKey] !== undefined);
  return {
    level,
    fields: fields ? prepared(fields, settings, family.errorKey) : undefined,
    msg: changesMessage ? prepared({ [messageKey]: msg }, settings)[messageKey] : msg,
  };
}

function contextFor({ redactions }: LoggerSettings): Layers | undefined {
  const context = layersOf(undefined);
  return context && redactions.length
    ? context.map((layer) => censored(layer, redactions))
    : context;
}

/** The hot path: encodes one line into the buffer of the destination's writer. */
export function writeLine(
  given: PinoLine,
  bound: Encoded,
  settings: LoggerSettings,
  destination: Destination,
): void {
  const line = preparedLine(given, settings);
  const context = contextFor(settings);
  const time = timeText(settings.family);
  const { now } = clock;
  if (encodeInto(destination.writer.begin(), line, bound, context, settings))
    destination.commit(line.level, now);
  else destination.writeAt(line.level, plainText(line, bound, context, settings, time));
  writePostponed();
}

/** The same line as a string. Whoever sends it has to call `writePostponed` afterwards. */
export function lineText(
  given: PinoLine,
  bound: Encoded,
  settings: LoggerSettings,
  time: string,
): string {
  const line = preparedLine(given, settings);
  const context = contextFor(settings);
  if (isEncoding() || time !== clock.text) return plainText(line, bound, context, settings, time);
  scratch ??= new LineBuffer();
  return encodeInto(scratch, line, bound, context, settings)
    ? (scratch.take() as Buffer).toString()
    : plainText(line, bound, context, settings, time);
}
