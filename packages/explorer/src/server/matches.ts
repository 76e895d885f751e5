import { type Cell, counted, type Fold } from '@emojilog/query';
import type { Item } from '@emojilog/reader';
import type { Listing } from '../protocol.js';
import { columnsOf } from './columns.js';
import { Order } from './order.js';
import { groupsAt, type Stacked } from './reread.js';
import type { Task } from './task.js';
import { TimelineFold } from './timeline.js';

const PLACES_A_PAGE = 1 << 16;

/** The list of entries. Of each match it keeps only where it is, and reads it again when it is in sight. */
export class Matches implements Fold<Listing & { notices: string[] }> {
  readonly order: Order | undefined;
  readonly #task: Task;
  readonly #places: Float64Array[] = [];
  readonly #timeline = new TimelineFold();
  #total = 0;
  #columns: ReturnType<typeof columnsOf> | undefined;

  constructor(task: Task) {
    this.#task = task;
    this.order = task.sort ? new Order(task.sort) : undefined;
  }

  cellsRead(item: Item): Cell[] {
    return this.order?.dimension.field.peek(item) ?? [];
  }

  readsTime(): boolean {
    return true;
  }

  add(item: Item): void {
    if (item.continues) return;
    if (this.#total % PLACES_A_PAGE === 0) this.#places.push(new Float64Array(PLACES_A_PAGE));
    (this.#places.at(-1) as Float64Array)[this.#total++ % PLACES_A_PAGE] = item.at;
    this.#timeline.add(item);
    this.order?.add(item);
  }

  answer(): Listing & { notices: string[] } {
    if (!this.#columns?.isFinal) this.#columns = columnsOf(this.#task);
    const { untimed } = this.#timeline;
    const notices = [
      untimed === this.#total &&
        untimed > 0 &&
        'no time could be read in these entries: --field time=NAME or --extract says where it is',
      untimed < this.#total &&
        untimed > this.#total / 10 &&
        `the timeline lacks ${counted(untimed, 'entry', 'entries')} without a time`,
      this.#total > 0 &&
        this.order?.dimension.name !== 'ts' &&
        this.order?.dimension.name !== 'level' &&
        this.order?.dimension.field.caveat(),
    ];
    return {
      timeline: this.#timeline.answer(),
      columns: this.#columns.columns,
      notices: notices.filter((notice) => typeof notice === 'string'),
    };
  }

  #placeOf(match: number): number {
    return this.#places[Math.floor(match / PLACES_A_PAGE)]?.[match % PLACES_A_PAGE] as number;
  }

  /** These rows of the list. The matches of one line share a place, and are read together. */
  groups(from: number, count: number): (Stacked | undefined)[] {
    const length = Math.max(0, Math.min(count, (this.order?.length ?? this.#total) - from));
    let line = { at: -1, first: 0, groups: [] as Stacked[] };
    return Array.from({ length }, (_, i) => {
      const match = this.order ? this.order.at(from + i) : from + i;
      const at = this.#placeOf(match);
      if (at !== line.at) {
        line = { at, first: match, groups: groupsAt(this.#task, at) };
        while (line.first > 0 && this.#placeOf(line.first - 1) === at) line.first--;
      }
      return line.groups[match - line.first];
    });
  }
}
