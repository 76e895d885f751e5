// A template prints the lines of one shape. It is not written but found: the plain renderer is given a
// line with marks for values, and what it puts around the marks is what it would put around any value.

import { hasFields, unitOf } from '@emojilog/log/internal';
import { eachValue, type MaskedRecord, timeAliasOf, withTexts } from '@emojilog/reader';
import { isNumberHole } from '../batch/block.js';
import type { ScannedBatch } from '../batch/scanned-batch.js';
import type { View } from '../batch/view.js';
import {
  CELL_LENGTH,
  CELL_SIZE,
  LAST_STEP,
  NO_SPAN,
  STEP_SIZE,
  STEP_SPAN,
  STEP_TABLE,
  STEP_TEXT,
  TEXT,
  TEXT_BYTES,
} from '../layout.js';
import { CLOSE, markOf, OPEN, piecesOf, slotOf } from '../shapes/marks.js';
import { SHAPE_ROOM, type Wasm } from '../wasm.js';

/** The parts of a printed line that are computed from a value, and not copied from it. */
export interface ComputedParts {
  time(ts: number): string;
  /** For a number in a field that has a unit. */
  field?(key: string, value: unknown): string;
  /** The text is JSON, which has a time's finer digits, and a text line's fields. */
  isJson?: boolean;
  /** Whether the text of such a line depends on its values in yet another way. */
  needsRecord?(example: MaskedRecord): boolean;
}

interface Rendering extends ComputedParts {
  kind: 'render';
  /** Nothing in its text may depend on a value but the value's own text, and the computed parts. */
  render(record: MaskedRecord): string;
  /** A value of several lines is laid out in another way than one of a single line. */
  breaksLines: boolean;
}

/** How lines are printed: as they are, after a prefix; or by a renderer. */
export type Printing = { kind: 'copy'; prefix(record: MaskedRecord): string } | Rendering;

/** A text's mark holds these, to see how they are escaped. Other controls go to the plain path. */
const TRIED = ['"', '\\', "'", '\t'];
const TRIED_BREAKS = ['\n', '\r'];
const BETWEEN = '\ue002';
const SOME_TIME = 1_234_567_890_123;
/** Room for a time, or for a field with a unit, which are computed for each line. */
const LONGEST_COMPUTED = 400;
const MOST_BYTES_A_CHARACTER = 3;

/** A text that has to be set for each line before that is printed. */
interface Computed {
  address: number;
  text(batch: ScannedBatch<MaskedRecord>, row: number): string;
  /** What is at that address now. */
  latest: { text: string };
}

export interface Template {
  address: number;
  computed: Computed[];
  /** It serves only for the lines in which these spans are printable ASCII. */
  plainSpans: number[];
}

interface Step {
  text: number;
  span: number;
  table?: number;
}

/** Writes templates into the module. It has to be replaced when that forgets its shapes. */
export class Templates {
  readonly #wasm: Wasm;
  readonly #printing: Printing;
  readonly #tables = new Map<string, number>();
  readonly #time: Pick<Computed, 'address' | 'latest'>;

  constructor(wasm: Wasm, printing: Printing) {
    this.#wasm = wasm;
    this.#printing = printing;
    this.#time = this.#room();
  }

  /** Sets a computed text. False if it does not fit. */
  static set(wasm: Wasm, address: number, text: string): boolean {
    if (text.length * MOST_BYTES_A_CHARACTER > LONGEST_COMPUTED) return false;
    wasm.setText(address, text);
    return true;
  }

  #room(): Pick<Computed, 'address' | 'latest'> {
    return { address: this.#wasm.allocate(TEXT_BYTES + LONGEST_COMPUTED), latest: { text: '' } };
  }

