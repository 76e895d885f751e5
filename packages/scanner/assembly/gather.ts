// Takes the cells of a column from rows. Equal texts get the same code by their bytes, so that the caller
// decodes each of them once, and only if it has to.

import {
  ASKED_ROWS,
  CELL_CODES,
  CELL_COUNT,
  CELL_NUMBERS,
  CELL_ROWS,
  DICTIONARY,
  DICTIONARY_SLOTS,
  ENTRY_CODE,
  ENTRY_FIELD,
  ENTRY_LENGTH,
  ENTRY_ROUND,
  ENTRY_SIZE,
  ENTRY_START,
  KEYS,
  LONGEST_BLOCK,
  MOST_CELLS,
  MOST_HOLES,
  NEW_CODE_COUNT,
  NEW_CODE_END,
  NEW_CODE_IS_PLAIN,
  NEW_CODE_READER,
  NEW_CODE_SIZE,
  NEW_CODE_START,
  NEW_CODES,
  READ_CONSTANT,
  READ_END,
  READ_NUMBER,
  READ_SENTENCE,
  READER_CODE,
  READER_FIELD,
  READER_FROM,
  READER_ID,
  READER_KIND,
  READER_NUMBER,
  READER_ROUND,
  READER_SIZE,
  READER_SPAN,
  READER_TO,
  ROW_SPANS,
  SPAN_END,
  SPAN_IS_PLAIN,
  SPAN_START,
  TO_THE_END,
} from '../src/layout';
import { BACKSLASH, BLANK } from './characters';
import { startsWith } from './match';
import { simpleNumberAt } from './number';
import { withZeros } from './text';

/** Codes are valid for one round. A column takes one round, or more if it fills the dictionary. */
let round = 0;
let entries = 0;
let nextCode = 0;
let newCodes = 0;
let nextKey = KEYS;

export function beginColumn(): void {
  round++;
  entries = 0;
  nextKey = KEYS;
}

/** A start of 0 says that the code is the reader's own: that of its constant, or of its numbers. */
function newCode(reader: i32, start: i32, end: i32, isPlain: i32): i32 {
  const record = NEW_CODES + newCodes++ * NEW_CODE_SIZE;
  store<i32>(record, load<i32>(reader, READER_ID), NEW_CODE_READER);
  store<i32>(record, start, NEW_CODE_START);
  store<i32>(record, end, NEW_CODE_END);
  store<i32>(record, isPlain, NEW_CODE_IS_PLAIN);
  return nextCode++;
}

function ownCode(reader: i32): i32 {
  if (load<i32>(reader, READER_ROUND) !== round) {
    store<i32>(reader, round, READER_ROUND);
    store<i32>(reader, newCode(reader, 0, 0, 0), READER_CODE);
  }
  return load<i32>(reader, READER_CODE);
}

/** Eight bytes at a time. Those after the end are loaded too, and masked out. */
function hashOf(start: i32, end: i32, seed: i32): i32 {
  // biome-ignore lint/correctness/noPrecisionLoss: AssemblyScript has 64-bit integers
  const odd: u64 = 0x9e3779b97f4a7c15;
  let hash = (seed as u64) * odd;
  let at = start;
  for (; at + 8 <= end; at += 8) hash = rotl<u64>((hash ^ load<u64>(at)) * odd, 31);
  const rest = load<u64>(at) & (((1 as u64) << (((end - at) * 8) as u64)) - 1);
  return (((hash ^ rest) * odd) >> 40) as i32;
}

/** Copies a text with a zero for each digit, if it has a blank and no escape. Returns where its key is. */
function keyOfSentence(start: i32, end: i32): i32 {
  if (nextKey + end - start > KEYS + LONGEST_BLOCK) return start;
  let blanks = 0;
  let escapes = 0;
  for (let at = start; at < end; at += 16) {
    const bytes = withZeros(at);
    const own = (1 << min(end - at, 16)) - 1;
    v128.store(nextKey + at - start, bytes);
    blanks |= i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(BLANK as i8))) & own;
    escapes |= i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(BACKSLASH as i8))) & own;
  }
  return blanks && !escapes ? nextKey : start;
}

function codeOfBytes(reader: i32, start: i32, end: i32, isPlain: i32): i32 {
  const field = load<i32>(reader, READER_FIELD);
  const key = load<i32>(reader, READER_KIND) === READ_SENTENCE ? keyOfSentence(start, end) : start;
  let slot = hashOf(key, key + end - start, field) & (DICTIONARY_SLOTS - 1);
  let entry = DICTIONARY + slot * ENTRY_SIZE;
  while (load<i32>(entry, ENTRY_ROUND) === round) {
    const isAlike =
      load<i32>(entry, ENTRY_FIELD) === field && load<i32>(entry, ENTRY_LENGTH) === end - start;
    if (isAlike && startsWith(key, load<i32>(entry, ENTRY_START), end - start))
      return load<i32>(entry, ENTRY_CODE);
    slot = (slot + 1) & (DICTIONARY_SLOTS - 1);
    entry = DICTIONARY + slot * ENTRY_SIZE;
  }
  const code = newCode(reader, start, end, isPlain);
  store<i32>(entry, round, ENTRY_ROUND);
  store<i32>(entry, field, ENTRY_FIELD);
  store<i32>(entry, key, ENTRY_START);
  if (key === nextKey) nextKey += end - start;
  store<i32>(entry, end - start, ENTRY_LENGTH);
  store<i32>(entry, code, ENTRY_CODE);
  if (++entries === DICTIONARY_SLOTS / 2) beginColumn();
  return code;
}

function addCell(cell: i32, index: i32, reader: i32, spans: i32): void {
  const kind = load<i32>(reader, READER_KIND);
  let number = load<f64>(reader, READER_NUMBER);
  let code = 0;
  if (kind === READ_CONSTANT) code = ownCode(reader);
  else {
    const span = spans + load<i32>(reader, READER_SPAN);
    const to = load<i32>(reader, READER_TO);
    const start = load<i32>(span, SPAN_START) + load<i32>(reader, READER_FROM);
    const end = to === TO_THE_END ? load<i32>(span, SPAN_END) : load<i32>(span, SPAN_START) + to;
    if (kind === READ_NUMBER) number = simpleNumberAt(start, end);
    code = Number.isNaN(number)
      ? codeOfBytes(reader, start, end, load<i32>(span, SPAN_IS_PLAIN))
      : ownCode(reader);
  }
  store<i32>(CELL_ROWS + cell * 4, index);
  store<i32>(CELL_CODES + cell * 4, code);
  store<f64>(CELL_NUMBERS + cell * 8, number);
}

/**
 * Goes through the asked rows from an index on. It stops at their end, when there is no more room, or at a
 * row that the caller has to see to. Returns that index. `plans` has the readers of each shape.
 */
export function gather(plans: i32, table: i32, from: i32, count: i32, firstCode: i32): i32 {
  let index = from;
  let cells = 0;
  nextCode = firstCode;
  newCodes = 0;
  for (; index < count && cells < MOST_CELLS - 2 * MOST_HOLES; index++) {
    const row = load<i32>(table + load<i32>(ASKED_ROWS + index * 4) * 4);
    let reader = row > 0 ? load<i32>(plans + load<i32>(row) * 4) : 0;
    if (reader <= 0) break;
    for (; load<i32>(reader, READER_KIND) !== READ_END; reader += READER_SIZE)
      addCell(cells++, index, reader, row + ROW_SPANS);
  }
  store<i32>(CELL_COUNT, cells);
  store<i32>(NEW_CODE_COUNT, newCodes);
  return index;
}
