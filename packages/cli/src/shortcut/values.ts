// JSON bytes to text bytes, with no objects in between. Every method takes a place in the input
// and returns the place after what it read, or -1 for anything that is left to the plain way:
// escapes, blanks, controls, repeated keys, and keys that JSON.parse would reorder.
// The input must be valid UTF-8 and end in a newline, which stops every loop.
import { Fragment, writeFragment } from '@emojilog/format/encode/fragment';
import { writeAscii } from '@emojilog/format/encode/primitives';
import type { LayoutOptions } from '@emojilog/format/text/layout';
import type { Style } from '@emojilog/format/text/style';
import { duration, size, unitOf } from '@emojilog/format/text/units';
import { hasMeaning } from '../read/dialects.js';
import { Words } from './words.js';

export const LONGEST_LINE = 16 << 10;
/** Colour makes text longer than its JSON by at most this factor. */
export const GROWTH = 16;
const DEEPEST = 16;

export interface Key {
  name: string;
  /** What stands before the value: at the top of the data, and inside an object. */
  label: Fragment;
  innerLabel: Fragment;
  unit: 'ts' | 'ms' | 'bytes' | undefined;
  unitLabel: Fragment;
  /** In another logger's line, this key would be more than a field. */
  special: boolean;
  isIndex: boolean;
  /** For each depth, the last object that had this key. */
  seenIn: number[];
}

const isDigit = (byte: number | undefined): boolean =>
  (byte as number) >= 48 && (byte as number) <= 57;

/** What a style puts before and after a text. */
function wrapping(paint: (text: string) => string): [Fragment, Fragment] {
  return paint('X')
    .split('X')
    .map((part) => new Fragment(part)) as [Fragment, Fragment];
}

function marksOf(style: Style) {
  const { punctuation, padding } = style;
  const [openString, closeString] = wrapping(style.string);
  const [openNumber, closeNumber] = wrapping(style.number);
  return {
    openString,
    closeString,
    openNumber,
    closeNumber,
    comma: new Fragment(style.comma),
    openList: new Fragment(punctuation('[')),
    closeList: new Fragment(punctuation(']')),
    openObject: new Fragment(punctuation('{') + padding),
    closeObject: new Fragment(padding + punctuation('}')),
    emptyObject: new Fragment(punctuation('{}')),
    true: new Fragment(style.number('true')),
    false: new Fragment(style.number('false')),
    null: new Fragment(style.nothing('null')),
  };
}

export class Values {
  input: Uint8Array = new Uint8Array(0);
  /** The text of one line's data, up to `length`. */
  readonly text = new Uint8Array(LONGEST_LINE * GROWTH);
  length = 0;
  /** Only check the input, whose text is not needed. */
  silent = false;
  readonly keys: Words<Key>;
  readonly view = new DataView(this.text.buffer);
  readonly #marks: ReturnType<typeof marksOf>;
  #objects = 0;

  constructor(style: Style, options: LayoutOptions) {
    this.#marks = marksOf(style);
    this.keys = new Words((name): Key => {
      const asked = options.units === false ? undefined : unitOf(name);
      return {
        name,
        label: new Fragment(` ${style.key(name)}=`),
        innerLabel: new Fragment(style.innerKey(name) + style.colon),
        unit: asked?.unit,
        unitLabel: new Fragment(asked?.rest ? ` ${style.key(asked.rest)}=` : ' '),
        special: hasMeaning(name),
        isIndex: /^\d+$/.test(name),
        seenIn: new Array(DEEPEST + 2).fill(0),
      };
    });
  }

  /** A number for the object that is about to be read, by which `key` sees repeats. */
  newObject(): number {
    return ++this.#objects;
  }

  /** The key at a place. Its value starts at `keys.end + 1`. */
  key(at: number, object: number, depth: number): Key | undefined {
    const key = this.keys.at(this.input, at);
    if (
      key === undefined ||
      key.isIndex ||
      key.seenIn[depth] === object ||
      this.input[this.keys.end] !== 58
    )
      return undefined;
    key.seenIn[depth] = object;
    return key;
  }

