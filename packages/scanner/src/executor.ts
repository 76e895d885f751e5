import { belowMs, type Found, readTime, timeOf, type WrittenTime } from '@emojilog/reader';
import type { Consumer, SecretsCheck } from './consumer.js';
import { NUMBER, STAMP } from './layout.js';
import type { Plan } from './plan.js';
import type { Slot } from './shape.js';
import { type Printing, type Template, Templates } from './template.js';
import type { Wasm } from './wasm.js';

/** What became of a line: left out, dealt with, selected but not yet dealt with, or not judged. */
export type Outcome = 'left out' | 'done' | 'selected' | 'unknown';

/** Carries out a plan for the line in hand: does what the plain stages would, as far as it can. */
export class Executor {
  readonly templates: Templates;
  readonly #wasm: Wasm;
  readonly #consumer: Consumer;
  #timeText = '';

  /** It has to be replaced when the module forgets its shapes. */
  constructor(wasm: Wasm, consumer: Consumer) {
    this.#wasm = wasm;
    this.#consumer = consumer;
    this.templates = new Templates(wasm);
  }

  #fill(slots: Slot[]): void {
    for (const { holder, key, span, hole } of slots) holder[key] = this.#wasm.value(span, hole);
  }

  /** Lets a later stage ask for the values that it needs of only some lines. */
  offerAll(plan: Plan): void {
    plan.item.fillAll = () => {
      this.#fill(plan.allSlots);
      this.fillTime(plan);
    };
  }

  /** False if the value is no time, so that the line is not read like the others of its shape. */
  fillTime({ time, text, item }: Plan): boolean {
    let written: unknown;
    if (text) {
      const { span, from, to } = text.time;
      written = text.isPeeled ? this.#wasm.value(span, STAMP) : this.#wasm.part(span, from, to);
    } else if (time) {
      this.#fill(time.slots);
      written = time.holder[time.key];
    } else return true;
    const ts = readTime(written);
    (item.writtenTime as WrittenTime).value = written;
    ((item.entry ?? item.facts) as Found).ts = ts;
    return ts !== undefined;
  }

  /** `position` is the line's place in the whole input. */
  execute(plan: Plan, hasLiteral: boolean, position: number): Outcome {
    if (plan.isExcluded) return 'left out';
    const { item } = plan;
    const { selection, shortcut, presenter } = this.#consumer;
    const { grep, invert } = selection;
    const mayMatch = grep !== undefined && (plan.addsLiteral || hasLiteral);
    if (grep && !mayMatch && !invert) return 'left out';
    if (mayMatch && plan.hasStamp) return 'unknown';
    if (plan.isOpaque && (mayMatch || selection.readsFields)) return 'unknown';
    const needsTime = mayMatch || plan.filterReadsTime;
    if (needsTime && !this.fillTime(plan)) return 'unknown';
    this.#fill(mayMatch ? plan.allSlots : plan.filterSlots);
    const verdict = selection.verdictOn(item, mayMatch);
    if (verdict === false) return 'left out';
    if (this.#consumer.context) return 'unknown';
    if (!needsTime && plan.outputReadsTime && !this.fillTime(plan)) return 'unknown';
    if (!selection.note(verdict)) return 'left out';
    if (shortcut?.kind !== 'count' || plan.isOpaque) return this.#print(plan) ? 'done' : 'selected';
    this.#fill(plan.countSlots);
    item.at = position;
    presenter.add(item);
    return 'done';
  }

  #mayHoldSecret({ suspects }: Plan, secrets: SecretsCheck): boolean {
    const wasm = this.#wasm;
    for (const { span, hole, isStrict } of suspects) {
      // An escape could hide a hint.
      if (wasm.isPlain(span) && !wasm.holds(span, secrets.hasHint)) continue;
      if (isStrict || secrets.changes(wasm.value(span, hole) as string)) return true;
    }
    return !secrets.isIdle;
  }

  /** Sets the parts that are computed for each line. False if the line needs the plain path. */
  #compute(plan: Plan, template: Template, printing: Printing): boolean {
    const { item, text, hasFineTime } = plan;
    if (text && !this.#wasm.isPlain(text.span)) return false;
    if (printing.secrets && this.#mayHoldSecret(plan, printing.secrets)) return false;
    if (text) return true;
    if (hasFineTime !== undefined && hasFineTime !== belowMs(item.writtenTime?.value) > 0)
      return false;
    const lead = printing.lead?.(timeOf(item));
    if (lead) {
      this.#wasm.moveOutputTo(this.#consumer.out);
      this.#consumer.out.append(lead);
    }
    const time =
      template.time === undefined ? this.#timeText : printing.time(item.entry?.ts as number);
    if (time !== this.#timeText) this.templates.set(template.time as number, time);
    this.#timeText = time;
    for (const { key, span, address } of template.units)
      if (
        !this.templates.set(
          address,
          printing.field?.(key, this.#wasm.value(span, NUMBER)) as string,
        )
      )
        return false;
    return true;
  }

  #print(plan: Plan): boolean {
    const { shortcut, out } = this.#consumer;
    const { template } = plan;
    if (!template || (shortcut?.kind === 'print' && !this.#compute(plan, template, shortcut)))
      return false;
    if (this.#wasm.isFull) this.#wasm.moveOutputTo(out);
    return this.#wasm.print(template.address);
  }
}
