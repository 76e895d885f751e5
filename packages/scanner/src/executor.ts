import { type Found, type Item, readTime, timeOf } from '@emojilog/reader';
import type { Consumer } from './consumer.js';
import { NUMBER } from './layout.js';
import type { Plan } from './plan.js';
import type { Slot } from './shape.js';
import { type Template, Templates } from './template.js';
import { type Wasm, WINDOW } from './wasm.js';

/** What became of a line: left out, dealt with, selected but not yet dealt with, or not judged. */
export type Outcome = 'left out' | 'done' | 'selected' | 'unknown';

/** Follows a plan for the module's line in hand: does what the plain stages would, as far as it can. */
export class Executor {
  readonly templates: Templates;
  readonly #wasm: Wasm;
  readonly #consumer: Consumer;
  #literals: RegExp | undefined;
  #noLiteralBefore = 0;
  #timeText = '';

  /** It has to be replaced when the module forgets its shapes. */
  constructor(wasm: Wasm, consumer: Consumer) {
    this.#wasm = wasm;
    this.#consumer = consumer;
    this.templates = new Templates(wasm);
  }

  /** To be called for each block, with what rules its lines out for `--grep`. */
  begin(literals: RegExp | undefined): void {
    this.#literals = literals;
    this.#noLiteralBefore = 0;
  }

  #fill(slots: Slot[]): void {
    for (const { holder, key, span, hole } of slots) holder[key] = this.#wasm.value(span, hole);
  }

  /** False if the value is no time, so that the line is not read like the others of its shape. */
  #fillTime({ time, item }: Plan): boolean {
    if (!time) return true;
    this.#fill(time.slots);
    const ts = readTime(time.holder[time.key]);
    (item.entry as Found).ts = ts;
    return ts !== undefined;
  }

  /** One search serves all lines up to the next literal, or to the end of a window. */
  #hasLiteral(start: number, end: number): boolean {
    if (end <= this.#noLiteralBefore) return false;
    const wasm = this.#wasm;
    const text = wasm.text(start, Math.max(end, Math.min(start + WINDOW / 4, wasm.length)));
    const found = text.search(this.#literals as RegExp);
    // A literal that the end of the text cuts is in a line that ends later, and is searched again.
    this.#noLiteralBefore = start + (found < 0 ? text.length : found);
    return end > this.#noLiteralBefore;
  }

  /** `position` is the line's place in the whole input, and `start` in the block. */
  execute(plan: Plan, start: number, position: number): Outcome {
    if (plan.isExcluded) return 'left out';
    const { item } = plan;
    const { selection, shortcut, presenter } = this.#consumer;
    const { grep, invert } = selection;
    const mayMatch =
      grep !== undefined && (plan.addsLiteral || this.#hasLiteral(start, this.#wasm.lineEnd));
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
      return plan.template && this.#print(plan.template, item) ? 'done' : 'selected';
    this.#fill(plan.countSlots);
    item.at = position;
    presenter.add(item);
    return 'done';
  }

  #print(template: Template, item: Item): boolean {
    const { shortcut, out } = this.#consumer;
    const wasm = this.#wasm;
    if (shortcut?.kind === 'print') {
      const lead = shortcut.lead?.(timeOf(item));
      if (lead) {
        wasm.moveOutputTo(out);
        out.append(lead);
      }
      const time =
        template.time === undefined ? this.#timeText : shortcut.time(item.entry?.ts as number);
      if (time !== this.#timeText) this.templates.set(template.time as number, time);
      this.#timeText = time;
      for (const { key, span, address } of template.units) {
        const field = shortcut.field?.(key, wasm.value(span, NUMBER)) as string;
        if (!this.templates.set(address, field)) return false;
      }
    }
    if (wasm.isFull) wasm.moveOutputTo(out);
    return wasm.print(template.address);
  }
}
