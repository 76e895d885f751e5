import type { Batch } from '@emojilog/query';
import {
  LineReader,
  type LogRecord,
  type MaskedRecord,
  Reader,
  type ReadRecord,
  RepeatedHour,
  type Report,
} from '@emojilog/reader';
import { Block } from './batch/block.js';
import { type Lens, type PlainPath, ScannedBatch } from './batch/scanned-batch.js';
import { type Follower, type Masking, maskedLens, unmaskedLens } from './lenses.js';
import { compiledScanner } from './module.js';
import { settleRepeatedHour } from './repeated-hour.js';
import { type ShapeOptions, Shapes } from './shapes/shapes.js';
import { type Gap, linesIn, Skipper, type Sought } from './skipper.js';
import { StackKeeper } from './stack-keeper.js';
import { Wasm } from './wasm.js';

/** On less than this, starting the module would take longer than it saves. */
const WORTH_STARTING = 32 << 10;
const NO_BYTES = Buffer.alloc(0);

export interface ScannerOptions extends ShapeOptions {
  /** The module to use from the first line on; or `null` for the plain path alone. */
  module?: WebAssembly.Module | null;
}

/** The same rows twice: as they were read, for the filters, and masked, for everything after them. */
export interface Scanned {
  unmasked: Batch;
  masked: Batch<MaskedRecord>;
}

/** What scanners learn. One that has ended can leave it to the next. */
export interface Learnt {
  unmasked: Lens<LogRecord>;
  masked: Lens<MaskedRecord>;
  skipper: Skipper;
  tuned?: { wasm: Wasm; shapes: Shapes };
}

/**
 * Turns blocks of lines into batches, with the same records as the plain reader alone would give. The
 * first line of each shape takes the plain path, and the others of that shape get no object of their own.
 */
export class Scanner {
  readonly reader: Reader;
  readonly lines: LineReader;
  readonly learnt: Learnt;
  /** How many lines have been matched with a shape. */
  linesMatched = 0;
  /** How many entries have fitted the layout of an access log, and how many have not. */
  readonly tally = { requests: 0, others: 0 };
  readonly #options: ScannerOptions;
  readonly #follower: Follower | undefined;
  readonly #plain: PlainPath;
  readonly #repeatedHour: RepeatedHour;
  readonly #stacks: StackKeeper;
  #unread: Buffer | undefined;
  #bytesRead = 0;
  #block = new Block(0);

  constructor(options: ScannerOptions, masking: Masking, report?: Report, learnt?: Learnt) {
    this.#options = options;
    this.learnt = learnt ?? {
      unmasked: unmaskedLens(),
      masked: maskedLens(masking),
      skipper: new Skipper(),
    };
    this.#follower = masking.follower?.();
    this.lines = new LineReader(options, report);
    this.reader = new Reader(options, this.lines, (record) => this.#add(record), report);
    let again: ReadRecord;
    const rereader = new Reader(options, this.lines, (record) => {
      again = record;
    });
    rereader.tables.release();
    const reread = (line: Buffer, position = 0): ReadRecord => {
      rereader.position = position;
      rereader.tables.table = this.learnt.tuned?.shapes.table;
      rereader.read(line);
      return again;
    };
    const { clock } = this.lines;
    this.#repeatedHour = new RepeatedHour(clock);
    this.#stacks = new StackKeeper(reread);
    this.#plain = {
      reread: (block, row) => reread(block.lineAt(row), block.positionOf(row)),
      timeOf: (written, { example }) =>
        example.text && typeof written === 'string'
          ? clock.readHeader(written)
          : clock.read(written),
    };
  }

  /** Nothing that it has read has a bearing on the lines to come, apart from the stack of its last entry. */
  get isIdle(): boolean {
    return this.reader.isIdle && !this.reader.tables.table && this.#follower?.isIdle !== false;
  }

  /** It has read a line that may belong to an entry from before its start. */
  get hasOrphan(): boolean {
    return this.#stacks.hasOrphan;
  }

