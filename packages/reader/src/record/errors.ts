import { type Fields, hasFields } from '@emojilog/log/internal';
import { textOrJson } from '../json-line.js';
import { Extractor } from './extractor.js';
import { asText, type Place, placeOf } from './fields.js';
import { type Candidates, candidatesOf } from './names.js';
import { framesText, hasTraceback, type Trace, tracebackIn, traceOf } from './traces.js';

/** A message of more parts is only looked for whole, so that the time stays linear. */
const MOST_PARTS = 16;

function asTrace(value: unknown, { path }: Place): string | undefined {
  const text = Array.isArray(value) ? framesText(value) : asText(value);
  // Words under `stack` are more likely a deployment than a trace.
  const looksIt = text && (/[ \t:]/.test(text) || /trace/i.test(path.at(-1) as string));
  return looksIt ? text : undefined;
}

const asMessage = (value: unknown): string | undefined => asText(value) || undefined;

function tells(trace: string | undefined, text: string): boolean {
  const parts = text.split(': ', MOST_PARTS + 1);
  return (parts.length > MOST_PARTS ? [text] : parts).every((part) => trace?.includes(part));
}

/** Takes another logger's error out of its record. What else the error has stays among the data. */
export function takeError(extractor: Extractor, found: Candidates): Trace {
  if (!found.trace.length && !found.error.length) return {};
  const listed = takeExceptionList(extractor, found.error);
  if (listed) return listed;
  const isAlone = !found.trace.length && !found.type.length && !found.cause.length;
  const trace = extractor.take('stack', found.trace, asTrace);
  const message = extractor.take('stack', found.error, asMessage, isAlone ? 'line' : 'decision');
  if (trace === undefined && message === undefined) return {};
  const complete = message === undefined || tells(trace, message);
  // A type that the text will not show stays a field.
  const type = extractor.take('stack', found.type, (value) =>
    typeof value === 'string' && (!complete || tells(trace, value)) ? value : undefined,
  );
  const title = complete ? undefined : [type, message].filter(Boolean).join(': ');
  const error = traceOf([title, trace].filter(Boolean).join('\n'));
  error.cause ??= takeCause(extractor, found.cause);
  return error;
}

/** A cause's other fields, such as its code, stay in the data. */
function takeCause(extractor: Extractor, places: Place[]): string | undefined {
  for (const place of places) {
    if (!hasFields(extractor.peek(place))) continue;
    const inner = new Extractor({ err: place.value });
    const { stack, cause } = takeError(inner, candidatesOf(inner.fields));
    if (stack === undefined) continue;
    for (const { from } of inner.aliases)
      extractor.move([...place.path, ...from.slice(1)], ['cause']);
    return cause === undefined ? stack : `${stack}\ncaused by ${cause}`;
  }
  return undefined;
}

/** Loguru has the traceback only in `text`, the rendered line, which otherwise repeats the record. */
export function takeLoguruError(extractor: Extractor): Trace | undefined {
  extractor.move(['text'], ['msg']);
  const text = hasFields(extractor.ask('record.exception')) && asText(extractor.ask('text'));
  if (!text || !hasTraceback(text)) return undefined;
  extractor.move(['text'], ['stack']);
  extractor.move(['record', 'exception'], ['stack']);
  return traceOf(tracebackIn(text));
}

/** structlog's `dict_tracebacks`: the exception and its causes, each with its frames from the outermost on. */
function takeExceptionList(extractor: Extractor, places: Place[]): Trace | undefined {
  const isException = (one: unknown): boolean => hasFields(one) && 'exc_type' in one;
  const lists = places.filter(
    ({ value }) => Array.isArray(value) && value.length && value.every(isException),
  );
  return extractor.take('stack', lists, (list) => {
    const texts = (list as Fields[]).map(({ exc_type, exc_value, frames }) =>
      [
        `${textOrJson(exc_type)}: ${textOrJson(exc_value ?? '')}`,
        Array.isArray(frames) && framesText(frames.toReversed()),
      ]
        .filter(Boolean)
        .join('\n'),
    );
    return traceOf(texts.join('\ncaused by '));
  });
}

/** GELF has the stack, if there is one, in `full_message`, often after the message again. */
export function takeGelfError(extractor: Extractor): Trace | undefined {
  const place = placeOf(extractor.fields, 'full_message');
  return extractor.take('stack', place ? [place] : [], (text) => {
    if (typeof text !== 'string' || !/\n\s+(at|File) /.test(text)) return undefined;
    const title = text.search(/^[\w$.]*(Error|Exception)\b/m);
    return traceOf(hasTraceback(text) ? tracebackIn(text) : text.slice(Math.max(title, 0)));
  });
}

/** tslog 4 numbers a call's arguments, and marks an error among them by `nativeError`. */
export function takeTslogError(extractor: Extractor): Trace | undefined {
  const { fields: record } = extractor;
  const key = Object.keys(record).find(
    (name) => hasFields(record[name]) && 'nativeError' in record[name],
  );
  if (key === undefined && !('nativeError' in record)) return undefined;
  const error = (key === undefined ? record : extractor.ask(key)) as Fields;
  const { name, message, stack } = error;
  for (const part of ['name', 'message', 'stack', 'nativeError']) {
    if (!(part in error)) continue;
    if (key === undefined) extractor.ask(part);
    extractor.move(key === undefined ? [part] : [key, part], ['stack']);
  }
  return {
    stack: [
      `${asText(name) ?? 'Error'}: ${asText(message) ?? ''}`,
      Array.isArray(stack) && framesText(stack),
    ]
      .filter(Boolean)
      .join('\n'),
  };
}
