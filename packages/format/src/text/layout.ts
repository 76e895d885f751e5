import {
  checkChoice,
  Digits,
  duration,
  type Entry,
  escapeText,
  type Fields,
  firstFrame,
  hasFields,
  isTime,
  size,
  unitOf,
} from '@emojilog/log/internal';
import { topics } from '@emojilog/topics';
import type { Style } from './style.js';
import { type TimeStyle, timeFormatter } from './time.js';

export const STACK_STYLES = ['message', 'peek', 'full'] as const;
type StackStyle = (typeof STACK_STYLES)[number];

export interface LayoutOptions {
  /** `false` hides that part. */
  ts?: boolean;
  topic?: boolean;
  ns?: boolean;
  data?: boolean;
  /** How much of an error to show. `'peek'` by default; `true` is `'full'`. */
  stack?: boolean | StackStyle;
  /** `false` shows `ts`, `ms` and `bytes` fields as plain numbers. */
  units?: boolean;
  time?: TimeStyle;
  /** Shows times in UTC. */
  utc?: boolean;
  /** Puts each field on a line of its own. */
  expand?: boolean;
}

export const LAYOUT_OPTIONS = 'ts topic ns data stack units time utc expand color';

/** Terminals draw two of the emoji narrow, so those take a blank. */
export const ICONS = new Map<unknown, string>(
  Object.entries(topics).map(([topic, emoji]) => [
    topic,
    topic === 'warn' || topic === 'timing' ? `${emoji} ` : emoji,
  ]),
);

/** A value that has been seen, in a style's notation. */
function showValue(value: unknown, style: Style): string {
  if (typeof value === 'string') return style.string(value);
  if (value === null || value === undefined) return style.nothing(String(value));
  if (typeof value !== 'object' || value instanceof Digits) return style.number(String(value));
  const { punctuation, comma, padding } = style;
  let text = '';
  if (Array.isArray(value)) {
    for (const item of value) text += (text && comma) + showValue(item, style);
    return punctuation('[') + text + punctuation(']');
  }
  for (const key of Object.keys(value)) {
    text +=
      (text && comma) +
      style.innerKey(key) +
      style.colon +
      showValue((value as Fields)[key], style);
  }
  return text ? punctuation('{') + padding + text + padding + punctuation('}') : punctuation('{}');
}

const showLine = (line: string): string =>
  escapeText(line.replace(/^\t+/, (tabs) => '    '.repeat(tabs.length)));

function showStack(stack: string, how: StackStyle, style: Style): string {
  const [title = '', ...rest] = stack.includes('\n') ? stack.trimEnd().split(/\r?\n/) : [stack];
  const head = style.errorTitle(escapeText(title));
  if (how === 'message' || !rest.length) return head;
  if (how === 'peek') return `${head} ${style.faint(escapeText(firstFrame(rest) as string))}`;
  const lines = rest.map(showLine).map((line) => (line.startsWith('  ') ? line : `    ${line}`));
  return [head, ...lines.map(style.faint)].join('\n');
}

const given = (value: unknown): boolean => value !== undefined && value !== null && value !== '';

/** A string without quotes; anything else as a value. */
export const showText = (value: unknown, style: Style): string =>
  typeof value === 'string' ? escapeText(value) : showValue(value, style);

/** An entry's error after the lead, and each of its causes on a line of its own. */
export function showError(
  { stack, cause }: Partial<Entry>,
  how: StackStyle,
  style: Style,
  lead: string,
): string {
  const show = (text: unknown): string =>
    typeof text === 'string' ? showStack(text, how, style) : showValue(text, style);
  let text = given(stack) ? lead + show(stack) : '';
  if (!given(cause)) return text;
  for (const one of typeof cause === 'string' ? cause.split('\ncaused by ') : [cause]) {
    text += `\n  ${style.punctuation('caused by')} ${show(one)}`;
  }
  return text;
}

export function stackStyleOf({ stack = 'peek' }: LayoutOptions): StackStyle | false {
  return stack === true ? 'full' : stack && checkChoice('stack', stack, STACK_STYLES);
}

/** One top-level field, as `key=value` or with its unit. */
export function showField(
  key: string,
  value: unknown,
  style: Style,
  options: LayoutOptions,
): string {
  const numeric = value instanceof Digits && String(value).length < 16 ? Number(value) : value;
  const asked = options.units !== false && isTime(numeric) && unitOf(key);
  if (!asked) return `${style.key(escapeText(key))}=${showValue(value, style)}`;
  const label = asked.rest && `${style.key(escapeText(asked.rest))}=`;
  if (asked.unit === 'ts') return label + style.date(numeric, options.utc === true);
  const [amount, unit] = (asked.unit === 'ms' ? duration : size)(numeric);
  return label + style.number(amount) + unit;
}

/** A text of several lines under its key. It is indented, so that no line can pass for an entry. */
function showLines(key: string, text: string, style: Style): string {
  const lines = text.replace(/\r?\n$/, '').split(/\r?\n/);
  return `${style.key(escapeText(key))}=${lines.map((line) => `\n      ${showLine(line)}`).join('')}`;
}

/** Makes the function that turns an entry, once seen, into text without the final newline. */
export function createLayout(
  style: Style,
  options: LayoutOptions,
): (entry: Partial<Entry>) => string {
  const time = timeFormatter(options.time ?? style.defaultTime, options.utc === true);
  const stackStyle = stackStyleOf(options);
  const gap = options.expand ? '\n    ' : ' ';
  const text = (value: unknown): string => showText(value, style);

  const field = (key: string, value: unknown): string =>
    options.expand && typeof value === 'string' && value.includes('\n')
      ? showLines(key, value, style)
      : showField(key, value, style, options);

  // Every part brings the blank before it, and the first of those is cut off at the end.
  return (entry) => {
    const { ts, topic, ns, msg, data, src } = entry;
    let line = '';
    if (options.ts !== false && given(ts))
      line += ` ${style.faint(isTime(ts) ? time(ts) : text(ts))}`;
    if (options.topic !== false && given(topic)) line += ` ${ICONS.get(topic) ?? text(topic)}`;
    if (options.ns !== false && given(ns)) line += ` ${style.ns(text(ns))}`;
    if (given(msg)) line += ` ${text(msg)}`;
    if (options.data !== false && data !== undefined) {
      if (!hasFields(data)) line += ` ${showValue(data, style)}`;
      else for (const key of Object.keys(data)) line += gap + field(key, data[key]);
    }
    if (src?.file)
      line += gap + style.faint(escapeText(`(${src.file}${src.line ? `:${src.line}` : ''})`));
    if (stackStyle) line += showError(entry, stackStyle, style, gap);
    return line.slice(1);
  };
}
