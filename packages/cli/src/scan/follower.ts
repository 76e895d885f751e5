import { type Found, type Item, timeOf } from '../read/item.js';
import { readTime } from '../read/time.js';
import { NUMBER } from './layout.js';
import { type Machine, WINDOW } from './machine.js';
import type { Consumer, Plan } from './plan.js';
import { type Program, Programs } from './program.js';
import type { Slot } from './shape.js';

/** What became of a line: left out, dealt with, selected but not yet dealt with, or not judged. */
export type Outcome = 'left out' | 'done' | 'selected' | 'unknown';

/** Follows a plan for the machine's line in hand: does what the plain stages would, as far as it can. */
export class Follower {
  readonly programs: Programs;
  readonly #machine: Machine;
  readonly #consumer: Consumer;
  #clues: RegExp | undefined;
  #noClueBefore = 0;
  #timeText = '';

  /** It has to be replaced when the machine forgets its shapes. */
  constructor(machine: Machine, consumer: Consumer) {
    this.#machine = machine;
    this.#consumer = consumer;
    this.programs = new Programs(machine);
  }

  /** To be called for each block, with what rules its lines out for `--grep`. */
  begin(clues: RegExp | undefined): void {
    this.#clues = clues;
    this.#noClueBefore = 0;
  }

  #fill(slots: Slot[]): void {
    for (const { holder, key, span, hole } of slots) holder[key] = this.#machine.value(span, hole);
  }

  /** False if the value is no time, so that the line is not read like the others of its shape. */
  #fillTime({ time, item }: Plan): boolean {
    if (!time) return true;
    this.#fill(time.slots);
    const ts = readTime(time.holder[time.key]);
    (item.entry as Found).ts = ts;
    return ts !== undefined;
  }

  /** One search serves all lines up to the next clue, or to the end of a window. */
  #hasClue(start: number, end: number): boolean {
    if (end <= this.#noClueBefore) return false;
    const machine = this.#machine;
    const text = machine.text(start, Math.max(end, Math.min(start + WINDOW / 4, machine.length)));
    const found = text.search(this.#clues as RegExp);
    // A clue that the end of the text cuts is in a line that ends later, and is searched again.
    this.#noClueBefore = start + (found < 0 ? text.length : found);
    return end > this.#noClueBefore;
  }

  /** `position` is the line's place in the whole input, and `start` in the block. */
  follow(plan: Plan, start: number, position: number): Outcome {
    if (plan.isExcluded) return 'left out';
    const { item } = plan;
    const { selection, shortcut, presenter } = this.#consumer;
    const { grep, invert } = selection;
    const mayMatch =
      grep !== undefined && (plan.addsClue || this.#hasClue(start, this.#machine.lineEnd));
    if (grep && !mayMatch && !invert) return 'left out';
    if (mayMatch && plan.hasStamp) return 'unknown';
    const needsTime = mayMatch || plan.filterReadsTime;
    if (needsTime && !this.#fillTime(plan)) return 'unknown';
    this.#fill(mayMatch ? plan.allSlots : plan.filterSlots);
    const verdict = selection.verdictOn(item, mayMatch);
    if (verdict === false) return 'left out';
    if (this.#consumer.context) return 'unknown';
    if (!selection.note(verdict)) return 'left out';
    if (!needsTime && !this.#fillTime(plan)) return 'unknown';
    if (shortcut?.kind !== 'count')
      return plan.program && this.#print(plan.program, item) ? 'done' : 'selected';
    this.#fill(plan.countSlots);
    item.at = position;
    presenter.add(item);
    return 'done';
  }

  #print(program: Program, item: Item): boolean {
    const { shortcut, out } = this.#consumer;
    const machine = this.#machine;
    if (shortcut?.kind === 'print') {
      const lead = shortcut.lead?.(timeOf(item));
      if (lead) {
        machine.moveOutputTo(out);
        out.append(lead);
      }
      const time =
        program.time === undefined ? this.#timeText : shortcut.time(item.entry?.ts as number);
      if (time !== this.#timeText) this.programs.set(program.time as number, time);
      this.#timeText = time;
      for (const { key, span, address } of program.units) {
        const field = shortcut.field?.(key, machine.value(span, NUMBER)) as string;
        if (!this.programs.set(address, field)) return false;
      }
    }
    if (machine.isFull) machine.moveOutputTo(out);
    return machine.print(program.address);
  }
}