  #table(tried: string[], shown: string[]): number {
    const name = shown.join(BETWEEN);
    let address = this.#tables.get(name);
    if (address !== undefined) return address;
    const cells = Buffer.alloc(128 * CELL_SIZE);
    for (let code = 0; code < 128; code++) {
      const character = String.fromCharCode(code);
      const text = shown[tried.indexOf(character)] ?? (/[ -~]/.test(character) ? character : '');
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

  /** Each mark in the text becomes a step: a span with how its characters are shown, or the address of a computed text. */
  #compile(text: string, triedIn: (span: number) => string[]): number {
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
          table: this.#table(triedIn(Number(name)), shown),
        });
    }
    return this.#write(steps);
  }

  /** A text line is shown as it is, if it has no unusual character. */
  #ofTextLine(
    { example }: View<MaskedRecord>,
    { render, isJson }: Rendering,
  ): Template | undefined {
    if (isJson) return undefined;
    const plainSpans = piecesOf(example.entry.msg ?? '').flatMap(
      (piece) => slotOf(piece)?.span ?? [],
    );
    return { address: this.#compile(render(example), () => []), computed: [], plainSpans };
  }

  #ofEntry(
    view: View<MaskedRecord>,
    printing: Rendering,
    hasFineTime: boolean,
  ): Template | undefined {
    const { example, shape, fixedTime } = view;
    const time = timeAliasOf(example);
    // The cells of a table are not shown as they are written.
    if (shape.masks || printing.needsRecord?.(example)) return undefined;
    if (shape.unknownKeys || example.text || (hasFineTime && hasFields(time?.written)))
      return undefined;
    const holeOf = (span: number): number => shape.holes[span - 1] as number;
    const triedIn = (span: number): string[] =>
      holeOf(span) === TEXT && !printing.breaksLines ? [...TRIED, ...TRIED_BREAKS] : TRIED;
    const entry = withTexts(example.entry, String) as MaskedRecord['entry'];
    eachValue(entry, (holder, key) => {
      const span = slotOf(holder[key])?.span;
      if (span) holder[key] = markOf(span, holeOf(span), BETWEEN + triedIn(span).join(BETWEEN));
    });
    if (fixedTime === undefined) entry.ts = SOME_TIME;
    const aliases = example.aliases.filter((alias) => alias !== time || hasFineTime);
    let text = printing.render({ ...example, entry, aliases });
    const someTime = printing.time(SOME_TIME);
    // If the line has that very text too, there is no telling which is the time.
    if (text.length > SHAPE_ROOM / 8 || shape.texts.some((fixed) => fixed.includes(someTime)))
      return undefined;

    const computed: Computed[] = [];
    function compute(shown: string, part: Computed): void {
      computed.push(part);
      text = text.replace(shown, `${OPEN}@${part.address}${CLOSE}`);
    }
    if (fixedTime === undefined && text.includes(someTime))
      compute(someTime, { ...this.#time, text: (batch, row) => printing.time(batch.time(row)) });
    const { field } = printing;
    for (const [key, value] of field && hasFields(entry.data) ? Object.entries(entry.data) : []) {
      const slot = slotOf(value);
      const shown = slot && isNumberHole(holeOf(slot.span)) && unitOf(key) && field?.(key, value);
      if (!shown || !field || !text.includes(shown)) continue;
      compute(shown, {
        ...this.#room(),
        text: ({ block }, row) => field(key, block.valueAt(row, shape, slot)),
      });
    }
    return { address: this.#compile(text, triedIn), computed, plainSpans: [] };
  }

  /** `undefined` if the lines of this shape have to be printed from their records. */
  of(view: View<MaskedRecord>, hasFineTime: boolean): Template | undefined {
    const printing = this.#printing;
    if (printing.kind === 'render')
      return view.isTextLine
        ? this.#ofTextLine(view, printing)
        : this.#ofEntry(view, printing, hasFineTime);
    const wholeLine = `${printing.prefix(view.example)}${OPEN}0${CLOSE}`;
    return { address: this.#compile(wholeLine, () => []), computed: [], plainSpans: [] };
  }
}
