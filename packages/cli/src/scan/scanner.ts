import type { Fields } from '@emojilog/log/core/entry';
import { textOf } from '../read/bytes.js';
import { type Found, type Item, timeOf } from '../read/item.js';
import { Reader, type ReaderOptions } from '../read/reader.js';
import { readTime } from '../read/time.js';
import { cluesIn, cluesOf } from './clues.js';
import { NUMBER } from './layout.js';
import { compiledScanner, Machine, WINDOW } from './machine.js';
import { type Consumer, type Plan, planOf } from './plan.js';
import { type Program, Programs } from './program.js';
import { mayRepeat, type Slot, shapeOf } from './shape.js';

/** On less than this, starting the machine would take longer than it saves. */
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
  readonly #clues: RegExp | undefined;
  readonly #module: () => WebAssembly.Module | null;
  #bytesRead: number;
  #machine: Machine | undefined;
  #programs: Programs | undefined;
  /** By the numbers of their shapes, which start at 1. */
  #plans: (Plan | undefined)[] = [undefined];
  #credit = FIRST_TRIES * LINES_A_TRY;
  /** The items of the line that went the plain way last, before any stage could change them. */
  #items: Item[] = [];
  #blockClues: RegExp | undefined;
  #noClueBefore = 0;
  #timeText = '';
  /** The starts of selected lines of which only the last few will be needed. */
  #waiting: number[] = [];

  /** With a module given, it is used from the first line on. */
  constructor(options: ReaderOptions, consumer: Consumer, module?: WebAssembly.Module | null) {
    const { grep } = consumer.selection;
    this.#consumer = consumer;
    this.#clues = grep && cluesOf(grep.patterns);
    this.#module = module === undefined ? compiledScanner : () => module;
    this.#bytesRead = module ? WORTH_STARTING : 0;
    this.reader = new Reader(options, (item) => {
      if (this.#machine && this.#items.length < 2) this.#items.push({ ...item });
      consumer.add(item);
    });
  }

  #start(): Machine | undefined {
    const module = !this.#consumer.needsAll && this.#bytesRead >= WORTH_STARTING && this.#module();
    if (!module) return undefined;
    const machine = new Machine(module);
    this.#programs = new Programs(machine);
    return machine;
  }

  /** Takes whole lines. */
  read(block: Buffer): void {
    this.#bytesRead += block.length;
    this.#machine ??= this.#start();
    if (this.#machine?.load(block)) this.#scan(this.#machine, block);
    else this.reader.read(block);
  }

  #scan(machine: Machine, block: Buffer): void {
    const { reader } = this;
    this.#noClueBefore = 0;
    this.#blockClues = this.#clues && cluesIn(block, this.#clues);
    let shape = machine.match(0);
    for (let at = 0; at < block.length; ) {
      this.#credit++;
      const plan = this.#plans[shape];
      if (!plan || !reader.isIdle) {
        at = this.#readPlainly(machine, block, at, !plan);
        shape = machine.match(Math.min(at, block.length));
        continue;
      }
      machine.advance();
      const end = machine.lineEnd;
      shape = machine.match(end);
      // What follows may be its stack, and the plain stages need the entry that such lines belong to.
      if (shape && this.#follow(plan, machine, at, end)) {
        reader.position += end - at;
        reader.lineCount++;
        this.linesSpared++;
      } else this.#readPlainly(machine, block, at, false);
      at = end;
    }
  }

  #fill(slots: Slot[], machine: Machine): void {
    for (const { holder, key, span, hole } of slots) holder[key] = machine.value(span, hole);
  }

  /** False if the value is no time, so that the line is not read like the others of its shape. */
  #fillTime({ time, item }: Plan, machine: Machine): boolean {
    if (!time) return true;
    this.#fill(time.slots, machine);
    const ts = readTime(time.holder[time.key]);
    (item.entry as Found).ts = ts;
    return ts !== undefined;
  }

  /** One search serves all lines up to the next clue, or to the end of a window. */
  #hasClue(machine: Machine, start: number, end: number): boolean {
    if (end <= this.#noClueBefore) return false;
    const text = machine.text(start, Math.max(end, Math.min(start + WINDOW / 4, machine.length)));
    const found = text.search(this.#blockClues as RegExp);
    // A clue that the end of the text cuts is in a line that ends later, and is searched again.
    this.#noClueBefore = start + (found < 0 ? text.length : found);
    return end > this.#noClueBefore;
  }

  /** Does for the line in hand what the plain stages would. False if they have to do it themselves. */
  #follow(plan: Plan, machine: Machine, start: number, end: number): boolean {
    if (plan.isExcluded) return true;
    const { item } = plan;
    const { selection, shortcut, presenter, onlyLast } = this.#consumer;
    const { grep, invert } = selection;
    const mayMatch = grep !== undefined && (plan.addsClue || this.#hasClue(machine, start, end));
    if (grep && !mayMatch && !invert) return true;
    const needsTime = mayMatch || plan.filterReadsTime;
    if (needsTime && !this.#fillTime(plan, machine)) return false;
    this.#fill(mayMatch ? plan.allSlots : plan.filterSlots, machine);
    if (!selection.keeps(item, mayMatch)) return true;
    if (!needsTime && !this.#fillTime(plan, machine)) return false;
    if (onlyLast !== undefined) return this.#waiting.push(start) > 0;
    if (shortcut?.kind !== 'count')
      return plan.program !== undefined && this.#print(plan.program, item, machine);
    this.#fill(plan.countSlots, machine);
    item.at = this.reader.position;
    presenter.add(item);
    return true;
  }

  #print(program: Program, item: Item, machine: Machine): boolean {
    const { shortcut, out } = this.#consumer;
    const programs = this.#programs as Programs;
    if (shortcut?.kind === 'print') {
      const ts = item.entry?.ts as number;
      const lead = shortcut.lead?.(timeOf(item));
      if (lead) {
        machine.moveOutputTo(out);
        out.append(lead);
      }
      const time = program.time === undefined ? this.#timeText : shortcut.time(ts);
      if (time !== this.#timeText) programs.set(program.time as number, time);
      this.#timeText = time;
      for (const { key, span, address } of program.units)
        if (!programs.set(address, shortcut.field?.(key, machine.value(span, NUMBER)) as string))
          return false;
    }
    if (machine.isFull) machine.moveOutputTo(out);
    return machine.print(program.address);
  }

  /** Returns where the next line starts. */
  #readPlainly(machine: Machine, block: Buffer, start: number, isNew: boolean): number {
    const { reader } = this;
    const { out, onlyLast = 0 } = this.#consumer;
    machine.moveOutputTo(out);
    if (this.#waiting.length) {
      const { position, lineCount } = reader;
      for (const at of this.#waiting.splice(0).slice(-onlyLast || Infinity))
        reader.readLine(block, at);
      Object.assign(reader, { position, lineCount });
    }
    const wasIdle = reader.isIdle;
    this.#items = [];
    const end = reader.readLine(block, start);
    const [item, another] = this.#items;
    const isWhole = item && !another && wasIdle && reader.isIdle && end <= block.length;
    if (isNew && isWhole && this.#credit >= LINES_A_TRY && mayRepeat(item)) {
      this.#credit -= LINES_A_TRY;
      this.#learn(machine, block.toString('utf8', start, end), item);
    }
    return end;
  }

  #learn(machine: Machine, line: string, item: Item): void {
    const { shortcut } = this.#consumer;
    const own = `${textOf(item.raw)}\n`;
    const from = line.length - own.length + item.text.length;
    const shape =
      line.endsWith(own) &&
      shapeOf(line, from, item, shortcut?.kind === 'print' && shortcut.breaksLines);
    if (!shape) return;
    if (!machine.hasRoom || this.#plans.length > MOST_SHAPES) {
      machine.forgetShapes();
      this.#plans = [undefined];
      this.#programs = new Programs(machine);
      this.#timeText = '';
    }
    const read = (record: Fields): Item => {
      const { entry, reading } = this.reader.lines.ofRecord(record, item.syntax)[0] as Item;
      return { ...item, entry, reading, raw: '' };
    };
    machine.addShape(shape.texts, shape.holes, this.#plans.length);
    this.#plans.push(planOf(shape, read, this.#consumer, this.#programs as Programs, this.#clues));
  }
}
