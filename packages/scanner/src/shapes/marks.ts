// A mark stands for a value in the example of a shape. It names the span of a row that has the value.

import { Digits } from '@emojilog/log/internal';
import { bareValue, inMs, PLACEHOLDER, valueOfCell } from '@emojilog/reader';
import { DIGITS, EPOCH, FLAG, NUMBER } from '../layout.js';

/** No log has these, and a line that does gets no shape. */
export const OPEN = PLACEHOLDER;
export const CLOSE = '\ue001';
export const HAS_MARK_CHARACTERS = /[\0\ue000-\ue002]|\\ue00/i;

/** A span, or the part of it between two offsets. */
export interface Slot {
  span: number;
  from: number;
  /** `undefined` for the span's end. */
  to: number | undefined;
  /** Set if the value is not the text itself, or the number that its hole stands for. */
  decoder?: Decoder;
}

/** How a text in a line becomes a field's value, where the hole does not tell. */
export const DECODERS = {
  text: String,
  number: Number,
  bare: bareValue,
  seconds: (text: string) => inMs(text, 1000),
  micros: (text: string) => inMs(text, 0.001),
  afterComma: (text: string) => valueOfCell(text, ','),
  afterSemicolon: (text: string) => valueOfCell(text, ';'),
  afterBlank: (text: string) => valueOfCell(text, ' '),
  afterTab: (text: string) => valueOfCell(text, '\t'),
};
export type Decoder = keyof typeof DECODERS;

/** A mark that is no text is a number to the reader, which leaves its digits alone. */
export function markOf(span: number, hole: number, inside = ''): unknown {
  const isText = hole !== NUMBER && hole !== EPOCH && hole !== FLAG && hole !== DIGITS;
  return isText ? OPEN + span + inside + CLOSE : new Digits(OPEN + span + CLOSE);
}

export const partMarkOf = (span: number, from: number, to?: number, decoder?: Decoder): string =>
  `${OPEN}${span}:${from}:${to ?? ''}:${decoder ?? ''}${CLOSE}`;

/** The entry's time, which is worked out from the time as it is written. */
export const TIME_MARK = new Digits(`${OPEN}time${CLOSE}`);
/** A value that only the plain reader can tell. */
export const UNKNOWN_MARK = `${OPEN}?${CLOSE}`;

const WHOLE_MARK = new RegExp(`^${OPEN}(\\d+)(?::(\\d+):(\\d*):(\\w*))?${CLOSE}$`);
const ANY_MARK = new RegExp(`(${OPEN}[^${CLOSE}]*${CLOSE})`);

/** The slot that a value stands for; `undefined` if it is no mark. */
export function slotOf(value: unknown): Slot | undefined {
  const isText = typeof value === 'string' || value instanceof Digits;
  const [, span, from = 0, to, decoder] = (isText && WHOLE_MARK.exec(String(value))) || [];
  return span === undefined
    ? undefined
    : {
        span: Number(span),
        from: Number(from),
        to: to ? Number(to) : undefined,
        decoder: (decoder || undefined) as Decoder | undefined,
      };
}

/** A text's fixed parts and its marks. */
export const piecesOf = (text: string): string[] => text.split(ANY_MARK).filter(Boolean);
