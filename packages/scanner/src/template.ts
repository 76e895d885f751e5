// A template prints the lines of one shape. It is not written but found: the plain renderer is given a
// line with marks for values, and what it puts around the marks is what it would put around any value.

import { hasFields, unitOf } from '@emojilog/log/internal';
import type { Found, Item } from '@emojilog/reader';
import { eachValue } from '@emojilog/reader';
import type { Shortcut } from './consumer.js';
import {
  CELL_LENGTH,
  CELL_SIZE,
  LAST_STEP,
  NO_SPAN,
  NUMBER,
  STEP_SIZE,
  STEP_SPAN,
  STEP_TABLE,
  STEP_TEXT,
  TEXT,
  TEXT_BYTES,
} from './layout.js';
import { CLOSE, markOf, OPEN, type Shape, spanOf } from './shape.js';
import { SHAPE_ROOM, type Wasm } from './wasm.js';

export type Printing = Extract<Shortcut, { kind: 'print' }>;

/** A text's mark holds these, to see how they are escaped. Other controls go to the plain path. */
const TRIED = ['"', '\\', "'", '\t'];
const TRIED_BREAKS = ['\n', '\r'];
const BETWEEN = '\ue002';
const SOME_TIME = 1_234_567_890_123;
/** Room for a time, or for a field with a unit, which are worked out for each line. */
const LONGEST_WORKED_OUT = 400;

const triedIn = (hole: number): string[] => (hole === TEXT ? [...TRIED, ...TRIED_BREAKS] : TRIED);

export interface Template {
  address: number;
  /** The address of the text for the time, if that is shown. */
  time: number | undefined;
  units: { key: string; span: number; address: number }[];
}

interface Step {
  text: number;
  span: number;
  table?: number;
}

/** Writes templates into the module. It has to be replaced when that forgets its shapes. */
export class Templates {
  readonly #wasm: Wasm;
  readonly #tables = new Map<string, number>();
  readonly #time: number;

  constructor(wasm: Wasm) {
    this.#wasm = wasm;
    this.#time = wasm.allocate(TEXT_BYTES + LONGEST_WORKED_OUT);
  }

  #table(hole: number, shown: string[]): number {
    const name = shown.join(BETWEEN);
    let address = this.#tables.get(name);
    if (address !== undefined) return address;
    const cells = Buffer.alloc(128 * CELL_SIZE);
    for (let code = 0; code < 128; code++) {
      const character = String.fromCharCode(code);
      const text =
        shown[triedIn(hole).indexOf(character)] ?? (/[ -~]/.test(character) ? character : '');
      if (text.length <= CELL_LENGTH)
        cells[code * CELL_SIZE + CELL_LENGTH] = cells.write(text, code * CELL_SIZE);
    }
    address = this.#wasm.addBytes(cells);
    this.#tables.set(name, address);
    return address;
  }

  #write(steps: Step[]): number {
    const address = this.#wasm.allocate(steps.length * STEP_SIZE);
    for (const [i, { text, span, table = 0 }] of steps.entries()) {
      this.#wasm.setWord(address + i * STEP_SIZE + STEP_TEXT, text);
      this.#wasm.setWord(address + i * STEP_SIZE + STEP_SPAN, span);
      this.#wasm.setWord(address + i * STEP_SIZE + STEP_TABLE, table);
    }
    return address;
  }

  /** The template that prints a span as it is, between two texts. */
  around([before = '', after = '']: string[], span: number): Template {
    const address = this.#write([
      { text: this.#wasm.addText(before), span },
      { text: this.#wasm.addText(after), span: LAST_STEP },
    ]);
    return { address, time: undefined, units: [] };
  }

  copying(prefix: string): Template {
    return this.around([prefix], 0);
  }

  /** `probe` is the shape's item, with marks for values, and is used up. */
  printing(
    probe: Item,
    { texts, holes, timePath }: Shape,
    printing: Printing,
  ): Template | undefined {
    const entry = probe.entry as Found;
    const holeOf = (span: number): number => holes[span - 1] as number;
    eachValue(entry, (holder, key) => {
      const span = spanOf(holder[key]);
      if (span)
        holder[key] = markOf(span, holeOf(span), BETWEEN + triedIn(holeOf(span)).join(BETWEEN));
    });
    if (timePath) entry.ts = SOME_TIME;
    let text = printing.render(probe);
    if (text.length > SHAPE_ROOM / 8) return undefined;

    const template: Template = { address: 0, time: undefined, units: [] };
    const workedOut = (address: number): string => `${OPEN}@${address}${CLOSE}`;
    if (timePath) {
      const [before, ...after] = text.split(printing.time(SOME_TIME));
      // If the line has that very text too, there is no telling which is the time.
      if (texts.some((fixed) => fixed.includes(printing.time(SOME_TIME)))) return undefined;
      if (after.length) template.time = this.#time;
      text = after.length ? before + workedOut(this.#time) + after[0] : text;
    }
    const data = probe.entry?.data;
    for (const key of printing.field && hasFields(data) ? Object.keys(data) : []) {
      const span = spanOf(data[key]);
      const shown =
        span && holeOf(span) === NUMBER && unitOf(key) && printing.field?.(key, data[key]);
      if (!shown || !text.includes(shown)) continue;
      const address = this.#wasm.allocate(TEXT_BYTES + LONGEST_WORKED_OUT);
      template.units.push({ key, span, address });
      text = text.replace(shown, workedOut(address));
    }

    const steps: Step[] = [];
    const pieces = text.split(new RegExp(`${OPEN}([^${CLOSE}]*)${CLOSE}`));
    for (let i = 0; i < pieces.length; i += 2) {
      const before = this.#wasm.addText(pieces[i] as string);
      const [name, ...shown] = pieces[i + 1]?.split(BETWEEN) ?? [];
      if (name === undefined) steps.push({ text: before, span: LAST_STEP });
      else if (name.startsWith('@'))
        steps.push({ text: before, span: NO_SPAN }, { text: Number(name.slice(1)), span: NO_SPAN });
      else
        steps.push({
          text: before,
          span: Number(name),
          table: this.#table(holeOf(Number(name)), shown),
        });
    }
    template.address = this.#write(steps);
    return template;
  }

  /** Sets a text that is worked out for each line. False if it does not fit. */
  set(address: number, text: string): boolean {
    if (text.length * 3 > LONGEST_WORKED_OUT) return false;
    this.#wasm.setText(address, text);
    return true;
  }
}
