import { Digits, type Fields, hasFields } from '@emojilog/log/internal';
import type { Cell } from '@emojilog/query';
import { belowMs, eachValue, type Item, plainItem, valueAt, withTexts } from '@emojilog/reader';
import type { Consumer, SecretsCheck } from './consumer.js';
import { REST, STAMP } from './layout.js';
import { markOf, OPEN, type Shape, type Slot, spanOf } from './shape.js';
import type { Template, Templates } from './template.js';
import type { TextShape } from './text-shape.js';

/** What is done for each line of one shape. */
export interface Plan {
  /** Stands for each of them in turn, with as many of its values put in as are needed. */
  item: Item;
  /** The number of the program that they are from. */
  speaker: number;
  /** All of them are left out, whatever their values are. */
  isExcluded: boolean;
  /** Where the record has the time, once these slots are filled. */
  time: (Cell & { slots: Slot[] }) | undefined;
  /** Too little is known of them to test their fields, or to count them. */
  isOpaque: boolean;
  /** Set for text lines. */
  text: TextShape | undefined;
  filterReadsTime: boolean;
  outputReadsTime: boolean;
  filterSlots: Slot[];
  countSlots: Slot[];
  allSlots: Slot[];
  /** The reading adds text that `--grep` could find, so a line may match without a literal. */
  addsLiteral: boolean;
  /** Its prefix has a time, which the item does not get. */
  hasStamp: boolean;
  template: Template | undefined;
  /** Set if the template serves only for times that have digits below the millisecond, or only for others. */
  hasFineTime: boolean | undefined;
  /** The spans in which a secret may be, and whether a mere hint of one needs the plain path. */
  suspects: { span: number; hole: number; isStrict: boolean }[];
}

/** What plans are made with. */
export interface Planning {
  consumer: Consumer;
  templates: Templates;
  literals: string[] | undefined;
  speaker: number;
}

function emptyPlan(item: Item, speaker: number): Plan {
  return {
    item,
    speaker,
    isExcluded: false,
    isOpaque: false,
    time: undefined,
    text: undefined,
    filterReadsTime: false,
    outputReadsTime: false,
    filterSlots: [],
    countSlots: [],
    allSlots: [],
    addsLiteral: false,
    hasStamp: false,
    template: undefined,
    hasFineTime: undefined,
    suspects: [],
  };
}

export function textPlanOf(
  shape: TextShape,
  learnt: Item,
  { consumer, templates, literals, speaker }: Planning,
): Plan {
  const { selection, shortcut } = consumer;
  const item: Item = {
    ...learnt,
    entry: learnt.entry && { ...learnt.entry },
    facts: { ...learnt.facts },
    writtenTime: { key: 'time', value: '' },
  };
  const plan = emptyPlan(item, speaker);
  plan.text = shape;
  plan.isOpaque = true;
  plan.isExcluded = selection.excludesSeverity(item);
  plan.filterReadsTime = selection.hasPeriod;
  plan.addsLiteral = !literals || (shape.isPeeled && selection.grep?.namesFields === true);
  if (shortcut?.kind === 'copy') plan.template = templates.copying(shortcut.prefix(item));
  if (shortcut?.kind !== 'print' || shortcut.isJson || shortcut.editsText || shape.isPeeled)
    return plan;
  const text = shape.texts[0] + OPEN;
  plan.template = templates.around(
    shortcut.render({ ...plainItem(text), source: item.source }).split(OPEN),
    shape.span,
  );
  if (shortcut.secrets) plan.suspects = [{ span: shape.span, hole: REST, isStrict: true }];
  return plan;
}

