import { type Entry, hasFields, isObject, isTime } from '@emojilog/log/internal';
import { type Level, severity } from '@emojilog/topics';
import { COLORS, type Color, painter } from '../text/color.js';
import { ICONS, showError, showField, showText, stackStyleOf } from '../text/layout.js';
import { fancyStyle } from '../text/style.js';
import { dateFormatter } from './date.js';

/** Gives a piece of an entry's line, safe to print. */
export type Piece = (entry: Partial<Entry>) => string;
type Modifier = (text: string, entry: Partial<Entry>) => string;

export interface Look {
  color: boolean;
  utc: boolean;
  /** Columns on a terminal. Handed in, because its library is slow to load. */
  width(text: string): number;
}

const PLAIN = fancyStyle(false);
const SEVERITY_COLORS: Record<Level, Color> = {
  trace: 'dim',
  debug: 'dim',
  info: 'green',
  warn: 'yellow',
  error: 'red',
  fatal: 'alarm',
};

export function show(value: unknown): string {
  if (value === undefined || value === null) return '';
  return showText(value, PLAIN);
}

function pieceOf(name: string, argument: string | undefined, { utc }: Look): Piece {
  if (name === 'time') {
    const format = dateFormatter(argument ?? 'iso', utc);
    return ({ ts }) => (isTime(ts) ? format(ts) : show(ts));
  }
  if (name === 'error') {
    const how = stackStyleOf({ stack: argument as 'peek' }) || 'peek';
    return (entry) => showError(entry, how, PLAIN, '');
  }
  if (argument !== undefined)
    throw new TypeError(`{${name}} takes no ":${argument}"; modifiers follow a |`);
  if (name === 'level') return severity;
  if (name === 'emoji') return ({ topic }) => ICONS.get(topic) ?? '';
  if (name === 'data') {
    return ({ data }) =>
      hasFields(data)
        ? Object.keys(data)
            .map((key) => showField(key, data[key], PLAIN, { utc }))
            .join(' ')
        : show(data);
  }
  if (!/^((ts|ns|topic|msg|stack|cause)|(data|src)(\.[^.]+)+)$/.test(name)) {
    throw new TypeError(
      `Unknown placeholder {${name}}: use time, level, emoji, topic, ns, msg, data, data.<path>, error or src.file`,
    );
  }
  const path = name.split('.');
  return (entry) =>
    show(
      path.reduce<unknown>(
        (value, key) => (isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined),
        entry,
      ),
    );
}

function modifierOf(name: string, { color, width: widthOf }: Look): Modifier {
  const [, side, width] = /^([<>])(\d{1,3})$/.exec(name) ?? [];
  if (side) {
    return (text) => {
      const blanks = ' '.repeat(Math.max(0, Number(width) - widthOf(text)));
      return side === '<' ? text + blanks : blanks + text;
    };
  }
  if (name.startsWith('or:')) return (text) => text || name.slice(3);
  if (name === 'upper')
    return (text) =>
      text.replace(/\x1b\[[\d;]*m|[^\x1b]+/g, (part) =>
        part[0] === '\x1b' ? part : part.toUpperCase(),
      );
  if (name === 'escape') return (text) => text.replace(/["\\]/g, '\\$&');
  if (name === 'severity')
    return (text, entry) => text && painter(SEVERITY_COLORS[severity(entry)], color)(text);
  if (Object.hasOwn(COLORS, name)) return (text) => text && painter(name as Color, color)(text);
  throw new TypeError(
    `Unknown modifier "${name}": use <N, >N, or:text, upper, escape, severity or ${Object.keys(COLORS).join(', ')}`,
  );
}

/** Reads `{time:HH:mm} {level|upper|<5} {msg}`. `{{` and `}}` are braces. */
export function compileTemplate(template: string, look: Look): Piece {
  const pieces = [...template.matchAll(/\{\{|\}\}|\{([^{}]*)\}|[^{}]+|[{}]/g)].map(
    ({ 0: text, 1: inside, index }): Piece => {
      if (text === '{' || text === '}')
        throw new TypeError(
          `Unmatched ${text} at character ${index + 1} of the pattern: write ${text}${text} for a brace`,
        );
      if (inside === undefined)
        return () => (text === '{{' || text === '}}' ? text.slice(1) : text);
      const [head = '', ...names] = inside.split('|');
      const [name = '', argument] = head.split(/:(.*)/s);
      const piece = pieceOf(name.trim(), argument, look);
      const modifiers = names.map((modifier) => modifierOf(modifier, look));
      return (entry) => modifiers.reduce((shown, modify) => modify(shown, entry), piece(entry));
    },
  );
  return (entry) =>
    pieces
      .map((piece) => piece(entry))
      .join('')
      .trimEnd();
}
