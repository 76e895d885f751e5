import {
  FOUND,
  type MaskedBatch,
  PASSES_BUT_FOR_SEARCH,
  SELECTED,
  type Selection,
} from '@emojilog/query';
import { Recent } from './recent.js';
import { GAP, type HeldRow, outlive } from './sink.js';

/** A stack of more lines is not held for the case that the search finds a later one. */
const MOST_HELD = 1000;
const MOST_SPEAKERS = 4096;

/** `startsMatch` is set for the first of a match's rows, which may be one of the lines before it. */
export type Emit = (batch: MaskedBatch, row: number, startsMatch: boolean) => void;

/** The latest entry of one speaker. */
interface Head {
  speaker: string;
  matches: boolean;
  /** It will match if the search finds something in its stack. */
  mayMatch: boolean;
  /** The entry and its stack so far, while they are not shown. */
  held: HeldRow[];
}

/** Lets the matches through, each with the lines of its stack and any lines around it. */
export class Selector {
  hasKeptAny = false;
  readonly #selection: Selection;
  readonly #emit: Emit;
  readonly #context: number;
  readonly #before: Recent<HeldRow>;
  readonly #heads = new Map<string, Head>();
  #latest: Head | undefined;
  #linesAfter = 0;

  constructor(selection: Selection, context: number, emit: Emit) {
    this.#selection = selection;
    this.#emit = emit;
    this.#context = context;
    this.#before = new Recent(context);
  }

  #headOf(speaker: string): Head {
    if (this.#latest?.speaker === speaker) return this.#latest;
    this.#passOn();
    if (this.#heads.size >= MOST_SPEAKERS && !this.#heads.has(speaker)) this.#heads.clear();
    // A tail may start inside a stack, whose entry no filter has seen.
    const matches = this.#selection.keepsAll;
    this.#latest = this.#heads.get(speaker) ?? { speaker, matches, mayMatch: false, held: [] };
    this.#heads.set(speaker, this.#latest);
    return this.#latest;
  }

  /** What the latest entry has held is now among the lines before the next match. */
  #passOn(): void {
    if (this.#context)
      for (const held of this.#latest?.held.splice(0) ?? []) this.#before.add(held);
  }

  /** `bits` are what the selection has said of the row. */
  add(batch: MaskedBatch, row: number, bits: number): void {
    const head = this.#headOf(batch.speaker(row));
    if (!batch.continues(row)) {
      this.#passOn();
      if (head.held.length) head.held = [];
      head.matches = false;
      head.mayMatch = (bits & PASSES_BUT_FOR_SEARCH) !== 0;
      if (bits & SELECTED) this.#match(batch, row, head);
      else this.#pass(batch, row, head);
    } else if (head.matches) {
      if (!(this.#selection.invert && bits & FOUND)) this.#emit(batch, row, false);
    } else if (head.mayMatch && bits & FOUND) this.#match(batch, row, head);
    else this.#pass(batch, row, head);
  }

  #match(batch: MaskedBatch, row: number, head: Head): void {
    let isFirst = true;
    if (this.#context || head.held.length) {
      const gap = this.hasKeptAny && this.#before.lost ? [{ batch: GAP, row: 0 }] : [];
      for (const held of [...gap, ...this.#before.take(), ...head.held.splice(0)]) {
        this.#emit(held.batch, held.row, isFirst);
        isFirst = false;
      }
    }
    this.hasKeptAny = true;
    this.#linesAfter = this.#context;
    head.matches = true;
    this.#emit(batch, row, isFirst);
  }

  #pass(batch: MaskedBatch, row: number, head: Head): void {
    if (this.#linesAfter > 0) {
      this.#linesAfter--;
      this.#emit(batch, row, false);
    } else if ((this.#context || head.mayMatch) && head.held.length < MOST_HELD)
      head.held.push({ batch, row });
  }

  /** The batch is about to go. */
  release(batch: MaskedBatch): void {
    outlive(this.#before.values(), batch);
    for (const { held } of this.#heads.values()) outlive(held, batch);
  }
}
