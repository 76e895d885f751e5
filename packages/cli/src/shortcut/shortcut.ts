import type { LineBuffer } from '@emojilog/delivery/line-buffer';
import { Fragment, writeFragment } from '@emojilog/format/encode/fragment';
import { writeAscii } from '@emojilog/format/encode/primitives';
import { createLayout } from '@emojilog/format/text/layout';
import { basicStyle, fancyStyle } from '@emojilog/format/text/style';
import { timeFormatter } from '@emojilog/format/text/time';
import { LEVELS } from '@emojilog/log/core/entry';
import { levelTopics } from '@emojilog/topics';
import type { Options } from '../arguments/options.js';
import { NOISE } from '../read/dialects.js';
import type { Found } from '../read/item.js';
import { headTests } from '../select/selection.js';
import { Skipper } from './skipper.js';
import { GROWTH, LONGEST_LINE, Values } from './values.js';
import { Words } from './words.js';

/** A namespace, topic or level, with what follows from it and the names after it. */
interface Name {
  text: string;
  after: Map<Name, Name>;
  head: { selected: boolean; text: Fragment } | undefined;
}

const nameOf = (text: string): Name => ({ text, after: new Map(), head: undefined });
const NONE = nameOf('');
const PINO_LEVELS = LEVELS.map((level) => [nameOf(levelTopics[level]), nameOf(level)] as const);
const MOST_HEADS = 10_000;

const [TS, NS, TOPIC, LEVEL, MSG, DATA, PINO] = [
  '{"ts":',
  ',"ns":',
  ',"topic":',
  ',"level":',
  ',"msg":',
  ',"data":{',
  '{"level":',
].map((text) => Uint8Array.from(Buffer.from(text))) as [
  Uint8Array,
  Uint8Array,
  Uint8Array,
  Uint8Array,
  Uint8Array,
  Uint8Array,
  Uint8Array,
];

function has(input: Uint8Array, at: number, text: Uint8Array): boolean {
  for (let i = 0; i < text.length; i++) if (input[at + i] !== text[i]) return false;
  return true;
}

/** Thirteen digits, as every time in milliseconds since 2001 has; or -1. */
function timeAt(input: Uint8Array, at: number): number {
  let ts = 0;
  for (let i = at; i < at + 13; i++) {
    const digit = (input[i] as number) - 48;
    if (!(digit >= 0 && digit <= 9)) return -1;
    ts = ts * 10 + digit;
  }
  return input[at] === 48 ? -1 : ts;
}

/**
 * The tuned way through the viewer, for the usual lines of emojilog and pino. It gives the bytes
 * that reading, selecting and rendering would give, and takes its words and colours from them.
 */
export class Shortcut {
  readonly skipper = new Skipper();
  readonly #options: Options;
  readonly #values: Values;
  readonly #names = new Words(nameOf);
  readonly #root = nameOf('');
  readonly #nsTests: ((entry: Found) => boolean)[];
  readonly #kindTests: ((entry: Found) => boolean)[];
  readonly #timeTests: ((entry: Found) => boolean)[];
  readonly #layout: (entry: Found) => string;
  readonly #time: (ts: number) => string;
  readonly #faint: (text: string) => string;
  #inputView = new DataView<ArrayBufferLike>(new ArrayBuffer(0));
  #heads = 0;
  #clock = { text: '', painted: '' };
  /** Where the message of the current line is, between its quotes. */
  #msgStart = 0;
  #msgEnd = 0;

  /** Whether the flags ask for nothing that needs an entry as an object. */
  static serves(options: Options): boolean {
    const { layout, format, map, only, hide, redact, redactSecrets, grep, where, pattern } =
      options;
    const needsObjects = map ?? only ?? hide ?? redact ?? grep ?? where ?? pattern;
    return (
      needsObjects === undefined &&
      !redactSecrets &&
      format !== 'console' &&
      !layout.expand &&
      layout.ts !== false &&
      layout.data !== false
    );
  }