  get #speakersWithShapes(): number {
    return this.learnt.tuned?.shapes.speakers.size ?? 0;
  }

  #add(record: ReadRecord): void {
    this.#follower?.see(record);
    this.learnt.skipper.see(record);
    this.#stacks.see(record, this.#block, this.#speakersWithShapes);
    this.#block.addRecord(record);
    if (record.text?.isRequest) this.tally.requests++;
    else if (!record.continues) this.tally.others++;
  }

  #startIfWorthIt(): void {
    const { module } = this.#options;
    if (module === null || (!module && this.#bytesRead < WORTH_STARTING)) return;
    const compiled = module ?? compiledScanner();
    if (!compiled) return;
    const wasm = new Wasm(compiled);
    this.learnt.tuned = { wasm, shapes: new Shapes(wasm, this.lines, this.#options) };
  }

  #count(numbers: Uint16Array, shapes: Shapes): void {
    const { hasRequests, byNumber } = shapes;
    shapes.credit += numbers.length + 1;
    let requests = 0;
    for (let i = 0; hasRequests && i < numbers.length; i++)
      if (byNumber[numbers[i] as number]?.example.text?.isRequest) requests++;
    this.tally.requests += requests;
    this.tally.others += numbers.length - requests;
    this.reader.lineCount += numbers.length;
    this.linesMatched += numbers.length;
  }

  #scan(bytes: Buffer, wasm: Wasm, shapes: Shapes): void {
    const [{ reader }, block] = [this, this.#block];
    const isUsual = (): boolean =>
      reader.isIdle && reader.tables.table?.header === shapes.table?.header;
    for (let at = 0; at < bytes.length; ) {
      const wasUsual = isUsual();
      if (wasUsual) {
        const { end, rows, shapes: numbers } = wasm.scan(at);
        if (rows.length) block.addMatched(rows, numbers);
        this.#count(numbers, shapes);
        reader.position += end - at;
        at = end;
        if (at === bytes.length) break;
      }
      const [start, row] = [at, block.length];
      at = reader.readLine(bytes, start);
      const isOneWholeLine =
        wasUsual && isUsual() && block.length === row + 1 && at <= bytes.length;
      if (isOneWholeLine) shapes.learn(bytes.subarray(start, at), block.recordAt(row));
    }
  }

  /** A line whose time is none is read in another way than the others of its shape. */
  #checkTimes(batch: ScannedBatch<LogRecord>): void {
    const { block } = batch;
    if (!block.shapes.some((shape) => shape?.needsTimeCheck)) return;
    for (let row = 0; row < block.length; row++) {
      const shape = block.shapeAt(row);
      if (shape?.needsTimeCheck && this.#plain.timeOf(batch.writtenTime(row), shape) === undefined)
        block.setRecord(row, this.#plain.reread(block, row));
    }
  }

  #batchOf(block: Block, read: () => void): Scanned {
    const { unmasked, masked, tuned } = this.learnt;
    this.#block = block;
    read();
    this.#stacks.endBlock(block, this.#speakersWithShapes);
    block.hasText ||= tuned?.shapes.hasText === true;
    const asRead = new ScannedBatch(block, unmasked, this.#plain);
    this.#checkTimes(asRead);
    settleRepeatedHour(asRead, this.#repeatedHour, (row) =>
      block.shapeAt(row) ? this.#plain.reread(block, row) : block.recordAt(row),
    );
    return {
      unmasked: new ScannedBatch(block, unmasked, this.#plain),
      masked: new ScannedBatch(block, masked, this.#plain),
    };
  }

  #plainly(read: () => void): Scanned {
    return this.#batchOf(new Block(this.reader.position), read);
  }

  /** The block's last entry is kept for the next block, and is read only if that one is. */
  #skip({ start, end, lines }: Gap, bytes: Buffer): void {
    const { reader } = this;
    const passed = this.#unread ?? NO_BYTES;
    reader.read(bytes.subarray(0, start));
    reader.position += passed.length + end - start;
    reader.lineCount += linesIn(passed) + lines;
    this.#unread = Buffer.from(bytes.subarray(end));
  }

  #read(given: Buffer): Scanned {
    const bytes = this.#unread ? Buffer.concat([this.#unread, given]) : given;
    this.#unread = undefined;
    const { wasm, shapes } = this.learnt.tuned ?? {};
    if (!wasm || !shapes || this.#follower?.needs(bytes) || !wasm.load(bytes))
      return this.#plainly(() => this.reader.read(bytes));
    shapes.forgetIfStale(this.reader.tables.table);
    const block = new Block(this.reader.position, wasm, shapes.byNumber);
    return this.#batchOf(block, () => this.#scan(bytes, wasm, shapes));
  }

  /**
   * Takes whole lines. What it gives is valid until the next block is read. Entries that lack what is sought
   * may be left out.
   */
  read(bytes: Buffer, sought?: Sought): Scanned {
    const hasBegun = this.#bytesRead > 0;
    this.#bytesRead += bytes.length;
    if (!this.learnt.tuned) this.#startIfWorthIt();
    const { tuned, skipper } = this.learnt;
    const maySkip = tuned && sought && hasBegun && this.isIdle && !this.#follower?.needs(bytes);
    const gap =
      maySkip && skipper.gapIn(bytes, sought, tuned.wasm, this.lines, this.#unread !== undefined);
    return gap ? this.#plainly(() => this.#skip(gap, bytes)) : this.#read(bytes);
  }

  /** Counts a line that was too long to read, and gives its number. */
  passOver(length: number): number {
    this.reader.position += length;
    return ++this.reader.lineCount + linesIn(this.#unread ?? NO_BYTES);
  }

  /** A live input has gone quiet: gives the lines that were held on a mere guess. */
  stall(): Scanned {
    return this.#plainly(() => this.reader.stall());
  }

  end(): Scanned {
    return this.#plainly(() => this.reader.end());
  }
}
