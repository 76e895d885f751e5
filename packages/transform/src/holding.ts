import { type Entry, Snapshot, snapshotEntry } from '@emojilog/log/internal';

/** Bytes that an entry's place in these maps and lists takes, at most. */
const BOOKKEEPING = 200;

export interface Held {
  entries: { entry: Entry; size: number }[];
  /** How many of the oldest had to go. */
  dropped: number;
}

/** Entries that wait, in groups, until it is known whether they are wanted. */
export class Holding<GroupKey> {
  /** Bytes of memory, for all groups together. */
  size = 0;
  /** In the order of their last entry. */
  readonly #groups = new Map<GroupKey, Held>();

  get groupCount(): number {
    return this.#groups.size;
  }

  get longestSilent(): GroupKey {
    return this.#groups.keys().next().value as GroupKey;
  }

  has(key: GroupKey): boolean {
    return this.#groups.has(key);
  }

  /** Keeps a copy of the entry, and returns its group. */
  hold(key: GroupKey, entry: Entry): Held {
    const held = this.#groups.get(key) ?? { entries: [], dropped: 0 };
    this.#groups.delete(key);
    this.#groups.set(key, held);
    const copier = new Snapshot();
    const copy = snapshotEntry(entry, copier);
    const size = copier.weight + BOOKKEEPING;
    held.entries.push({ entry: copy, size });
    this.size += size;
    return held;
  }

  dropOldest(held: Held): void {
    this.size -= held.entries.shift()?.size ?? 0;
    held.dropped++;
  }

  take(key: GroupKey): Held | undefined {
    const held = this.#groups.get(key);
    this.#groups.delete(key);
    for (const { size } of held?.entries ?? []) this.size -= size;
    return held;
  }
}
