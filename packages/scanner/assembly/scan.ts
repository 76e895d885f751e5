import {
  FOUND,
  FOUND_COUNT,
  FOUND_SHAPES,
  NEXT_PEELED,
  NEXT_ROW,
  PEELED_LENGTH,
  PEELED_TREE,
  ROW_SPANS,
  SPAN_SIZE,
  TREE,
} from '../src/layout';
import { lineEnd, match, setSpan, spansEnd } from './match';
import { peel, wrapperEnd } from './peel';

/** Makes a row of each line from a place on, until one has no shape. Returns where that one starts. */
export function scan(from: i32): i32 {
  let row = load<i32>(NEXT_ROW);
  let peeled = load<i32>(NEXT_PEELED);
  let at = from;
  let count = 0;
  let peeledLength = 0;
  for (; ; count++) {
    peeledLength = peel(at, peeled);
    const spans = row + ROW_SPANS;
    const shape = peeledLength
      ? match(load<i32>(PEELED_TREE), peeled, spans + SPAN_SIZE)
      : match(load<i32>(TREE), at, spans + SPAN_SIZE);
    if (!shape) break;
    const end = peeledLength ? wrapperEnd : lineEnd;
    store<i32>(row, shape);
    setSpan(spans, at, end, true);
    store<i32>(FOUND + count * 4, row);
    store<u16>(FOUND_SHAPES + count * 2, shape);
    row = spansEnd;
    peeled += peeledLength;
    at = end;
  }
  store<i32>(FOUND_COUNT, count);
  store<i32>(NEXT_ROW, row);
  store<i32>(NEXT_PEELED, peeled);
  store<i32>(PEELED_LENGTH, peeledLength);
  return at;
}
