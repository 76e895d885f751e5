import type { LineBuffer } from '@emojilog/delivery/line-buffer';
import { hasFields } from '@emojilog/format/text/layout';
import type { Fields } from '@emojilog/log/core/entry';
import { valueAt } from '../read/fields.js';
import type { Item } from '../read/item.js';
import type { Selection } from '../select/selection.js';
import type { Presenter, Shortcut } from '../show/presenter.js';
import { STAMP } from './layout.js';
import type { Program, Programs } from './program.js';
import { eachValue, type Shape, type Slot, spanOf } from './shape.js';

/** What is done for each line of one shape. */
export interface Plan {
  /** Stands for each of them in turn, with as many of its values put in as are needed. */
  item: Item;
  /** All of them are left out, whatever their values are. */
  isExcluded: boolean;
  /** Where the record has the time, once these slots are filled. */
  time: { slots: Slot[]; holder: Fields; key: string } | undefined;
  filterReadsTime: boolean;
  filterSlots: Slot[];
  countSlots: Slot[];
  allSlots: Slot[];
  /** The reading adds text that `--grep` could find, so a line may match without a clue. */
  addsClue: boolean;
  /** Its prefix has a time, which the item does not get. */
  hasStamp: boolean;
  program: Program | undefined;
}

/** Where the scanner's lines go. */
export interface Consumer {
  readonly selection: Selection;
  /** Takes an item on the plain path, selected or not. */
  add(item: Item): void;
  /** Even the items that are not selected are needed. */
  readonly needsAll: boolean;
  /** So many items before and after a selected one are needed too. */
  readonly context?: number;
  /** The next item is needed, selected or not. */
  readonly needsNext?: boolean;
  /** Only so many of the last selected items are needed. */
  readonly onlyLast?: number | undefined;
  readonly shortcut: Shortcut | undefined;
  readonly presenter: Pick<Presenter, 'add'>;
  readonly out: LineBuffer;
}

function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  return hasFields(value)
    ? Object.fromEntries(Object.entries(value).map(([key, member]) => [key, copyOf(member)]))
    : value;
}

/** Asks the plain stages what they do with a shape. `read` gives the item for a record like its line's. */
export function planOf(
  shape: Shape,
  read: (record: Fields) => Item,
  { selection, shortcut }: Consumer,
  programs: Programs,
  clues: RegExp | undefined,
): Plan {
  const item: Item = { ...read(shape.record), isReused: true };
  const allSlots: Slot[] = [];
  for (const root of [item.entry, shape.record]) {
    eachValue(root, (holder, key) => {
      const span = spanOf(holder[key]);
      const isKnown = allSlots.some((slot) => slot.holder === holder && slot.key === key);
      if (span && !isKnown)
        allSlots.push({ holder, key, span, hole: shape.holes[span - 1] as number });
    });
  }
  function slotsFor(values: unknown[]): Slot[] {
    const spans = new Set<number | undefined>();
    eachValue(values, (holder, key) => spans.add(spanOf(holder[key])));
    return allSlots.filter(({ span }) => spans.has(span));
  }
  const { timePath, timeSlots: slots, record, texts } = shape;
  const hasClue = (text: string): boolean => text.search(clues as RegExp) >= 0;
  const filterSlots = slotsFor(selection.valuesRead(item));
  const filterReadsTime = timePath !== undefined && selection.readsTime(timePath[0] as string);
  const isFixed = !filterSlots.length && !filterReadsTime && !selection.grep;
  const plan: Plan = {
    item,
    isExcluded: selection.excludesKind(item) || (isFixed && selection.judge(item) === false),
    time: timePath && {
      slots,
      holder: valueAt(record, timePath.slice(0, -1)) as Fields,
      key: timePath.at(-1) as string,
    },
    filterReadsTime,
    filterSlots,
    countSlots: shortcut?.kind === 'count' ? slotsFor(shortcut.valuesRead(item)) : [],
    allSlots,
    addsClue: !clues || (selection.grep?.finds(item, hasClue) === true && !texts.some(hasClue)),
    hasStamp: shape.holes[0] === STAMP,
    program: undefined,
  };
  if (plan.isExcluded) return plan;
  if (shortcut?.kind === 'copy') plan.program = programs.copying();
  if (shortcut?.kind !== 'print') return plan;
  plan.program = programs.printing(read(copyOf(record) as Fields), shape, shortcut);
  return plan;
}
