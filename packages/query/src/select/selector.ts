import { type Item, plainItem, Recent } from '@emojilog/reader';
import type { Selection } from './selection.js';

/** A stack of more lines is not held for the case that `--grep` finds a later one. */
const MOST_HELD = 1000;

/** Stands between groups of lines, with `-C`. */
export const GAP: Item = plainItem('--');

/** Items to show. If they start with a match, or with what leads up to one, `isMatch` is set. */
export type Emit = (items: Item[], isMatch: boolean) => void;

const MOST_SPEAKERS = 256;

/** The latest entry of one program. */
interface Head {
  item: Item;
  matches: boolean;
  /** The entry and its stack so far, while they are not shown. */
  held: Item[];
}

/** Lets the matches through, each with the lines of its stack and, with `-C`, those around it. */
export class Selector {
  readonly #selection: Selection;
  readonly #emit: Emit;
  readonly #context: number;
  readonly #before: Recent<Item>;
  readonly #heads = new Map<string | undefined, Head>();
  #latest: Head | undefined;
  #linesAfter = 0;
  #hasShown = false;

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

  #turnTo(head: Head): Head {
    // What another program's entry has held is now among the lines before.
    if (this.#context && head !== this.#latest)
      for (const held of this.#latest?.held.splice(0) ?? []) this.#before.add(held);
    this.#latest = head;
    return head;
  }

  #begin(item: Item): Head {
    const head = { item, matches: false, held: [] };
    if (this.#heads.size >= MOST_SPEAKERS && !this.#heads.has(item.speaker)) this.#heads.clear();
    this.#heads.set(item.speaker, head);
    return head;
  }

  add(item: Item): void {
    const selection = this.#selection;
    const { grep, invert } = selection;
    const known = item.continues ? this.#heads.get(item.speaker) : undefined;
    const head = this.#turnTo(known ?? this.#begin(item));
    if (!known) {
      if (selection.note(selection.verdictOn(item))) this.#match(item, head);
      else this.#pass(item, head);
    } else if (head.matches) {
      if (!invert || !grep?.finds(item)) this.#emit([item], false);
    } else if (!invert && grep?.finds(item) && selection.judge(head.item) === true) {
      selection.hasKeptAny = true;
      this.#match(item, head);
    } else this.#pass(item, head);
  }

  /** Takes an entry that has been dealt with already, for the sake of the lines that belong to it. */
  recall(item: Item): void {
    const head = this.#begin(item);
    head.matches = this.#selection.verdictOn(item) === true;
    if (!head.matches && !this.#context) head.held.push(item);
  }

  #match(item: Item, head: Head): void {
    const gap = this.#hasShown && this.#before.lost ? [GAP] : [];
    this.#hasShown = true;
    head.matches = true;
    this.#linesAfter = this.#context;
    this.#emit([...gap, ...this.#before.take(), ...head.held.splice(0), item], true);
  }

  #pass(item: Item, head: Head): void {
    if (this.#linesAfter-- > 0) this.#emit([item], false);
    else if (head.held.length < MOST_HELD) head.held.push(item);
  }
}
