// A text search in a block. It looks for the literals in the bytes, and decodes only the lines that have one.

import type { Grep } from '@emojilog/query';
import type { LogRecord } from '@emojilog/reader';
import { INPUT } from '../layout.js';
import { type Slot, slotOf } from '../shapes/marks.js';
import type { Block } from './block.js';
import { LiteralSearch } from './literal-search.js';
import type { View } from './view.js';

/** An error's text is made of its parts, with these words and with punctuation between them. */
const ADDED_TO_ERRORS = 'caused by at code Error';

type AnyView = View<LogRecord>;

export interface SearchedRows {
  shapeViewAt(row: number): AnyView | null;
  viewAt(row: number): AnyView | null;
  searchedRecord(row: number, view: AnyView | null): LogRecord;
}

/** What a search knows about all lines of a shape. */
interface Plan {
  grep: Grep;
  /** A line can only match if it has one of the literals. */
  needsLiteral: boolean;
  /** The values that the search tries as they are. */
  slots: Slot[];
}

const plans = new WeakMap<AnyView, Plan>();

/** Reading may add text of its own to an entry, in which a literal may be although the line lacks it. */
function needsLiteral({ shape, example }: AnyView, grep: Grep): boolean {
  const fold = (text: string): string => (grep.ignoresCase ? text.toLowerCase() : text);
  const literals = grep.literals?.map(fold);
  if (!literals) return false;
  if (example.text) return !(shape.isPeeled && grep.namesFields);
  const hasLiteral = (text: string): boolean => literals.some((one) => fold(text).includes(one));
  const mayBeInError = literals.some(
    (one) => /[ :]/.test(one) || fold(ADDED_TO_ERRORS).includes(one),
  );
  return (
    (!grep.hasText(example, hasLiteral) || shape.texts.some(hasLiteral)) &&
    !(shape.unknownKeys && mayBeInError)
  );
}

function planFor(view: AnyView, grep: Grep): Plan {
  const known = plans.get(view);
  if (known?.grep === grep) return known;
  const slots: Slot[] = [];
  grep.hasText(view.example, (text) => {
    const slot = slotOf(text);
    if (slot) slots.push(slot);
    return false;
  });
  const plan = { grep, needsLiteral: needsLiteral(view, grep), slots };
  plans.set(view, plan);
  return plan;
}

/** Whether the one value in which a literal stands is a match. That saves making the line's record. */
function isMatchAt(place: number, block: Block, row: number, view: AnyView, plan: Plan): boolean {
  for (const slot of plan.slots) {
    const span = block.spanAt(row, slot.span);
    if (block.startOf(span) <= place && place < block.endOf(span))
      return plan.grep.findsIn(String(block.valueAt(row, view.shape, slot)));
  }
  return false;
}

/** 1 for each row in which the search finds something. */
export function searchBlock(grep: Grep, block: Block, rows: SearchedRows): Uint8Array {
  const { wasm, shapeNumbers } = block;
  const found = new Uint8Array(block.length);
  const literals = wasm && grep.literals && new LiteralSearch(wasm, grep);
  const byShape = new Array<Plan | null | undefined>(block.shapes.length + 1).fill(undefined);
  let next = -1;
  for (let row = 0; row < found.length; row++) {
    const number = shapeNumbers[row] as number;
    let plan = byShape[number];
    if (plan === undefined) {
      const view = rows.shapeViewAt(row);
      plan = byShape[number] = view && planFor(view, grep);
    }
    if (literals && plan?.needsLiteral) {
      const line = block.spanAt(row);
      const start = block.startOf(line);
      if (next < start) next = INPUT + literals.nextFrom(start - INPUT);
      if (next >= block.endOf(line)) continue;
    }
    const view = rows.viewAt(row);
    const isSure = view && plan?.needsLiteral && isMatchAt(next, block, row, view, plan);
    found[row] = Number(isSure || grep.finds(rows.searchedRecord(row, view)));
  }
  return found;
}
