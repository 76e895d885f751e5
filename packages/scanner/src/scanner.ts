import {
  type Cursor,
  type Item,
  ItemQueue,
  Reader,
  type ReaderOptions,
  timeOf,
} from '@emojilog/reader';
import type { Consumer } from './consumer.js';
import { compiledScanner } from './module.js';
import type { Plan } from './plan.js';
import { Plans } from './plans.js';
import { Unseen } from './unseen.js';
import { Wasm } from './wasm.js';

/** On less than this, starting the module would take longer than it saves. */
const WORTH_STARTING = 32 << 10;
const NO_BLOCK: Buffer = Buffer.alloc(0);

export interface ScannerOptions extends ReaderOptions {
  /** The module to use from the first line on; or `null` for the plain path alone. */
  module?: WebAssembly.Module | null;
  /** It is one of several in a merge, which takes its lines one by one, as a cursor. */
  isMerged?: boolean;
}

/**
 * Reads blocks of lines for a consumer, with the same result as the plain reader alone. The first line
 * of each shape goes the plain way, and what happens to it is kept as the plan for the others.
 */
export class Scanner implements Cursor {
  readonly reader: Reader;
  caughtUp = false;
  /** How many lines have gone without an item of their own. */
  linesSpared = 0;
  readonly #consumer: Consumer;
  readonly #options: ScannerOptions;
  #bytesRead: number;
  #wasm!: Wasm;
  #plans: Plans | undefined;
  #block = NO_BLOCK;
  #at = 0;
  /** The items of the line that went the plain way last, before any stage could change them. */
  #items: Item[] = [];
  #unseen!: Unseen;
  /** In a merge: the items that have been read ahead, or else the plan of the line in hand. */
  readonly #queue: ItemQueue;
  #inHand: Plan | undefined;

  constructor(options: ScannerOptions, consumer: Consumer) {
    this.#consumer = consumer;
    this.#options = options;
    this.#bytesRead = options.module ? WORTH_STARTING : 0;
    this.#queue = new ItemQueue((item) => consumer.add(item));
    this.reader = new Reader(options, (item) => {
      if (this.#plans && this.#items.length < 2)
        this.#items.push({ ...item, facts: item.facts && { ...item.facts } });
      if (options.isMerged) this.#queue.add(item);
      else consumer.add(item);
    });
  }

  #start(): void {
    const { needsAll, context } = this.#consumer;
    const { module, isMerged, extract } = this.#options;
    if (needsAll || (isMerged && context) || this.#bytesRead < WORTH_STARTING) return;
    const compiled = module === undefined ? compiledScanner() : module;
    if (!compiled) return;
    this.#wasm = new Wasm(compiled);
    this.#unseen = new Unseen(this.#wasm, this.reader, this.#consumer);
    this.#plans = new Plans(this.#wasm, this.#consumer, this.reader.lines, extract !== undefined);
  }

  /** Takes whole lines. In a merge, the block must stay as it is until they have all been taken. */
  read(block: Buffer): void {
    this.#bytesRead += block.length;
    if (!this.#plans) this.#start();
    const plans = this.#plans;
    if (!plans || !this.#wasm.load(block)) {
      if (plans) this.#unseen.catchUp(NO_BLOCK, plans.speakers.size);
      this.reader.read(block);
      return;
    }
    this.#block = block;
    this.#at = 0;
    plans.search?.beginBlock(block);
    if (this.#options.isMerged) return;
    const maySkip = !this.#consumer.context;
    while (this.#at < block.length) {
      const plan = this.#next(plans, maySkip);
      if (plan) this.#take(plans, plan);
      else if (this.#at < block.length) this.#readPlainly(plans, true);
    }
    this.#endBlock(plans);
  }

  #pass(end: number, lines: number): void {
    this.reader.position += end - this.#at;
    this.reader.lineCount += lines;
    this.linesSpared += lines;
    this.#at = end;
  }

  /** Takes the next line in hand that is not simply left out, and gives its plan if it has one. */
  #next(plans: Plans, maySkip: boolean): Plan | undefined {
    const wasm = this.#wasm;
    const { isIdle } = this.reader;
    const shape = wasm.next(this.#at, plans.search?.nextFrom(this.#at) ?? 0, maySkip && isIdle);
    if (wasm.skipped) this.#pass(wasm.lineStart, wasm.skipped);
    return isIdle ? plans.byShape[shape] : undefined;
  }

  /** The line in hand goes by its plan, or waits for the case that it is among the last, or goes the plain way. */
  #take(plans: Plans, plan: Plan): void {
    const { context, onlyLast, needsNext } = this.#consumer;
    const end = this.#wasm.lineEnd;
    const hasLiteral = plans.search !== undefined && plans.search.nextFrom(this.#at) < end;
    const outcome = needsNext
      ? 'unknown'
      : plans.executor.execute(plan, hasLiteral, this.reader.position);
    const mayBeNeeded = context
      ? outcome === 'left out'
      : outcome === 'selected' && onlyLast !== undefined && !this.#options.isMerged;

    if (mayBeNeeded || outcome === 'left out' || outcome === 'done') {
      this.#unseen.add(plan.speaker, this.#at, mayBeNeeded);
      this.#pass(end, 1);
    } else {
      this.#unseen.forget(plan.speaker);
      this.#readPlainly(plans, false);
    }
  }

  #endBlock(plans: Plans): void {
    this.pause();
    this.#unseen.endBlock(this.#block, plans.speakers.size);
    this.#block = NO_BLOCK;
  }

  #readPlainly(plans: Plans, isNew: boolean): void {
    const { reader } = this;
    const start = this.#at;
    this.pause();
    this.#unseen.catchUp(this.#block, plans.speakers.size);
    const wasIdle = reader.isIdle;
    this.#items = [];
    this.#at = reader.readLine(this.#block, start);
    const [item, another] = this.#items;
    const isWhole = item && !another && wasIdle && reader.isIdle && this.#at <= this.#block.length;
    if (isNew && isWhole) plans.learn(this.#block, start, this.#at, item, reader.lineCount);
  }

  get hasNext(): boolean {
    const plans = this.#plans;
    while (plans && !this.#inHand && !this.#queue.hasNext && this.#block !== NO_BLOCK) {
      if (this.#at >= this.#block.length) {
        this.#endBlock(plans);
        break;
      }
      const plan = this.#next(plans, false);
      if (plan && plans.executor.fillTime(plan)) this.#inHand = plan;
      else this.#readPlainly(plans, !plan);
    }
    return this.#inHand !== undefined || this.#queue.hasNext;
  }

  get time(): number | undefined {
    return this.#inHand ? timeOf(this.#inHand.item) : this.#queue.time;
  }

  get writtenTime(): unknown {
    return this.#inHand ? this.#inHand.item.writtenTime?.value : this.#queue.writtenTime;
  }

  take(): void {
    const plan = this.#inHand;
    this.#inHand = undefined;
    if (plan) this.#take(this.#plans as Plans, plan);
    if (this.#queue.hasNext) this.#queue.take();
  }

  pause(): void {
    if (this.#plans) this.#wasm.moveOutputTo(this.#consumer.out);
  }
}
