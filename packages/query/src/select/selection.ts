import { forOption, type Notice, option } from '@emojilog/reader';
import { allRows, type Batch, type Rows, rowsWhere } from '../batch/batch.js';
import { Slice } from '../batch/slice.js';
import { counted } from '../value/show.js';
import { mergeWhereUses, Where, type WhereOptions, type WhereUse } from '../where/where.js';
import { Grep } from './grep.js';
import {
  FAILS,
  levelTest,
  NO_FIELDS,
  NO_LEVEL,
  NO_TIME,
  namespaceTest,
  PASSES,
  type Period,
  type Test,
  timeVerdicts,
  topicTest,
  whereVerdicts,
} from './tests.js';

export interface Filters extends WhereOptions {
  topic?: string[];
  ns?: string[];
  level?: string;
  since?: number;
  until?: number;
  grep?: string[];
  invert?: boolean;
  allMatch?: boolean;
  where?: string[];
}

// What a selection says of a row, as bits.
/** The entry is selected. */
export const SELECTED = 1;
/** The entry passes all but the text search, so it is selected if that finds something in its stack. */
export const PASSES_BUT_FOR_SEARCH = 2;
/** The text search finds something in this line of a stack. */
export const FOUND = 4;

/** What a selection has noticed so far. */
export interface SelectionState {
  /** How many rows have had each verdict. */
  verdicts: number[];
  /** The earliest and the latest time that the period left out. */
  outside: Period;
  wheres: WhereUse[];
}

/** The entries whose stack follows them in this batch, or may follow in the next. */
function entriesWithStacks(batch: Batch): Uint8Array {
  const mayHaveStack = new Uint8Array(batch.length);
  const endsWithEntry = new Set<string>();
  for (let row = batch.length - 1, latest: string | undefined; row >= 0; row--) {
    const speaker = batch.speaker(row);
    if (batch.continues(row)) {
      endsWithEntry.delete(speaker);
      latest = undefined;
    } else if (speaker !== latest) {
      mayHaveStack[row] = Number(!endsWithEntry.has(speaker));
      endsWithEntry.add(speaker);
      latest = speaker;
    }
  }
  return mayHaveStack;
}

/** Decides which entries are wanted, and counts those that it could not judge. */
export class Selection {
  readonly grep: Grep | undefined;
  readonly invert: boolean;
  readonly wheres: Where[];
  /** It has no filter at all. */
  readonly keepsAll: boolean;
  readonly #tests: Test[];
  readonly #period: Period | undefined;

  constructor(filters: Filters) {
    const { topic, level, ns, grep, where = [], since, until, ignoreCase = false } = filters;
    this.grep =
      grep && forOption('grep', () => new Grep(grep, ignoreCase, filters.allMatch === true));
    this.invert = filters.invert === true;
    this.wheres = where.map((text) => forOption('where', () => new Where(text, filters)));
    this.#tests = [
      ...(topic ? [topicTest(topic)] : []),
      ...(level === undefined ? [] : [levelTest(level)]),
      ...(ns ? [namespaceTest(ns)] : []),
    ];
    if (since !== undefined || until !== undefined)
      this.#period = { from: since ?? -Infinity, to: until ?? Infinity };
    this.keepsAll = !(grep || where.length || this.#tests.length || this.#period);
  }

  empty(): SelectionState {
    return {
      verdicts: new Array<number>(NO_FIELDS + 1).fill(0),
      outside: { from: Infinity, to: -Infinity },
      wheres: this.wheres.map((where) => where.newUse()),
    };
  }