  #put(fragment: Fragment): void {
    if (!this.silent) this.length = writeFragment(this.view, this.length, fragment);
  }

  #copy(from: number, to: number): void {
    if (this.silent) return;
    const { input, text } = this;
    let length = this.length;
    for (let at = from; at < to; at++) text[length++] = input[at] as number;
    this.length = length;
  }

  /** Only finds the end of a string. An apostrophe needs an escape, unless the string is a message. */
  endOfString(quote: number, isMessage: boolean): number {
    const { input } = this;
    if (input[quote] !== 34) return -1;
    for (let at = quote + 1; ; at++) {
      const byte = input[at] as number;
      if (byte > 39 && byte < 127 && byte !== 92) continue;
      if (byte === 34) return at + 1;
      if (byte < 32 || byte === 92 || byte === 127 || (byte === 39 && !isMessage)) return -1;
      // The first bytes of C1 controls and of the bidirectional ones.
      if (byte === 0xc2 || byte === 0xd8 || (byte === 0xe2 && (input[at + 1] as number) <= 0x81))
        return -1;
    }
  }

  #endOfNumber(start: number): number {
    const { input } = this;
    let at = input[start] === 45 ? start + 1 : start;
    if (!isDigit(input[at])) return -1;
    if (input[at++] !== 48) while (isDigit(input[at])) at++;
    if (input[at] !== 46) return at;
    if (!isDigit(input[++at])) return -1;
    while (isDigit(input[at])) at++;
    return at;
  }

  #literal(at: number, word: string, fragment: Fragment): number {
    for (let i = 1; i < word.length; i++) if (this.input[at + i] !== word.charCodeAt(i)) return -1;
    this.#put(fragment);
    return at + word.length;
  }

  #list(start: number, depth: number): number {
    const { input } = this;
    let at = start + 1;
    this.#put(this.#marks.openList);
    while (input[at] !== 93) {
      if (at > start + 1) {
        if (input[at++] !== 44) return -1;
        this.#put(this.#marks.comma);
      }
      at = this.value(at, depth);
      if (at < 0) return -1;
    }
    this.#put(this.#marks.closeList);
    return at + 1;
  }

  /** An object; at depth 1, as the fields of an entry. */
  object(start: number, depth: number): number {
    const { input } = this;
    const marks = this.#marks;
    const object = this.newObject();
    const inner = depth > 1;
    if (input[start + 1] === 125) {
      if (inner) this.#put(marks.emptyObject);
      return start + 2;
    }
    let at = start;
    do {
      const key = this.key(at + 1, object, depth);
      if (key === undefined) return -1;
      if (inner) {
        this.#put(at === start ? marks.openObject : marks.comma);
        this.#put(key.innerLabel);
        at = this.value(this.keys.end + 1, depth);
      } else at = this.field(key, this.keys.end + 1);
      if (at < 0) return -1;
    } while (input[at] === 44);
    if (inner) this.#put(marks.closeObject);
    return input[at] === 125 ? at + 1 : -1;
  }

  value(at: number, depth: number): number {
    const marks = this.#marks;
    const first = this.input[at];
    if (first === 123) return depth < DEEPEST ? this.object(at, depth + 1) : -1;
    if (first === 91) return depth < DEEPEST ? this.#list(at, depth + 1) : -1;
    if (first === 116) return this.#literal(at, 'true', marks.true);
    if (first === 102) return this.#literal(at, 'false', marks.false);
    if (first === 110) return this.#literal(at, 'null', marks.null);
    const quotes = first === 34 ? 1 : 0;
    const end = quotes ? this.endOfString(at, false) : this.#endOfNumber(at);
    if (this.silent) return end;
    this.#put(quotes ? marks.openString : marks.openNumber);
    this.#copy(at + quotes, end - quotes);
    this.#put(quotes ? marks.closeString : marks.closeNumber);
    return end;
  }

  /** A field at the top of the data, where a key can ask for a unit. */
  field(key: Key, at: number): number {
    const end = key.unit === undefined || this.silent ? -1 : this.#endOfNumber(at);
    if (end < 0) {
      this.#put(key.label);
      return this.value(at, 1);
    }
    if (key.unit === 'ts' || end - at > 15 || this.input[at] === 45) return -1;
    // Both are exact, so their quotient is the double that JSON.parse would give.
    let digits = 0;
    let scale = 0;
    for (let i = at; i < end; i++) {
      scale *= 10;
      if (this.input[i] === 46) scale = 1;
      else digits = digits * 10 + ((this.input[i] as number) - 48);
    }
    const [amount, unit] = (key.unit === 'ms' ? duration : size)(digits / (scale || 1));
    this.#put(key.unitLabel);
    this.#put(this.#marks.openNumber);
    this.length = writeAscii(this.text, this.length, amount);
    this.#put(this.#marks.closeNumber);
    this.length = writeAscii(this.text, this.length, unit);
    return end;
  }
}
