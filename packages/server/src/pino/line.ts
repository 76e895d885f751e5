// From a log call's fields and message to a line at its destination.

import { LineBuffer } from '@emojilog/delivery';
import {
  afterEncoding,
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
import { type Family, type LoggerSettings, METADATA } from './settings.js';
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
function prepared(
  fields: Fields,
  { serializers, serializedKeys, redactions }: LoggerSettings,
  errorKey?: string,
): Fields {
  let copy = fields;
  for (let i = 0; i < serializedKeys.length; i++) {
    const key = serializedKeys[i] as string;
    if (fields[key] === undefined || !Object.hasOwn(fields, key)) continue;
    const serializer = serializers[key] ?? (key === errorKey ? serializers.err : undefined);
    if (!serializer) continue;
    if (copy === fields) copy = copyFields({}, fields);
    copy[key] = serializer(fields[key]);
  }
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

function readClock({ time }: Family): void {
  const now = Date.now();
  const isUsual = time === stdTimeFunctions.epochTime;
  if (isUsual && now === clock.now && clock.source === time) return;
  const text = isUsual ? `,"time":${now}` : time();
  if (text !== clock.text) clock.encoded = new Fragment(text);
  clock.now = now;
  clock.text = text;
  clock.source = time;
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

/** A destination that asks for it is told of the call first. */
function sendText(
  text: string,
  given: PinoLine,
  time: string,
  logger: object,
  { destination, options }: Family,
): void {
  if ((destination as { [METADATA]?: boolean })[METADATA]) {
    const lastTime = time.slice(time.indexOf(':') + 1);
    Object.assign(destination, {
      lastLevel: given.level,
      lastObj: given.fields ?? {},
      lastMsg: given.msg,
      lastTime,
      lastLogger: logger,
    });
  }
  destination.write(options.hooks?.streamWrite ? options.hooks.streamWrite(text) : text);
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

/** The hot path: encodes one line, into the buffer of the destination's writer if it has one. */
export function writeLine(
  given: PinoLine,
  bound: Encoded,
  settings: LoggerSettings,
  logger: object,
): void {
  const { family, redactions } = settings;
  const line = preparedLine(given, settings);
  let context = layersOf(undefined);
  if (context && redactions.length) context = context.map((layer) => censored(layer, redactions));
  readClock(family);
  const { now, text: time } = clock;
  if (isEncoding()) {
    // A getter logs while another line is half encoded.
    const text = plainText(line, bound, context, settings, time);
    afterEncoding(() => sendText(text, given, time, logger, family));
    return;
  }
  const writer = family.direct?.writer;
  scratch ??= new LineBuffer();
  const isEncoded = encodeInto(writer ? writer.begin() : scratch, line, bound, context, settings);
  if (writer && isEncoded) family.direct?.commit(line.level, now);
  else {
    const text = isEncoded
      ? (scratch.take() as Buffer).toString()
      : plainText(line, bound, context, settings, time);
    if (writer) family.direct?.writeAt(line.level, text);
    else sendText(text, given, time, logger, family);
  }
  writePostponed();
}
