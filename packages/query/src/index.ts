// What the other packages of this workspace may use. None of it is public.
export { type Cell, Field } from './field.js';
export { caveatsOf } from './select/caveats.js';
export { parseMoment } from './select/moment.js';
export { type Filters, Selection } from './select/selection.js';
export { GAP, Selector } from './select/selector.js';
export { type Counted, Stats, type Summary, tally } from './stats/collect.js';
export { durationAt, durationKeys } from './stats/durations.js';
export { Frequent, keyOf, LONGEST_KEY } from './stats/frequent.js';