  /** The rows that pass all tests but the text search. A row that fails one is not given to the next. */
  #passing(state: SelectionState, batch: Batch, given: Rows, shown: Batch): Rows {
    const period = this.#period;
    const tests: Test[] = [
      ...this.#tests,
      ...(period ? [(slice: Slice) => timeVerdicts(slice, period, state.outside)] : []),
      ...this.wheres.map(
        (where, i) => (slice: Slice) => whereVerdicts(slice, where, state.wheres[i] as WhereUse),
      ),
    ];
    const verdicts = new Uint8Array(batch.length).fill(PASSES);
    let rows = given;
    for (const test of tests) {
      const [tested, results] = [rows, test(new Slice(batch, rows, shown))];
      rows = rowsWhere(tested, (i) => {
        const row = tested[i] as number;
        if (verdicts[row] === PASSES) verdicts[row] = results[i] as number;
        return results[i] !== FAILS;
      });
    }
    const left = rows;
    return rowsWhere(left, (i) => {
      const verdict = verdicts[left[i] as number] as number;
      (state.verdicts[verdict] as number)++;
      return verdict === PASSES;
    });
  }

  /** The bits above, for each row. Filters see a log as it is, and notices tell only of `shown`, its masked rows. */
  judge(state: SelectionState, batch: Batch, shown: Batch): Uint8Array {
    const { grep, invert } = this;
    const bits = new Uint8Array(batch.length);
    const all = allRows(batch.length);
    const found = grep && batch.search(grep, all);
    const isWanted = (row: number): boolean => !found || (found[row] === 1) !== invert;
    const entries = rowsWhere(all, (row) => isWanted(row) && !batch.continues(row));
    for (const row of this.#passing(state, batch, entries, shown)) bits[row] = SELECTED;
    if (!found) return bits;
    for (const row of all) if (found[row] && batch.continues(row)) bits[row] = FOUND;
    if (invert) return bits;
    const mayHaveStack = entriesWithStacks(batch);
    const missed = rowsWhere(all, (row) => mayHaveStack[row] && !found[row]);
    for (const row of this.#passing(this.empty(), batch, missed, shown))
      bits[row] = PASSES_BUT_FOR_SEARCH;
    return bits;
  }

  merge(earlier: SelectionState, later: SelectionState): SelectionState {
    const { outside } = earlier;
    earlier.verdicts = earlier.verdicts.map((count, i) => count + (later.verdicts[i] as number));
    outside.from = Math.min(outside.from, later.outside.from);
    outside.to = Math.max(outside.to, later.outside.to);
    mergeWhereUses(earlier.wheres, later.wheres);
    return earlier;
  }

  /** `hasKeptAny` says whether anything was selected. If nothing was, there is more to explain. */
  notices({ verdicts, wheres }: SelectionState, hasKeptAny: boolean): Notice[] {
    const notices: Notice[] = [];
    const search = `${option('grep')} searches any text`;
    for (const [part, verdict] of [
      ['level', NO_LEVEL],
      ['time', NO_TIME],
    ] as const) {
      const count = verdicts[verdict];
      const advice = `${option('field', `${part}=NAME`)} says where it is, and ${search}`;
      if (count)
        notices.push({
          code: `no-${part}`,
          message: `left out ${counted(count, 'line')} with no ${part} that could be read: ${advice}`,
        });
    }
    if (!hasKeptAny && verdicts[NO_FIELDS])
      notices.push({
        code: 'no-fields',
        message: `left out ${counted(verdicts[NO_FIELDS], 'line')} of plain text, which has no fields: ${search}`,
      });
    for (const [i, where] of this.wheres.entries()) {
      const use = wheres[i] as WhereUse;
      notices.push(...where.doubts(use));
      if (!hasKeptAny) notices.push(...where.missingFields(use), ...readAsOneValue(where));
    }
    return notices;
  }
}

function readAsOneValue({ comparisons }: Where): Notice[] {
  const whole = comparisons.length === 1 && comparisons[0]?.operand;
  if (!whole || whole.quoted || !/\s(and|or)\s/i.test(whole.text)) return [];
  const message = `"${whole.text}" was read as one value: put the first part in quotes to make it two tests`;
  return [{ code: 'one-value', message }];
}
