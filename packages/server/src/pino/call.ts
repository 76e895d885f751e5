// A log call takes pino's three steps, since companions replace the later two and count the frames of the
// stack: the method sorts the arguments, `write` adds the mixin and sends the line, and `asJson` makes it.

import { afterEncoding, isEncoding, writePostponed } from '@emojilog/format/internal';
import { type Fields, host, isObject, report } from '@emojilog/log/internal';
import { censored } from '../levels/fields.js';
import { Destination } from './destination.js';
import { lineText, timeText, writeLine } from './line.js';
import { handBack, maskedFields, maskedMessage } from './masked-call.js';
import { needsWholeCall } from './multistream.js';
import {
  AS_JSON,
  BOUND,
  MERGE_MIXIN,
  MIXIN,
  SETTINGS,
  type Self,
  STREAM,
  THRESHOLD,
  WRITE,
} from './parts.js';
import { printf } from './printf.js';
import { stdSerializers } from './serializers.js';
import type { LoggerSettings } from './settings.js';
import { METADATA } from './symbols.js';
import type { DestinationStream, LogFn } from './types.js';

/** Sentry listens here. */
const channel = host?.getBuiltinModule('node:diagnostics_channel').tracingChannel?.('pino_asJson');
const isTraced = (): boolean =>
  channel !== undefined &&
  (channel.start.hasSubscribers || channel.end.hasSubscribers || channel.error.hasSubscribers);

/** Tools such as pino-caller find the program's frame by skipping those that mention pino's folder. */
function asPinosFrame<Step extends (...args: never[]) => unknown>(name: string, step: Step): Step {
  return Object.defineProperty(step, 'name', { value: `${name} (for node_modules/pino)` });
}

export const isOn = (logger: Self, level: number): boolean =>
  logger[THRESHOLD] !== Infinity && logger[SETTINGS].family.isEnabled(level, logger[THRESHOLD]);

function messageOf(
  format: unknown,
  args: unknown[],
  from: number,
  settings: LoggerSettings,
): unknown {
  const { msgPrefix, redactions, family } = settings;
  const text =
    msgPrefix === undefined || format === undefined || format === null
      ? format
      : msgPrefix + format;
  if (args.length <= from) return text;
  return printf(text, args.slice(from), (value) =>
    family.plain.stringify(censored(value, redactions)),
  );
}

/** `null` and `undefined` hold the place of the fields, unless `null` is all that there is. */
function messageIn(args: unknown[], settings: LoggerSettings): unknown {
  const first = args[0];
  const hasPlace =
    first === undefined || (typeof first === 'object' && (first !== null || args.length > 1));
  return hasPlace ? messageOf(args[1], args, 2, settings) : messageOf(first, args, 1, settings);
}

/** A request or a response in the place of the fields goes under its usual key. */
function fieldsIn(first: unknown): Fields | null {
  if (!isObject(first)) return null;
  if (first.method && first.headers && first.socket) return stdSerializers.mapHttpRequest(first);
  return typeof first.setHeader === 'function' ? stdSerializers.mapHttpResponse(first) : first;
}

export function asJson(
  this: Self,
  fields: Fields,
  msg: unknown,
  level: number,
  time: string,
): string {
  const settings = this[SETTINGS];
  if (!channel || !isTraced()) return lineText({ level, fields, msg }, this[BOUND], settings, time);
  const masked = maskedFields(fields, settings);
  const call = { instance: this, arguments: [masked, maskedMessage(msg, settings), level, time] };
  try {
    return channel.traceSync(() => {
      handBack(masked, fields);
      return lineText({ level, fields, msg }, this[BOUND], settings, time);
    }, call);
  } finally {
    handBack(masked, fields);
  }
}

/** A destination that asks for it is told of the call first. */
function send(
  logger: Self,
  line: string,
  fields: Fields,
  msg: unknown,
  level: number,
  time: string,
): void {
  const [stream, settings] = [logger[STREAM], logger[SETTINGS]];
  if (needsWholeCall(stream))
    Object.assign(stream, {
      lastLevel: level,
      lastObj: maskedFields(fields, settings),
      lastMsg: maskedMessage(msg, settings),
      lastTime: time.slice(time.indexOf(':') + 1),
      lastLogger: logger,
    });
  else if (METADATA in stream) Object.assign(stream, { lastLevel: level });
  const { streamWrite } = settings.family.hooks;
  const text = streamWrite ? streamWrite(line) : line;
  if (stream instanceof Destination) stream.writeAt(level, text);
  else stream.write(text);
  writePostponed();
}

function write(
  this: Self,
  given: Fields | null | undefined,
  givenMsg: unknown,
  level: number,
): void {
  const settings = this[SETTINGS];
  const { family } = settings;
  const { errorKey } = family;
  let fields = given instanceof Error ? { [errorKey]: given } : (given ?? undefined);
  let msg = givenMsg;
  if (msg === undefined && fields && fields[family.messageKey] === undefined && fields[errorKey])
    msg = (fields[errorKey] as Error).message;
  const mixin = this[MIXIN];
  if (mixin) {
    const own = fields ?? {};
    const [mixedIn, merge] = [mixin(own, level, this as never), this[MERGE_MIXIN]];
    fields = (merge ? merge(own, mixedIn) : Object.assign(mixedIn ?? {}, own)) as Fields;
  }
  const stream = this[STREAM];
  // A getter may log while another line is half encoded.
  const mustWait = isEncoding();
  const needsText = mustWait || family.hooks.streamWrite || this[AS_JSON] !== asJson || isTraced();
  if (stream instanceof Destination && !needsText)
    writeLine({ level, fields, msg }, this[BOUND], settings, stream);
  else {
    const [all, time] = [fields ?? {}, timeText(family)];
    const line = this[AS_JSON](all, msg, level, time);
    if (mustWait) sendLater(this, line, all, msg, level, time);
    else send(this, line, all, msg, level, time);
  }
}

function sendLater(...call: Parameters<typeof send>): void {
  afterEncoding(() => send(...call));
}

export const STEPS = { [WRITE]: asPinosFrame('write', write), [AS_JSON]: asJson };

/** The program may be about to end, and a destination that cannot flush must not get in its way. */
function flushNow(destination: DestinationStream & { flushSync?(): void }): void {
  try {
    destination.flushSync?.();
  } catch (error) {
    report('could not flush after a fatal line', error);
  }
}

/** A method that is passed on without its logger, as in `list.forEach(log.debug)`, acts for `owner`. */
export function methodFor(label: string, level: number, owner: Self): LogFn {
  const afterHook = asPinosFrame(label, function (this: Self, ...args: unknown[]): void {
    this[WRITE](fieldsIn(args[0]), messageIn(args, this[SETTINGS]), level);
  });
  return asPinosFrame(label, function (this: Self | undefined, ...args: unknown[]): void {
    const logger = this?.[THRESHOLD] === undefined ? owner : this;
    if (!isOn(logger, level)) return;
    const settings = logger[SETTINGS];
    const { logMethod } = settings.family.hooks;
    if (logMethod) logMethod.call(logger, args, afterHook, level);
    else logger[WRITE](fieldsIn(args[0]), messageIn(args, settings), level);
    if (label === 'fatal') flushNow(logger[STREAM]);
  });
}
