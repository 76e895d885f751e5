import { type Fields, hasFields } from '@emojilog/log/internal';
import { type Item, valueAt } from '@emojilog/reader';
import type { Consumer } from './consumer.js';
import { STAMP } from './layout.js';
import { eachValue, type Shape, type Slot, spanOf } from './shape.js';
import type { Template, Templates } from './template.js';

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
  /** The reading adds text that `--grep` could find, so a line may match without a literal. */
  addsLiteral: boolean;
  /** Its prefix has a time, which the item does not get. */
  hasStamp: boolean;
  template: Template | undefined;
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
  templates: Templates,
  literals: RegExp | undefined,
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
  const hasLiteral = (text: string): boolean => text.search(literals as RegExp) >= 0;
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
    addsLiteral:
      !literals || (selection.grep?.finds(item, hasLiteral) === true && !texts.some(hasLiteral)),
    hasStamp: shape.holes[0] === STAMP,
    template: undefined,
  };
  if (plan.isExcluded) return plan;
  if (shortcut?.kind === 'copy') plan.template = templates.copying();
  if (shortcut?.kind !== 'print') return plan;
  plan.template = templates.printing(read(copyOf(record) as Fields), shape, shortcut);
  return plan;
}
