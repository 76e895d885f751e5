import { basename } from 'node:path';
import { formatWithOptions } from 'node:util';
import {
  basicStyle,
  type Color,
  compilePattern,
  createLayout,
  fancyStyle,
  painter,
  type Style,
  showField,
  timeFormatter,
} from '@emojilog/format/internal';
import {
  consoleOutput,
  type Entry,
  escapeText,
  type Fields,
  hasFields,
  put,
} from '@emojilog/log/internal';
import {
  type EntryParts,
  forOption,
  isTextLine,
  jsonLine,
  type LogRecord,
  type MaskedRecord,
  memoize,
  shownEntryOf,
  withoutColor,
} from '@emojilog/reader';
import type { ComputedParts } from '@emojilog/scanner';
import type { Display } from './display.js';
import { showPlain } from './plain.js';
import { asRequestLine, isRequestLine } from './request-line.js';

const LABEL_COLORS: Color[] = ['cyan', 'magenta', 'green', 'yellow', 'blue', 'red'];

function consoleLayout({ layout, color }: Display): (entry: EntryParts) => string {
  let text = '';
  const output = consoleOutput({
    ...layout,
    time: timeFormatter(layout.time ?? 'clock', layout.utc === true),
    log(...values) {
      text = formatWithOptions(
        { colors: color, depth: null, maxArrayLength: null, maxStringLength: null },
        ...values,
      );
    },
  });
  return (entry) => {
    output.write({ ...entry, ts: typeof entry.ts === 'number' ? entry.ts : Number.NaN } as Entry);
    const lines = text.trimStart().split('\n');
    return lines
      .map((line, i) => (i && !line.startsWith(' ') ? ' ' : '') + showPlain(line, color))
      .join('\n');
  };
}

const styleOf = (format: Display['format'], color: boolean): Style =>
  format === 'basic' ? basicStyle : fancyStyle(color);

async function layoutOf(display: Display): Promise<(entry: EntryParts) => string> {
  const { pattern, color, layout } = display;
  if (pattern !== undefined) {
    const { default: width } = await import('fast-string-width');
    return forOption('pattern', () =>
      compilePattern(pattern, { color, utc: layout.utc === true, width }),
    );
  }
  if (display.format === 'console') return consoleLayout(display);
  return createLayout(styleOf(display.format, color), layout);
}

/** What marks each file's lines: its name, with the folder only where names are alike. More files may come. */
function labeller(names: string[], color: boolean): (source: string) => string {
  const sources = [...names];
  const isShort = new Set(sources.map((file) => basename(file))).size === sources.length;
  const nameOf = (source: string): string => escapeText(isShort ? basename(source) : source);
  const width = Math.max(0, ...sources.map((source) => nameOf(source).length));
  return memoize((source) => {
    if (!sources.includes(source)) sources.push(source);
    const paint = painter(
      LABEL_COLORS[sources.indexOf(source) % LABEL_COLORS.length] as Color,
      color,
    );
    return `${paint(`${nameOf(source).padEnd(width)} |`)} `;
  });
}

/** A program may colour its message. Those codes would only be shown as escapes. */
function uncolored(entry: EntryParts): EntryParts {
  const { msg } = entry;
  return typeof msg === 'string' && msg.includes('\x1b')
    ? { ...entry, msg: withoutColor(msg) }
    : entry;
}

/** How records become text. */
export interface Renderer {
  /** With the newline. */
  render(record: MaskedRecord): string;
  /** Set if nothing in the text depends on a value but the value's own text, and these two. */
  parts?: ComputedParts;
}

function partsOf({ format, pattern, layout, color }: Display): Renderer['parts'] {
  if (pattern !== undefined || format === 'console' || layout.time === 'delta') return undefined;
  const style = styleOf(format, color);
  return {
    time: timeFormatter(layout.time ?? style.defaultTime, layout.utc === true),
    field: (key, value) => showField(key, value, style, layout),
  };
}

/** The entry as a person sees it: without what its logger adds to every line. */
export function withoutNoise(record: LogRecord): EntryParts {
  const [entry, { noise }] = [shownEntryOf(record), record.conventions];
  if (!hasFields(entry.data) || !noise.some((key) => key in entry.data)) return entry;
  const data: Fields = {};
  for (const key of Object.keys(entry.data))
    if (!noise.includes(key)) put(data, key, entry.data[key]);
  return { ...entry, data };
}

/** `sources` are the names of the inputs. */
export async function createRenderer(display: Display, sources: string[]): Promise<Renderer> {
  const { format, color, all, pattern } = display;
  if (format === 'json')
    return { render: (record) => `${jsonLine(record)}\n`, parts: { time: String, isJson: true } };
  const layout = await layoutOf(display);
  const labelFor = labeller(sources, color);
  const entryOf = all || pattern !== undefined ? shownEntryOf : withoutNoise;
  const showsGist = (record: LogRecord): boolean =>
    display.isTerminal &&
    entryOf === withoutNoise &&
    record.conventions.noise.length > 0 &&
    isRequestLine(record.entry);
  function lineOf(record: MaskedRecord): string {
    if (isTextLine(record)) return showPlain(record.entry.msg ?? '', color);
    const entry = showsGist(record) ? asRequestLine(entryOf(record)) : entryOf(record);
    const text =
      layout(uncolored(entry)) ||
      (Object.values(entry).every((part) => part === undefined) ? '{}' : '');
    return record.prefix ? showPlain(record.prefix, color) + text : text;
  }
  function render(record: MaskedRecord): string {
    if (record.source === undefined) return `${lineOf(record)}\n`;
    const label = labelFor(record.source);
    return `${label}${lineOf(record).replaceAll('\n', () => `\n${label}`)}\n`;
  }
  const parts = partsOf(display);
  return { render, parts: parts && { ...parts, needsRecord: showsGist } };
}