/** `undefined` if what is masked in these lines depends on more than the check can tell. */
function suspectsIn(
  { entry }: Item,
  { holes }: Shape,
  secrets: SecretsCheck,
): Plan['suspects'] | undefined {
  let suspects: Plan['suspects'] | undefined = [];
  eachValue(entry, (holder, key) => {
    const span = spanOf(holder[key]);
    if (!span) return;
    const check = secrets.checkOf(key, holder, typeof holder[key] === 'string');
    if (!check) suspects = undefined;
    else if (check !== 'nothing')
      suspects?.push({ span, hole: holes[span - 1] as number, isStrict: check === 'hints' });
  });
  return suspects;
}

/** An error's text is made of its parts, with these words and with punctuation between them. */
const mayBeAddedToError = (literal: string, fold: (text: string) => string): boolean =>
  /[ :]/.test(literal) || fold('caused by at code Error').includes(literal);

/** Asks the plain stages what they do with a shape. `read` gives the item for a record like its line's. */
export function planOf(
  shape: Shape,
  read: (record: Fields) => Item,
  { consumer, templates, literals, speaker }: Planning,
): Plan {
  const { selection, shortcut } = consumer;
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
  function slotsFor(cells: Cell[]): Slot[] {
    const slots = new Set<Slot>();
    const add = (holder: Fields, key: string): void => {
      const slot = allSlots.find((one) => one.holder === holder && one.key === key);
      if (slot) slots.add(slot);
    };
    for (const { holder, key } of cells) {
      add(holder, key);
      if (!(holder[key] instanceof Digits)) eachValue(holder[key], add);
    }
    return [...slots];
  }
  const { timePath, timeSlots: slots, record, texts } = shape;
  const fold = (text: string): string => (selection.grep?.ignoresCase ? text.toLowerCase() : text);
  const hasLiteral = (text: string): boolean =>
    literals?.some((literal) => fold(text).includes(fold(literal))) === true;
  const timeKey = timePath?.[0];
  const plan = emptyPlan(item, speaker);
  plan.allSlots = allSlots;
  plan.time = timePath && {
    slots,
    holder: valueAt(record, timePath.slice(0, -1)) as Fields,
    key: timePath.at(-1) as string,
  };
  plan.filterSlots = slotsFor(selection.cellsRead(item));
  plan.filterReadsTime = timeKey !== undefined && selection.readsTime(timeKey);
  plan.outputReadsTime =
    timeKey !== undefined && (shortcut?.kind !== 'count' || shortcut.readsTime(timeKey));
  const isFixed =
    !shape.isOpaque && !plan.filterSlots.length && !plan.filterReadsTime && !selection.grep;
  plan.isExcluded = selection.excludesKind(item) || (isFixed && selection.judge(item) === false);
  plan.addsLiteral =
    !literals || (selection.grep?.hasText(item, hasLiteral) === true && !texts.some(hasLiteral));
  plan.hasStamp = shape.holes[0] === STAMP && !shape.isPeeled;
  plan.isOpaque = shape.isOpaque;
  if (shape.isOpaque)
    plan.addsLiteral ||=
      literals?.some((literal) => mayBeAddedToError(fold(literal), fold)) === true;
  if (plan.isExcluded) return plan;
  if (shortcut?.kind === 'count') plan.countSlots = slotsFor(shortcut.cellsRead(item));
  if (shortcut?.kind === 'copy') plan.template = templates.copying(shortcut.prefix(item));
  if (shortcut?.kind !== 'print' || shape.isOpaque) return plan;
  const suspects = shortcut.secrets ? suspectsIn(item, shape, shortcut.secrets) : [];
  if (shortcut.isJson && timePath) plan.hasFineTime = belowMs(item.writtenTime?.value) > 0;
  if (!suspects || (plan.hasFineTime && hasFields(item.writtenTime?.value))) return plan;
  const probe = read(withTexts(record, (text) => text) as Fields);
  const [timeSlot] = slots;
  if (plan.hasFineTime && timeSlot)
    probe.writtenTime = { key: timeSlot.key, value: markOf(timeSlot.span, timeSlot.hole) };
  plan.suspects = suspects;
  plan.template = templates.printing(probe, shape, shortcut);
  return plan;
}
