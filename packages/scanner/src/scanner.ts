import type { Fields } from '@emojilog/log/internal';
import { type Item, Reader, type ReaderOptions, textOf } from '@emojilog/reader';
import type { Consumer } from './consumer.js';
import { Executor } from './executor.js';
import { literalsIn, literalsOf } from './literals.js';
import { type Plan, planOf } from './plan.js';
import { mayRepeat, shapeOf } from './shape.js';
import { compiledScanner, Wasm } from './wasm.js';

/** On less than this, starting the module would take longer than it saves. */
const WORTH_STARTING = 32 << 10;
/** Learning a shape costs about as much as ten plain lines, and may fail; so one in this many may try. */
const LINES_A_TRY = 100;
const FIRST_TRIES = 300;
const MOST_SHAPES = 2000;

/**
 * Reads blocks of lines for a consumer, with the same result as the plain reader alone. The first line
 * of each shape goes the plain way, and what happens to it is kept as the plan for the others.
 */
export class Scanner {
  readonly reader: Reader;
  /** How many lines have gone without an item of their own. */
  linesSpared = 0;
  readonly #consumer: Consumer;
  readonly #literals: RegExp | undefined;
  readonly #module: () => WebAssembly.Module | null;
  #bytesRead: number;
  #wasm: Wasm | undefined;
  #executor: Executor | undefined;
  /** By the numbers of their shapes, which start at 1. */
  #plans: (Plan | undefined)[] = [undefined];
  #credit = FIRST_TRIES * LINES_A_TRY;
  /** The items of the line that went the plain way last, before any stage could change them. */
  #items: Item[] = [];
  #blockLiterals: RegExp | undefined;
  /** The starts of lines of which only the last few will be needed. */
  #waiting: number[] = [];

  /** With a module given, it is used from the first line on. */
  constructor(options: ReaderOptions, consumer: Consumer, module?: WebAssembly.Module | null) {
    const { grep } = consumer.selection;
    this.#consumer = consumer;
    this.#literals = grep && literalsOf(grep.patterns);
    this.#module = module === undefined ? compiledScanner : () => module;
    this.#bytesRead = module ? WORTH_STARTING : 0;
    this.reader = new Reader(options, (item) => {
      if (this.#wasm && this.#items.length < 2) this.#items.push({ ...item });
      consumer.add(item);
    });
  }

  #start(): Wasm | undefined {
    const module = !this.#consumer.needsAll && this.#bytesRead >= WORTH_STARTING && this.#module();
    if (!module) return undefined;
    const wasm = new Wasm(module);
    this.#executor = new Executor(wasm, this.#consumer);
    return wasm;
  }

  /** Takes whole lines. */
  read(block: Buffer): void {
    this.#bytesRead += block.length;
    this.#wasm ??= this.#start();
    if (this.#wasm?.load(block)) this.#scan(this.#wasm, block);
    else this.reader.read(block);
  }

  #scan(wasm: Wasm, block: Buffer): void {
    const { reader } = this;
    this.#blockLiterals = this.#literals && literalsIn(block, this.#literals);
    this.#executor?.begin(this.#blockLiterals);
    let shape = wasm.match(0);
    for (let at = 0; at < block.length; ) {
      this.#credit++;
      const plan = this.#plans[shape];
      if (!plan || !reader.isIdle) {
        at = this.#readPlainly(wasm, block, at, !plan);
        shape = wasm.match(Math.min(at, block.length));
        continue;
      }
      wasm.advance();
      const end = wasm.lineEnd;
      shape = wasm.match(end);
      // What follows may be its stack, and the plain stages need the entry that such lines belong to.
      if (shape && this.#spares(plan, at)) {
        reader.position += end - at;
        reader.lineCount++;
        this.linesSpared++;
      } else this.#readPlainly(wasm, block, at, false);
      at = end;
    }
  }

  /** Whether the line in hand needs the plain path no more, or only if it turns out to be among the last. */
  #spares(plan: Plan, start: number): boolean {
    const { context, onlyLast, needsNext } = this.#consumer;
    if (needsNext) return false;
    const outcome = (this.#executor as Executor).execute(plan, start, this.reader.position);
    const mayBeNeeded = context
      ? outcome === 'left out'
      : outcome === 'selected' && onlyLast !== undefined;
    if (mayBeNeeded) this.#waiting.push(start);
    return mayBeNeeded || outcome === 'left out' || outcome === 'done';
  }

  #readWaiting(block: Buffer): void {
    const { reader } = this;
    const { context, onlyLast = 0 } = this.#consumer;
    const { position, lineCount } = reader;
    // One more than the context shows that there is a gap before that.
    const needed = context ? context + 1 : onlyLast;
    for (const at of this.#waiting.slice(Math.max(0, this.#waiting.length - needed)))
      reader.readLine(block, at);
    this.#waiting = [];
    Object.assign(reader, { position, lineCount });
  }

  /** Returns where the next line starts. */
  #readPlainly(wasm: Wasm, block: Buffer, start: number, isNew: boolean): number {
    const { reader } = this;
    wasm.moveOutputTo(this.#consumer.out);
    if (this.#waiting.length) this.#readWaiting(block);
    const wasIdle = reader.isIdle;
    this.#items = [];
    const end = reader.readLine(block, start);
    const [item, another] = this.#items;
    const isWhole = item && !another && wasIdle && reader.isIdle && end <= block.length;
    if (isNew && isWhole && this.#credit >= LINES_A_TRY && mayRepeat(item)) {
      this.#credit -= LINES_A_TRY;
      this.#learn(wasm, block.toString('utf8', start, end), item);
    }
    return end;
  }

  #learn(wasm: Wasm, line: string, item: Item): void {
    const { shortcut } = this.#consumer;
    const own = `${textOf(item.raw)}\n`;
    const from = line.length - own.length + item.text.length;
    const shape =
      line.endsWith(own) &&
      shapeOf(line, from, item, shortcut?.kind === 'print' && shortcut.breaksLines);
    if (!shape) return;
    if (!wasm.hasRoom || this.#plans.length > MOST_SHAPES) {
      wasm.forgetShapes();
      this.#plans = [undefined];
      this.#executor = new Executor(wasm, this.#consumer);
      this.#executor.begin(this.#blockLiterals);
    }
    const read = (record: Fields): Item => {
      const { entry, reading } = this.reader.lines.ofRecord(record, item.syntax)[0] as Item;
      return { ...item, entry, reading, text: shape.prefix, raw: '' };
    };
    wasm.addShape(shape.texts, shape.holes, this.#plans.length);
    this.#plans.push(
      planOf(shape, read, this.#consumer, (this.#executor as Executor).templates, this.#literals),
    );
  }
}
