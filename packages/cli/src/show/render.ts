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
import { consoleOutput, type Entry, escapeText } from '@emojilog/log/internal';
import {
  type Found,
  forFlag,
  type Item,
  jsonLine,
  memoize,
  sourceNameOf,
  withoutColor,
} from '@emojilog/reader';
import type { ComputedParts } from '@emojilog/scanner';
import type { Options } from '../arguments/options.js';
import { showPlain } from './plain.js';

const LABEL_COLORS: Color[] = ['cyan', 'magenta', 'green', 'yellow', 'blue', 'red'];

function consoleLayout({ layout, color }: Options): (entry: Found) => string {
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

const styleOf = (format: Options['format'], color: boolean): Style =>
  format === 'basic' ? basicStyle : fancyStyle(color);

async function layoutOf(options: Options): Promise<(entry: Found) => string> {
  const { pattern, color, layout } = options;
  if (pattern !== undefined) {
    const { default: width } = await import('fast-string-width');
    return forFlag('--pattern', () =>
      compilePattern(pattern, { color, utc: layout.utc === true, width }),
    );
  }
  if (options.format === 'console') return consoleLayout(options);
  return createLayout(styleOf(options.format, color), layout);
}

/** What marks each file's lines: its name, with the folder only where names are alike. More files may come. */
function labeller(files: string[], color: boolean): (source: string) => string {
  const sources = files.map(sourceNameOf);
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
function uncolored(entry: Found): Found {
  const { msg } = entry;
  return typeof msg === 'string' && msg.includes('\x1b')
    ? { ...entry, msg: withoutColor(msg) }
    : entry;
}

/** How items become text. */
export interface Renderer {
  /** With the newline. */
  render(item: Item): string;
  /** Set if nothing in the text depends on a value but the value's own text, and these two. */
  parts?: ComputedParts;
}

function partsOf({ format, pattern, layout, color }: Options): Renderer['parts'] {
  if (pattern !== undefined || format === 'console' || layout.time === 'delta') return undefined;
  const style = styleOf(format, color);
  return {
    time: timeFormatter(layout.time ?? style.defaultTime, layout.utc === true),
    field: (key, value) => showField(key, value, style, layout),
  };
}

export async function createRenderer(options: Options): Promise<Renderer> {
  if (options.format === 'json')
    return { render: (item) => `${jsonLine(item)}\n`, parts: { time: String, isJson: true } };
  const layout = await layoutOf(options);
  const labelFor = labeller(options.files, options.color);
  function render({ entry, text, source }: Item): string {
    let line = text && showPlain(text, options.color);
    if (entry)
      line +=
        layout(uncolored(entry)) ||
        (Object.values(entry).every((part) => part === undefined) ? '{}' : '');
    if (source === undefined) return `${line}\n`;
    const label = labelFor(source);
    return `${label}${line.replaceAll('\n', () => `\n${label}`)}\n`;
  }
  return { render, parts: partsOf(options) };
}
