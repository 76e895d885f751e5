import { type Item, plainItem, Recent } from '@emojilog/reader';
import type { Selection } from './selection.js';

/** A stack of more lines is not held for the case that `--grep` finds a later one. */
const MOST_HELD = 1000;

/** Stands between groups of lines, with `-C`. */
export const GAP: Item = plainItem('--');

/** Items to show. If they start with a match, or with what leads up to one, `isMatch` is set. */
export type Emit = (items: Item[], isMatch: boolean) => void;

/** Lets the matches through, each with the lines of its stack and, with `-C`, those around it. */
export class Selector {
  readonly #selection: Selection;
  readonly #emit: Emit;
  readonly #context: number;
  readonly #before: Recent<Item>;
  #linesAfter = 0;
  #hasShown = false;
  #head: Item | undefined;
  #headMatches = false;
  /** The head and its stack so far, while they are not shown. */
  #held: Item[] = [];

  constructor(selection: Selection, context: number, emit: Emit) {
    this.#selection = selection;
    this.#emit = emit;
    this.#context = context;
    this.#before = new Recent(context);
  }

  /** The next item is shown in any case, as one of those after a match. */
  get needsNext(): boolean {
    return this.#linesAfter > 0;
  }

  add(item: Item): void {
    const { grep, invert } = this.#selection;
    if (!item.continues || !this.#head) {
      if (this.#context) for (const held of this.#held) this.#before.add(held);
      this.#held = [];
      this.#head = item;
      if (this.#selection.note(this.#selection.verdictOn(item))) this.#match(item);
      else this.#pass(item);
    } else if (this.#headMatches) {
      if (!invert || !grep?.finds(item)) this.#emit([item], false);
    } else if (!invert && grep?.finds(item) && this.#selection.judge(this.#head) === true) {
      this.#selection.hasKeptAny = true;
      this.#match(item);
    } else this.#pass(item);
  }

  #match(item: Item): void {
    const gap = this.#hasShown && this.#before.lost ? [GAP] : [];
    this.#hasShown = true;
    this.#headMatches = true;
    this.#linesAfter = this.#context;
    this.#emit([...gap, ...this.#before.take(), ...this.#held.splice(0), item], true);
  }

  #pass(item: Item): void {
    this.#headMatches = false;
    if (this.#linesAfter-- > 0) this.#emit([item], false);
    else if (this.#held.length < MOST_HELD) this.#held.push(item);
  }
}