  constructor(options: Options) {
    const style = options.format === 'basic' ? basicStyle : fancyStyle(options.color);
    this.#options = options;
    this.#values = new Values(style, options.layout);
    const { ns, topic, level, since, until } = options;
    this.#nsTests = headTests({ ns });
    this.#kindTests = headTests({ topic, level });
    this.#timeTests = headTests({ since, until });
    this.#layout = createLayout(style, options.layout);
    this.#time = timeFormatter(
      options.layout.time ?? style.defaultTime,
      options.layout.utc === true,
    );
    this.#faint = style.faint;
  }

  #step(from: Name | undefined, to: Name): Name | undefined {
    let next = from?.after.get(to);
    if (from && !next && this.#heads++ < MOST_HEADS) {
      next = nameOf('');
      from.after.set(to, next);
    }
    return next;
  }

  #headOf(ns: Name, topic: Name, level: Name): Name['head'] {
    const end = this.#step(this.#step(this.#step(this.#root, ns), topic), level);
    if (end && !end.head) {
      const entry = {
        ns: ns.text,
        topic: topic.text,
        level: level === NONE ? undefined : level.text,
      } as Found;
      const text = this.#layout(entry);
      const hasNs = this.#nsTests.every((test) => test(entry));
      const hasKind = this.#kindTests.every((test) => test(entry));
      if (!hasKind) this.skipper.learnKind(topic.text, entry.level);
      else if (!hasNs) this.skipper.learnNamespace(ns.text);
      end.head = { selected: hasNs && hasKind, text: new Fragment(text && ` ${text}`) };
    }
    return end?.head;
  }

  #message(quote: number): number {
    const end = this.#values.endOfString(quote, true);
    this.#msgStart = quote + 1;
    this.#msgEnd = end - 1;
    return end;
  }

  #inTime(ts: number): boolean {
    for (const test of this.#timeTests) if (!test({ ts })) return false;
    return true;
  }

  #write(input: Uint8Array, ts: number, head: Fragment, out: LineBuffer): void {
    const values = this.#values;
    const { bytes, view } = out;
    const text = this.#time(ts);
    if (text !== this.#clock.text)
      this.#clock = { text, painted: Buffer.from(this.#faint(text)).toString('latin1') };
    let at = writeFragment(view, writeAscii(bytes, out.length, this.#clock.painted), head);
    if (this.#msgEnd > this.#msgStart) bytes[at++] = 32;
    for (let i = this.#msgStart; i < this.#msgEnd; i++) bytes[at++] = input[i] as number;
    for (let i = 0; i < values.length; i += 4)
      view.setUint32(at + i, values.view.getUint32(i, true), true);
    bytes[at + values.length] = 10;
    out.length = at + values.length + 1;
  }

  /** Four bytes a step. A slice of the input for each line would cost more than all its reading. */
  #copy(start: number, end: number, out: LineBuffer): void {
    const { bytes, view } = out;
    const input = this.#inputView;
    let from = start;
    let to = out.length;
    for (; from + 4 <= end; from += 4, to += 4) view.setInt32(to, input.getInt32(from, true), true);
    while (from < end) bytes[to++] = input.getUint8(from++);
    bytes[to] = 10;
    out.length = to + 1;
  }

  #own(input: Uint8Array, start: number, end: number, out: LineBuffer): boolean {
    const values = this.#values;
    const names = this.#names;
    const ts = timeAt(input, start + 6);
    const ns = ts >= 0 && has(input, start + 19, NS) && names.at(input, start + 25);
    const topic = ns && has(input, names.end, TOPIC) && names.at(input, names.end + 9);
    const level = topic && (has(input, names.end, LEVEL) ? names.at(input, names.end + 9) : NONE);
    const head = level && this.#headOf(ns, topic, level);
    if (!head) return false;
    const selected = head.selected && this.#inTime(ts);
    const isJson = this.#options.format === 'json';
    values.silent = isJson || !selected;
    let at = names.end;
    if (has(input, at, MSG)) at = this.#message(at + 7);
    if (at >= 0 && has(input, at, DATA)) at = values.object(at + 8, 1);
    if (at !== end - 1 || input[at] !== 125) return false;
    if (!selected) return true;
    if (!isJson) this.#write(input, ts, head.text, out);
    else this.#copy(start, end, out);
    return true;
  }

  #pino(input: Uint8Array, start: number, end: number, out: LineBuffer): boolean {
    const values = this.#values;
    const kind = PINO_LEVELS[(input[start + 9] as number) - 49];
    if (!kind || input[start + 10] !== 48) return false;
    const object = values.newObject();
    let ts = -1;
    let ns: Name | undefined = NONE;
    let at = start + 11;
    while (at >= 0 && input[at] === 44) {
      const key = values.key(at + 1, object, 0);
      if (key === undefined) return false;
      at = values.keys.end + 1;
      values.silent = false;
      if (!key.special) at = values.field(key, at);
      else if (key.name === 'msg') at = this.#message(at);
      else if (key.name === 'time') {
        ts = timeAt(input, at);
        at = ts < 0 ? -1 : at + 13;
      } else if (key.name === 'name') {
        ns = this.#names.at(input, at);
        at = ns ? this.#names.end : -1;
      } else if (NOISE.includes(key.name)) {
        values.silent = !this.#options.all;
        at = values.field(key, at);
      } else return false;
    }
    const head = ns && ts >= 0 && at === end - 1 && input[at] === 125 && this.#headOf(ns, ...kind);
    if (!head) return false;
    if (head.selected && this.#inTime(ts)) this.#write(input, ts, head.text, out);
    return true;
  }

  /** To be called before the lines of each block. */
  begin(block: Buffer): void {
    this.#values.input = block;
    this.#inputView = new DataView(block.buffer, block.byteOffset, block.length);
    this.skipper.begin();
  }

  /** Deals with the line that ends at the newline at `newline`, or says that it cannot. */
  line(input: Uint8Array, start: number, newline: number, out: LineBuffer): boolean {
    const end = input[newline - 1] === 13 ? newline - 1 : newline;
    if (end - start >= LONGEST_LINE) return false;
    out.reserve((end - start) * GROWTH + 512);
    this.#values.length = this.#msgStart = this.#msgEnd = 0;
    if (has(input, start, TS)) return this.#own(input, start, end, out);
    return (
      this.#options.format !== 'json' &&
      has(input, start, PINO) &&
      this.#pino(input, start, end, out)
    );
  }
}
