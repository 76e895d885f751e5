import { LineBuffer } from '@emojilog/delivery';
import { GAP, Selection, Selector } from '@emojilog/query';
import { type Item, Recent, Sorter } from '@emojilog/reader';
import type { Consumer, Shortcut } from '@emojilog/scanner';
import type { Options } from '../arguments/options.js';
import { createPresenter, type Presenter } from '../show/presenter.js';

/** The stages after reading: select, sort, keep the last, present. */
export class View implements Consumer {
  readonly selection: Selection;
  readonly presenter: Presenter;
  readonly out: LineBuffer;
  readonly context: number;
  /** Less is sorted if the filters come first; but the lines around a match are those in time. */
  readonly needsAll: boolean;
  readonly #selector: Selector;
  readonly #sorter: Sorter | undefined;
  #last: Recent<Item[]> | undefined;
  #lastMatch: Item[] = [];

  static async create(options: Options): Promise<View> {
    const selection = new Selection(options);
    const out = new LineBuffer(2 << 20);
    return new View(options, selection, await createPresenter(options, selection, out), out);
  }

  constructor(options: Options, selection: Selection, presenter: Presenter, out: LineBuffer) {
    const context = options.context ?? 0;
    this.selection = selection;
    this.presenter = presenter;
    this.out = out;
    this.context = context;
    this.needsAll = context > 0 && options.sort === true;
    this.#sorter = options.sort ? new Sorter(options) : undefined;
    this.#last = options.last === undefined ? undefined : new Recent(options.last);
    this.#selector = new Selector(selection, context, (items, isMatch) => {
      if (!this.#sorter || this.needsAll) this.#show(items, isMatch);
      else for (const item of items) this.#sorter.add(item);
    });
  }

  get shortcut(): Shortcut | undefined {
    return this.#sorter || this.#last ? undefined : this.presenter.shortcut;
  }

  get needsNext(): boolean {
    return this.#selector.needsNext;
  }

  get onlyLast(): number | undefined {
    return this.#sorter ? undefined : this.#last?.most;
  }

  add(item: Item): void {
    if (this.needsAll) this.#sorter?.add(item);
    else this.#selector.add(item);
  }

  recall(item: Item): void {
    this.#selector.recall(item);
  }

  /** To be called between blocks, and when a live input has no more for now. */
  tick(isCaughtUp: boolean): void {
    this.out.append(this.presenter.tick?.(isCaughtUp) ?? '');
  }

  #show(items: Item[], isMatch: boolean): void {
    if (!this.#last) for (const item of items) this.presenter.add(item);
    else if (!isMatch) this.#lastMatch.push(...items);
    else {
      this.#lastMatch = items;
      this.#last.add(items);
    }
  }

  /** Shows the last matches so far. From then on, each is shown as it comes. */
  releaseLast(): void {
    const items = this.#last?.take().flat() ?? [];
    this.#last = undefined;
    this.#show(items[0] === GAP ? items.slice(1) : items, true);
  }

  /** Ends the output. It pauses whenever there is enough in `out` to print. */
  *end(): Generator<void> {
    for (const item of this.#sorter?.sorted() ?? []) {
      if (this.needsAll) this.#selector.add(item);
      else this.#show([item], !item.continues);
      if (this.out.isFull) yield;
    }
    this.releaseLast();

    yield;
  }
}
