import type { Batch } from '@emojilog/query';
import {
  LineReader,
  type LogRecord,
  type MaskedRecord,
  Reader,
  type ReaderOptions,
  type ReadRecord,
  RepeatedHour,
  type Report,
} from '@emojilog/reader';
import { Block } from './batch/block.js';
import { type Lens, type PlainPath, ScannedBatch } from './batch/scanned-batch.js';
import { type Follower, type Masking, maskedLens, unmaskedLens } from './lenses.js';
import { compiledScanner } from './module.js';
import { settleRepeatedHour } from './repeated-hour.js';
import type { Shape } from './shapes/shape.js';
import { Shapes } from './shapes/shapes.js';
import { StackKeeper } from './stack-keeper.js';
import { Wasm } from './wasm.js';

/** On less than this, starting the module would take longer than it saves. */
const WORTH_STARTING = 32 << 10;

export interface ScannerOptions extends ReaderOptions {
  /** The module to use from the first line on; or `null` for the plain path alone. */
  module?: WebAssembly.Module | null;
}

/** The same rows twice: as they were read, for the filters, and masked, for everything after them. */
export interface Scanned {
  unmasked: Batch;
  masked: Batch<MaskedRecord>;
}

/**
 * Turns blocks of lines into batches, with the same records as the plain reader alone would give. The
 * first line of each shape takes the plain path, and the others of that shape get no object of their own.
 */
export class Scanner {
  readonly reader: Reader;
  readonly lines: LineReader;
  /** How many lines have been matched with a shape. */
  linesMatched = 0;
  /** How many entries have fitted the layout of an access log, and how many have not. */
  readonly tally = { requests: 0, others: 0 };
  readonly #options: ScannerOptions;
  readonly #unmasked = unmaskedLens();
  readonly #masked: Lens<MaskedRecord>;
  readonly #follower: Follower | undefined;
  readonly #plain: PlainPath;
  readonly #repeatedHour: RepeatedHour;
  readonly #stacks: StackKeeper;
  #tuned: { wasm: Wasm; shapes: Shapes } | undefined;
  #bytesRead = 0;
  #block = new Block(0);

  constructor(options: ScannerOptions, masking: Masking, report?: Report) {
    this.#options = options;
    this.#masked = maskedLens(masking);
    this.#follower = masking.follower?.();
    this.lines = new LineReader(options, report);
    this.reader = new Reader(options, this.lines, (record) => this.#add(record), report);
    let again: ReadRecord;
    const rereader = new Reader(options, this.lines, (record) => {
      again = record;
    });
    rereader.tables.release();
    function reread(line: Buffer, position = 0): ReadRecord {
      rereader.position = position;
      rereader.read(line);
      return again;
    }
    const { clock } = this.lines;
    this.#repeatedHour = new RepeatedHour(clock);
    this.#stacks = new StackKeeper(reread);
    this.#plain = {
      reread: (block, row) => reread(block.lineAt(row), block.start + block.offsetOf(row)),
      timeOf: (written, { example }: Shape) =>
        example.text && typeof written === 'string'
          ? clock.readHeader(written)
          : clock.read(written),
    };
  }

  get #speakersWithShapes(): number {
    return this.#tuned?.shapes.speakers.size ?? 0;
  }

  #add(record: ReadRecord): void {
    this.#follower?.see(record);
    this.#stacks.see(record, this.#block, this.#speakersWithShapes);
    this.#block.addRecord(record);
    if (record.text?.isRequest) this.tally.requests++;
    else if (!record.continues) this.tally.others++;
  }

  #startIfWorthIt(): void {
    const { module, extract, layout } = this.#options;
    if (module === null || layout !== undefined || (!module && this.#bytesRead < WORTH_STARTING))
      return;
    const compiled = module ?? compiledScanner();
    if (!compiled) return;
    const wasm = new Wasm(compiled);
    // With an expression of a person's own, a text line's level and time may stand anywhere.
    this.#tuned = { wasm, shapes: new Shapes(wasm, this.lines, extract === undefined) };
  }

  #scan(bytes: Buffer, wasm: Wasm, shapes: Shapes): void {
    const [{ reader }, block] = [this, this.#block];
    for (let at = 0; at < bytes.length; ) {
      const wasIdle = reader.isIdle;
      if (wasIdle) {
        const { end, rows, shapes: numbers } = wasm.scan(at);
        if (rows.length) block.addMatched(rows, numbers);
        reader.position += end - at;
        reader.lineCount += rows.length;
        this.linesMatched += rows.length;
        this.tally.others += rows.length;
        at = end;
        if (at === bytes.length) break;
      }
      const [start, row] = [at, block.length];
      at = reader.readLine(bytes, start);
      const isOneWholeLine =
        wasIdle && reader.isIdle && block.length === row + 1 && at <= bytes.length;
      if (isOneWholeLine)
        shapes.learn(bytes.subarray(start, at), block.recordAt(row), reader.lineCount);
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
    this.#block = block;
    read();
    this.#stacks.endBlock(block, this.#speakersWithShapes);
    block.hasText ||= this.#tuned?.shapes.hasText === true;
    const asRead = new ScannedBatch(block, this.#unmasked, this.#plain);
    this.#checkTimes(asRead);
    settleRepeatedHour(asRead, this.#repeatedHour, (row) =>
      block.shapeAt(row) ? this.#plain.reread(block, row) : block.recordAt(row),
    );
    return {
      unmasked: new ScannedBatch(block, this.#unmasked, this.#plain),
      masked: new ScannedBatch(block, this.#masked, this.#plain),
    };
  }

  #plainly(read: () => void): Scanned {
    return this.#batchOf(new Block(this.reader.position), read);
  }

  /** Takes whole lines. What it gives is valid until the next block is read. */
  read(bytes: Buffer): Scanned {
    this.#bytesRead += bytes.length;
    if (!this.#tuned) this.#startIfWorthIt();
    const { wasm, shapes } = this.#tuned ?? {};
    if (!wasm || !shapes || this.#follower?.needs(bytes) || !wasm.load(bytes))
      return this.#plainly(() => this.reader.read(bytes));
    shapes.forgetIfFull();
    const block = new Block(this.reader.position, wasm, shapes.byNumber);
    return this.#batchOf(block, () => this.#scan(bytes, wasm, shapes));
  }

  /** A live input has gone quiet: gives the lines that were held on a mere guess. */
  stall(): Scanned {
    return this.#plainly(() => this.reader.stall());
  }

  end(): Scanned {
    return this.#plainly(() => this.reader.end());
  }
}
