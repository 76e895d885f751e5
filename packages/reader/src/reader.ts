import { type Fields, NEWLINE } from '@emojilog/log/internal';
import type { LineReader } from './line.js';
import { isEntry } from './log-record.js';
import type { Report } from './notices.js';
import type { ReaderOptions } from './options.js';
import type { ReadRecord } from './origin.js';
import { hasOwnParts } from './record/dialects.js';
import { rawOf, textOf } from './syntax/bytes.js';
import { Document, opensDocument } from './syntax/documents.js';
import { parseObject } from './syntax/json.js';
import { type Line as InputLine, TableReader } from './table/table-reader.js';
import { labelOf } from './text/prefix.js';

/** `time stream F|P text`, as container runtimes write it. `P` marks a part of a longer line. */
const CRI = /^(\d{4}-\S+ std(?:out|err)) ([FP])(?: |$)/;
const BYTE_ORDER_MARK = '\ufeff';

type Line = Pick<InputLine, 'text' | 'raw'>;

/** What there is so far of a line that a container runtime has split. */
interface Parts {
  text: string;
  raws: string[];
  finish(text: string): ReadRecord[];
}

/** Turns lines into records. It has state only inside what spans lines, such as an indented object. */
export class Reader {
  /** Where in the input the next line starts, and how many came before it. */
  position = 0;
  lineCount = 0;
  readonly tables: TableReader;
  readonly #lines: LineReader;
  readonly #options: ReaderOptions;
  readonly #emit: (record: ReadRecord) => void;
  #document: Document | undefined;
  readonly #parts = new Map<string, Parts>();
  /** Where the record that is being read starts. */
  #recordStart = 0;
  #source: string | undefined;

  constructor(
    options: ReaderOptions,
    lines: LineReader,
    emit: (record: ReadRecord) => void,
    report: Report = () => {},
  ) {
    this.#options = options;
    this.#lines = lines;
    this.#emit = emit;
    this.#source = options.source;
    this.tables = new TableReader({
      report,
      isEntry: (text) => /^\s*[{[]/.test(text) || lines.of(text).some(isEntry),
      line: (line) => {
        if (this.#isBetweenRecords) this.#recordStart = line.position;
        if (line.text) this.#line(line);
      },
      row: (fields, table, { position }, raw) => {
        this.#recordStart = position;
        this.#put(lines.ofRow(fields, table), raw);
      },
    });
    if (options.tagged || options.layout !== undefined) this.tables.release();
  }

  get #isBetweenRecords(): boolean {
    return !this.#document && !this.#parts.size;
  }

  get isIdle(): boolean {
    return this.#isBetweenRecords && this.tables.isIdle;
  }

  /** Takes whole lines. */
  read(block: Buffer): void {
    for (let start = 0; start < block.length; ) start = this.readLine(block, start);
  }

  /** Takes the line that starts at a place, and returns where the next one does. */
  readLine(block: Buffer, start: number): number {
    const feed = block.indexOf(NEWLINE, start);
    const end = feed < 0 ? block.length : feed;
    let raw = block.toString('latin1', start, end);
    const { position } = this;
    this.position += end + 1 - start;
    this.lineCount++;
    if (this.#options.tagged) {
      const tab = raw.indexOf('\t');
      this.#source = this.#options.tagged[Number(raw.slice(0, tab))];
      raw = raw.slice(tab + 1);
    }
    this.tables.add({ text: trimmed(textOf(raw)), raw, position, number: this.lineCount });
    return end + 1;
  }

  #put(records: ReadRecord[], raw: string): void {
    for (const [i, record] of records.entries()) {
      record.origin.raw = raw;
      if (records.length > 1) record.origin.placeInLine = i;
      record.position = this.#recordStart;
      record.source = this.#source;
      record.speaker = (this.#source ?? '') + labelOf(record);
      this.#emit(record);
    }
  }

  #line(line: Line): void {
    if (!this.#document && (line.text[1] === '"' || !opensDocument(line.text))) {
      this.#single(line);
      return;
    }
    const isFirst = !this.#document;
    const document = this.#document ?? new Document();
    this.#document = document;
    const objects = document.add(line.text);
    if (!objects) {
      this.#release();
      if (isFirst) this.#single(line);
      else this.#line(line);
      return;
    }
    for (const { record, text } of objects) this.#record(record, rawOf(text));
    if (document.isClosed || document.heldLength > this.#options.maxLine) this.#release();
  }

  #release(): void {
    const held = this.#document?.held ?? [];
    this.#document = undefined;
    for (const text of held) this.#single({ text, raw: rawOf(text) });
  }

  #single({ text, raw }: Line): void {
    const record = text.startsWith('{"log":') && parseObject(text);
    const cri = !record && CRI.exec(text);
    if (record) this.#record(record, raw);
    else if (cri) {
      const [whole, head, flag] = cri as unknown as [string, string, string];
      const finish = (joined: string): ReadRecord[] => this.#lines.of(`${head} F ${joined}`);
      this.#join(
        head.slice(-3),
        { text: text.slice(whole.length), raws: [raw], finish },
        flag === 'F',
      );
    } else if (text.trim()) this.#put(this.#lines.of(text), raw);
  }

  /** Docker's json-file ends a line with a line feed inside `log`, and a part of one without. */
  #record(record: Fields, raw: string): void {
    const { log, stream, time } = record;
    if (
      typeof log === 'string' &&
      typeof time === 'string' &&
      (stream === 'stdout' || stream === 'stderr') &&
      !hasOwnParts(record)
    ) {
      const finish = (joined: string): ReadRecord[] =>
        this.#lines.ofFields({ ...record, log: joined }, 'json');
      this.#join(stream, { text: log, raws: [raw], finish }, log.endsWith('\n'));
    } else this.#put(this.#lines.ofFields(record, 'json'), raw);
  }

  #join(stream: string, part: Parts, isLast: boolean): void {
    const before = this.#parts.get(stream);
    const raws = before?.raws ?? [];
    raws.push(...part.raws);
    const all = { ...part, text: (before?.text ?? '') + part.text, raws };
    this.#parts.delete(stream);
    if (isLast || all.text.length > this.#options.maxLine) this.#finish(all);
    else this.#parts.set(stream, all);
  }

  #finish({ text, raws, finish }: Parts): void {
    const records = finish(text);
    if (raws.length > 1) for (const { origin } of records) origin.syntax = undefined;
    this.#put(records, raws.join('\n'));
  }

  /** A live input has gone quiet: lines that were held on a mere guess are shown. */
  stall(): void {
    this.tables.stall();
    if (!this.#document?.proven) this.#release();
  }

  end(): void {
    this.tables.end();
    this.#release();
    for (const parts of this.#parts.values()) this.#finish(parts);
    this.#parts.clear();
  }
}

/** Each of several files that were joined may bring its byte-order mark, and a truncated one has a hole. */
function trimmed(line: string): string {
  let end = line.length;
  while (line[end - 1] === '\r') end--;
  let start = line.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
  while (line[start] === '\0') start++;
  return line.slice(start, end);
}
