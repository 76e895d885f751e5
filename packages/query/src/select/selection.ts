import { forOption, type Notice, option } from '@emojilog/reader';
import { allRows, type Batch, type Rows, rowsFlagged } from '../batch/batch.js';
import { Slice } from '../batch/slice.js';
import { counted } from '../value/show.js';
import { mergeWhereUses, Where, type WhereOptions, type WhereUse } from '../where/where.js';
import { Grep } from './grep.js';
import { wordsOfGrep, wordsOfWhere } from './sought.js';
import {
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
/** It is a line of a stack, or one may follow it. A row without any of these bits is of no interest. */
const LINKED = 8;

const DOUBTS = [NO_LEVEL, NO_TIME, NO_FIELDS];

/** What a selection has noticed so far. */
export interface SelectionState {
  /** How many rows were left out, by the verdict that says what they lack. */
  verdicts: number[];
  /** The earliest and the latest time that the period left out. */
  outside: Period;
  wheres: WhereUse[];
}

/** Decides which entries are wanted, and counts those that it could not judge. */
export class Selection {
  readonly grep: Grep | undefined;
  readonly invert: boolean;
  readonly wheres: Where[];
  /** It has no filter at all. */
  readonly keepsAll: boolean;
  readonly #tests: Test[];
  readonly #words: string[] | undefined;
  readonly #period: Period | undefined;
  /** For the rows that are tested only in case their stack matches. */
  readonly #unheeded: SelectionState;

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
    this.#unheeded = this.empty();
    const isOneWhere = where.length === 1 && !this.#tests.length && !this.#period;
    this.#words = this.grep
      ? wordsOfGrep(this.grep)
      : isOneWhere
        ? wordsOfWhere(this.wheres[0] as Where)
        : undefined;
    this.keepsAll = !(grep || where.length || this.#tests.length || this.#period);
  }

  empty(): SelectionState {
    return {
      verdicts: new Array<number>(NO_FIELDS + 1).fill(0),
      outside: { from: Infinity, to: -Infinity },
      wheres: this.wheres.map((where) => where.newUse()),
    };
  }

  /** Words of which each entry that it selects has one; `undefined` if it needs to see all entries. */
  sought({ wheres: [use] }: SelectionState): { words: string[]; ignoreCase: boolean } | undefined {
    const { grep, wheres } = this;
    if (this.invert) return undefined;
    if (grep) return this.#words && { words: this.#words, ignoreCase: grep.ignoresCase };
    // Until a value has been compared, any entry may decide which notice is due.
    const hasCompared = use && wheres[0]?.hasCompared(use);
    return hasCompared && this.#words ? { words: this.#words, ignoreCase: false } : undefined;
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
    // A row that one test cannot judge goes on to the next, since that may rule it out.
    const doubts = new Uint8Array(batch.length);
    let [rows, hasDoubts] = [given, false];
    for (const test of tests) {
      const verdicts = test(new Slice(batch, rows, shown));
      if (DOUBTS.some((doubt) => verdicts.includes(doubt))) {
        hasDoubts = true;
        for (const [i, row] of rows.entries())
          if (verdicts[i] !== PASSES) doubts[row] ||= verdicts[i] as number;
      }
      rows = rowsFlagged(rows, verdicts);
    }
    if (!hasDoubts) return rows;
    for (const row of rows) (state.verdicts[doubts[row] as number] as number)++;
    return rows.filter((row) => !doubts[row]);
  }

  /** The bits above, for each row. Filters see a log as it is, and notices tell only of `shown`, its masked rows. */
  judge(state: SelectionState, batch: Batch, shown: Batch): Uint8Array {
    const { grep, invert } = this;
    const bits = new Uint8Array(batch.length);
    const found = grep && batch.search(grep);
    const wanted = found ? found.slice() : new Uint8Array(batch.length).fill(1);
    if (invert) for (let row = 0; row < wanted.length; row++) (wanted[row] as number) ^= 1;
    const missed: number[] = [];
    for (const row of batch.linkedRows) {
      const isStackLine = batch.continues(row);
      bits[row] = LINKED | (isStackLine && found?.[row] ? FOUND : 0);
      if (isStackLine) wanted[row] = 0;
      else if (found && !invert && !wanted[row]) missed.push(row);
    }
    const passing = this.#passing(state, batch, rowsFlagged(allRows(batch.length), wanted), shown);
    for (let i = 0; i < passing.length; i++) (bits[passing[i] as number] as number) |= SELECTED;
    if (missed.length)
      for (const row of this.#passing(this.#unheeded, batch, Int32Array.from(missed), shown))
        (bits[row] as number) |= PASSES_BUT_FOR_SEARCH;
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
