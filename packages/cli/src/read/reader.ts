import type { Fields } from '@emojilog/log/core/entry';
import { withoutColor } from '../show/plain.js';
import { isOwn, readForeign, readOwn } from './dialects.js';
import { Document, opensDocument } from './documents.js';
import { type Item, plainItem } from './item.js';
import { parseObject } from './json.js';
import { withFields } from './take.js';
import { readTime } from './time.js';

/** `time stream F|P text`, as container runtimes write it. `P` marks a part of a longer line. */
const CRI = /^(\d{4}-\S+ std(?:out|err)) ([FP])(?: |$)/;
/** compose's `web-1 | `, kubectl's `[pod/api] `, and the time that either may add. */
const KNOWN_PREFIX = /^(?:\S+ +\| |\[\S+\] )?(?:(\d{4}-\d\d-\d\dT\S+) (?:std(?:out|err) F )?)?$/;
const MOST_BRACES = 3;

function itemOf(object: Fields, text: string): Item {
  const foreign = !isOwn(object);
  return { entry: foreign ? readForeign(object) : readOwn(object), text, foreign };
}

/** An entry that ends the line and has other text before it. */
function prefixedItem(line: string): Item | undefined {
  if (!line.trimEnd().endsWith('}')) return undefined;
  let at = 0;
  for (let tries = 0; tries < MOST_BRACES; tries++) {
    at = line.indexOf('{', at + 1);
    if (at < 0) break;
    const prefix = line.slice(0, at);
    // The last member of a cut-off line is not an entry.
    const object =
      /[:,[]$/.test(prefix) && prefix.includes('"') ? undefined : parseObject(line.slice(at));
    if (!object) continue;
    const known = KNOWN_PREFIX.exec(withoutColor(prefix).trimStart());
    const item = itemOf(object, prefix.trim() ? prefix : '');
    const entry = item.entry as Fields;
    // JSON at the end of a sentence is only an entry if it looks like one.
    if (!known && entry.topic === undefined && entry.ts === undefined) break;
    entry.ts ??= readTime(known?.[1]);
    return item;
  }
  return undefined;
}

function itemOfLine(line: string): Item {
  const object = line.startsWith('{') && parseObject(line);
  return object ? itemOf(object, '') : (prefixedItem(line) ?? plainItem(line));
}

/** Turns lines into items. It has state only while it is inside something that spans lines. */
export class Reader {
  readonly #emit: (item: Item) => void;
  readonly #maxLength: number;
  #document: Document | undefined;
  /** The parts so far of lines that a container runtime has split, by stream. */
  readonly #parts = new Map<string, { text: string; finish(text: string): void }>();

  constructor(maxLength: number, emit: (item: Item) => void) {
    this.#maxLength = maxLength;
    this.#emit = emit;
  }

  get isIdle(): boolean {
    return !this.#document && !this.#parts.size;
  }

  /** Takes whole lines. */
  read(text: string): void {
    for (let start = 0, end = 0; start < text.length; start = end + 1) {
      end = text.indexOf('\n', start);
      if (end < 0) end = text.length;
      // Each of several files that were joined may bring its byte-order mark.
      const from = text.charCodeAt(start) === 0xfeff ? start + 1 : start;
      let to = end;
      while (to > from && text.charCodeAt(to - 1) === 13) to--;
      if (to > from) this.#line(text.slice(from, to));
    }
  }

  #line(line: string): void {
    if (!this.#document && (line.charCodeAt(1) === 34 || !opensDocument(line))) {
      this.#single(line);
      return;
    }
    const isFirst = !this.#document;
    const document = this.#document ?? new Document();
    this.#document = document;
    const objects = document.add(line);
    if (!objects) {
      this.#release();
      if (isFirst) this.#single(line);
      else this.#line(line);
      return;
    }
    for (const object of objects) this.#object(object);
    if (document.isClosed || document.heldLength > this.#maxLength) this.#release();
  }

  #release(): void {
    const held = this.#document?.held ?? [];
    this.#document = undefined;
    for (const line of held) this.#single(line);
  }

  #single(line: string): void {
    const first = line.charCodeAt(0);
    const cri = first >= 48 && first <= 57 && CRI.exec(line);
    if (cri) {
      const [whole, head, flag] = cri as unknown as [string, string, string];
      this.#join(head.slice(-3), line.slice(whole.length), flag === 'F', (text) => {
        this.#emit(itemOfLine(`${head} F ${text}`));
      });
      return;
    }
    // A comma is left when lines are cut out of an array.
    const object = first === 123 && parseObject(line.endsWith('},') ? line.slice(0, -1) : line);
    if (object) this.#object(object);
    else if (line.trim()) this.#emit(prefixedItem(line) ?? plainItem(line));
  }

  #object(object: Fields): void {
    if (
      typeof object.log !== 'string' ||
      typeof object.time !== 'string' ||
      (object.stream !== 'stdout' && object.stream !== 'stderr')
    ) {
      this.#emit(itemOf(object, ''));
      return;
    }
    // Docker's json-file wrapper. Around a plain line, the wrapper itself is the entry.
    const { log, time, ...rest } = object;
    this.#join(object.stream as string, log, log.endsWith('\n'), (joined) => {
      const text = joined.replace(/\r?\n$/, '');
      const item = itemOfLine(text);
      if (!item.entry) {
        this.#emit(itemOf(withFields({ time, msg: text }, rest), ''));
        return;
      }
      item.entry.ts ??= readTime(time);
      item.entry.data = withFields(item.entry.data, rest);
      this.#emit(item);
    });
  }

  #join(stream: string, part: string, isLast: boolean, finish: (text: string) => void): void {
    const text = (this.#parts.get(stream)?.text ?? '') + part;
    this.#parts.delete(stream);
    if (isLast || text.length > this.#maxLength) finish(text);
    else this.#parts.set(stream, { text, finish });
  }

  /** A live input has gone quiet: lines that were held on a mere guess are shown. */
  stall(): void {
    if (!this.#document?.proven) this.#release();
  }

  end(): void {
    this.#release();
    for (const { text, finish } of this.#parts.values()) finish(text);
    this.#parts.clear();
  }
}
