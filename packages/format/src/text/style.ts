import { escapeJson, escapeText } from '@emojilog/log/internal';
import { type Paint, painter, unpainted } from './color.js';
import { dateAndTime, type TimeStyle } from './time.js';

/** All that tells one text format from another. The layout is the same. */
export interface Style {
  defaultTime: TimeStyle;
  faint: Paint;
  ns: Paint;
  key: Paint;
  number: Paint;
  errorTitle: Paint;
  punctuation: Paint;
  /** Escapes and quotes. */
  string(text: string): string;
  innerKey(text: string): string;
  nothing: Paint;
  date(ts: number, utc: boolean): string;
  comma: string;
  colon: string;
  /** What stands inside the braces of an object. */
  padding: string;
}

const NOT_PLAIN = /[^ -&(-~]/;

export function fancyStyle(color: boolean): Style {
  const green = painter('green', color);
  const yellow = painter('yellow', color);
  const magenta = painter('magenta', color);
  return {
    defaultTime: 'clock',
    faint: painter('dim', color),
    ns: painter('blue', color),
    key: painter('bold', color),
    number: yellow,
    errorTitle: painter('alarm', color),
    punctuation: magenta,
    string: (text) =>
      green(`'${NOT_PLAIN.test(text) ? escapeText(text).replaceAll("'", "\\'") : text}'`),
    innerKey: escapeText,
    nothing: painter('bold', color),
    date: (ts, utc) => yellow(dateAndTime(ts, utc)),
    comma: magenta(', '),
    colon: `${magenta(':')} `,
    padding: ' ',
  };
}

const quote = (text: string): string => escapeJson(JSON.stringify(text));

export const basicStyle: Style = {
  defaultTime: 'iso',
  faint: unpainted,
  ns: (text) => `[${text}]`,
  key: unpainted,
  number: unpainted,
  errorTitle: unpainted,
  punctuation: unpainted,
  string: quote,
  innerKey: quote,
  nothing: unpainted,
  date: (ts) => `"${new Date(ts).toISOString()}"`,
  comma: ',',
  colon: ':',
  padding: '',
};
