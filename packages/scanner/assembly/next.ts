import {
  PEELED_LENGTH,
  PEELED_TREE,
  RULE_LATEST,
  RULE_SIZE,
  RULE_SKIP,
  RULES,
  SKIP_ALWAYS,
  SKIP_WITHOUT_LITERAL,
  SKIPPED,
  SPANS,
  TREE,
} from '../src/layout';
import { lineEnd, match, setSpan } from './match';
import { peel, peeledStart, wrapperEnd } from './peel';

/**
 * Finds the next line that the caller has to look at, from a place on, and fills the spans for it.
 * Returns the number of its shape, from 1 up, or 0. No line that ends by `literal` has what is sought.
 */
export function next(from: i32, literal: i32, maySkip: bool): i32 {
  for (let at = from, skipped = 0; ; skipped++) {
    const isPeeled = peel(at);
    const shape = isPeeled
      ? match(load<i32>(PEELED_TREE), peeledStart)
      : match(load<i32>(TREE), at);
    const end = isPeeled ? wrapperEnd : lineEnd;
    const rule = RULES + shape * RULE_SIZE;
    const skip = load<i32>(rule, RULE_SKIP);
    if (maySkip && (skip === SKIP_ALWAYS || (skip === SKIP_WITHOUT_LITERAL && end <= literal))) {
      store<i32>(load<i32>(rule, RULE_LATEST), at);
      at = end;
      continue;
    }
    if (!isPeeled) store<i32>(PEELED_LENGTH, 0);
    store<i32>(SKIPPED, skipped);
    setSpan(SPANS, at, end, true);
    return shape;
  }
}
