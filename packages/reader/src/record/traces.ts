// Errors as other languages write them, in our form: the title first, then the innermost frame.

import { type Fields, hasFields, isObject } from '@emojilog/log/internal';
import { asText } from './fields.js';

export interface Trace {
  stack?: string;
  cause?: string;
}

const PYTHON_START = 'Traceback (most recent call last):';
const PYTHON_LINK =
  /\n+(?:The above exception was the direct cause of the following exception|During handling of the above exception, another exception occurred):\n+/;

function turnAround(traceback: string): string {
  const frames: string[][] = [];
  const title: string[] = [];
  for (const line of traceback.trimEnd().split('\n')) {
    if (line === PYTHON_START) continue;
    if (title.length || (line && !/^[\s>]/.test(line))) title.push(line);
    else if (/^[\s>]\s*File /.test(line) || !frames.length) frames.push([line]);
    else frames.at(-1)?.push(line);
  }
  return [...title, ...frames.reverse().flat()].join('\n');
}

export const hasTraceback = (text: string): boolean => text.includes(`${PYTHON_START}\n`);

/** An error's text, parted into its own stack and those of its causes. */
export function traceOf(text: string): Trace {
  let parts = text.split(/\n[cC]aused by:? /);
  if (text.startsWith(`${PYTHON_START}\n`))
    parts = text.split(PYTHON_LINK).map(turnAround).reverse();
  const [stack, ...causes] = parts;
  return causes.length ? { stack, cause: causes.join('\ncaused by ') } : { stack };
}

/** From the first traceback in a text on. */
export const tracebackIn = (text: string): string => text.slice(text.indexOf(PYTHON_START));

/** A frame that was logged as an object, as by Log4j, tslog, zerolog and PHP. */
function frameLine(frame: Fields): string | undefined {
  const first = (...keys: string[]): string =>
    keys
      .map((key) => frame[key])
      .find((value) => value && !isObject(value))
      ?.toString() ?? '';
  const name = [
    first('class', 'Class', 'className'),
    first('method', 'methodName', 'function', 'Function', 'func', 'name'),
  ];
  const line = first('line', 'Line', 'lineNumber', 'lineno');
  const file = first('fullFilePath', 'file', 'File', 'fileName', 'filename', 'source');
  const place = line ? `${file}:${line}` : file;
  return file || name.some(Boolean)
    ? `    at ${name.filter(Boolean).join('.')} (${place})`
    : undefined;
}

/** A list of lines or frames as one text. */
export function framesText(list: unknown[]): string | undefined {
  const lines = list.map((frame) => (hasFields(frame) ? frameLine(frame) : asText(frame)));
  return lines.length && !lines.includes(undefined) ? lines.join('\n') : undefined;
}

/** The title and the frames of an error whose stack came as lines, which may start with other text. */
export function errorIn(msg: string, lines: string[]): { title?: string; frames: string[] } {
  const text = [msg, ...lines].join('\n');
  const all = hasTraceback(text) ? (traceOf(tracebackIn(text)).stack as string).split('\n') : lines;
  const named = all.findIndex((line) => /^[\w$.]*(Error|Exception)\b/.test(line));
  if (named >= 0) return { title: all[named], frames: all.slice(named + 1) };
  return /^\s/.test(all[0] ?? '') ? { frames: all } : { title: all[0], frames: all.slice(1) };
}
