// What sets the entries that pass a test apart from comparable others.

import type { Notice } from '@emojilog/reader';
import type { MaskedBatch, Rows } from '../batch/batch.js';
import { Slice } from '../batch/slice.js';
import { meaningOf } from '../field/vocabulary.js';
import type { Fold, Noticed } from '../fold/fold.js';
import { takeTop } from '../table/rows.js';
import { counted, showCount } from '../value/show.js';
import { mergeWhereUses, Where, type WhereUse } from '../where/where.js';
import { attributesOf } from './attribute.js';
import { Causes, type Finding } from './causes.js';
import type { Quadrants } from './change.js';
import { Contrast, MATCHING, REST, type WhyQuestion } from './contrast.js';
import {
  addToSample,
  limitsFrom,
  mergeSamples,
  newSample,
  rowsOfStratum,
  type Sample,
  thin,
} from './sample.js';

const MOST_MATCHING = 40_000;
const MOST_OTHERS = 100_000;

export interface WhyAnswer extends Noticed {
  matching: number;
  rest: number;
  /** In a question about a period: how many would match at the rate outside it. */
  expected?: number;
  findings: Finding[];
}

export interface WhyState {
  sample: Sample;
  use: WhereUse;
}

export class Why implements Fold<WhyState, WhyAnswer> {
  readonly fieldNames: string[];
  readonly #contrast: Contrast;
  readonly #top: number | undefined;

  constructor(question: WhyQuestion) {
    this.#contrast = new Contrast(question);
    this.#top = question.top;
    this.fieldNames = this.#contrast.where.dimensions.map(({ field }) => field.name);
  }

  hintFrom({ sample }: WhyState, share: number): number[] {
    return limitsFrom(sample, share);
  }

  empty(limits?: unknown): WhyState {
    return {
      sample: newSample(
        [MOST_MATCHING, MOST_OTHERS, MOST_MATCHING, MOST_OTHERS],
        limits as number[],
      ),
      use: this.#contrast.where.newUse(),
    };
  }

  add({ sample, use }: WhyState, batch: MaskedBatch, rows: Rows): void {
    addToSample(sample, batch, rows, this.#contrast.sidesOf(new Slice(batch, rows), use));
  }

  merge(earlier: WhyState, later: WhyState): WhyState {
    mergeSamples(earlier.sample, later.sample);
    mergeWhereUses([earlier.use], [later.use]);
    return earlier;
  }

  /** The columns that hold the question's fields, under whichever name it has asked for them. */
  #askedColumns({ columns }: Sample): Set<string> {
    const asked = this.fieldNames.map((name) =>
      name === 'msg' || name === 'text' ? 'pattern(msg)' : name.replace(/^data\./, ''),
    );
    const isAsked = (column: string): boolean => {
      const name = column.replace(/^route\((.*)\)$/, '$1');
      const common = meaningOf(name)?.common;
      const stoodFor = common === 'url' ? ['url', 'route'] : [common ?? name];
      return (
        asked.includes(name) || stoodFor.some((one) => asked.includes(one) && !columns.has(one))
      );
    };
    return new Set([...asked, ...[...columns.keys()].filter(isAsked)]);
  }

  /** With a period, what has changed in it comes first. What was always worse is told only if nothing has changed. */
  #search(sample: Sample): Omit<WhyAnswer, 'notices'> {
    const [attributes, asked] = [attributesOf(sample), this.#askedColumns(sample)];
    const rows = sample.strata.map((_, stratum) =>
      rowsOfStratum(sample, stratum),
    ) as Quadrants<Rows>;
    const [matching, rest, matchingOutside, restOutside] = sample.strata.map(
      ({ total }) => total,
    ) as Quadrants<number>;
    const causes = new Causes(
      attributes,
      asked,
      { selected: rows[MATCHING], others: rows[REST] },
      { matching, rest },
    );
    if (!this.#contrast.hasPeriod || !(matchingOutside + restOutside))
      return { matching, rest, findings: causes.findings() };
    const weights = sample.strata.map(({ total, kept }) => total / kept || 1) as Quadrants<number>;
    const changed = causes.changed({ rows, weights });
    const findings = changed
      ? [changed, ...causes.findings().filter(({ same }) => same)]
      : causes.findings();
    const earlierRate = matchingOutside / (matchingOutside + restOutside);
    return { matching, rest, findings, expected: Math.round((matching + rest) * earlierRate) };
  }

  finish({ sample, use }: WhyState): WhyAnswer {
    // This changes no later answer: those rows could never be in the sample again.
    thin(sample);
    const { where } = this.#contrast;
    const { matching, rest, expected, findings: all } = this.#search(sample);
    const notices: Notice[] = [...where.missingFields(use), ...where.doubts(use)];
    const say = (code: string, message: string): void => void notices.push({ code, message });
    if (!matching) say('nothing-to-explain', 'no entry matches, so there is nothing to explain');
    else if (!rest)
      say(
        'nothing-to-compare',
        'all comparable entries match, so there is nothing to compare them with',
      );
    else if (all.every(({ same }) => same))
      say(
        'nothing-stands-out',
        `nothing stands out in the ${counted(matching, 'entry that matches', 'entries that match')}, against ${showCount(rest)} others`,
      );
    else if (expected !== undefined && all[0]?.expected === undefined)
      say(
        'nothing-changed',
        `no group has changed more than the others: at the rate outside that period, ${showCount(expected)} would match, and these findings may always have held`,
      );
    if (sample.hasMoreFields)
      say('too-many-fields', 'there are too many fields, and later ones were not looked at');
    const findings = takeTop(all, this.#top, notices, ({ length }) => counted(length, 'finding'));
    return { matching, rest, expected, findings, notices };
  }
}

/** For each finding, how many entries of each side it covers. */
type Counts = [matching: number, rest: number][];

/** A second pass, which turns the estimated counts of an answer into exact ones. */
export class Recount implements Fold<Counts, WhyAnswer> {
  readonly fieldNames = [];
  readonly #contrast: Contrast;
  readonly #answer: WhyAnswer;
  /** What these notice is of no interest: the first pass has told it. */
  readonly #use: WhereUse;
  readonly #tests: { where: Where; use: WhereUse }[];

  constructor(question: WhyQuestion, answer: WhyAnswer) {
    this.#contrast = new Contrast(question);
    this.#answer = answer;
    this.#use = this.#contrast.where.newUse();
    this.#tests = answer.findings.map((finding) => {
      const where = new Where(finding.where);
      return { where, use: where.newUse() };
    });
  }

  empty(): Counts {
    return this.#tests.map(() => [0, 0]);
  }

  add(state: Counts, batch: MaskedBatch, rows: Rows): void {
    const slice = new Slice(batch, rows);
    const sides = this.#contrast.sidesOf(slice, this.#use);
    for (const [i, { where, use }] of this.#tests.entries()) {
      const [passes, counts] = [where.test(slice, use), state[i] as Counts[number]];
      for (let row = 0; row < rows.length; row++)
        if (passes[row] && (sides[row] === MATCHING || sides[row] === REST))
          counts[sides[row] as 0 | 1]++;
    }
  }

  merge(earlier: Counts, later: Counts): Counts {
    return earlier.map(([matching, rest], i) => [
      matching + (later[i]?.[0] ?? 0),
      rest + (later[i]?.[1] ?? 0),
    ]);
  }

  finish(state: Counts): WhyAnswer {
    const findings = this.#answer.findings.map(({ approximate: _, ...finding }, i) => {
      const [matching, rest] = state[i] as Counts[number];
      return { ...finding, matching, rest };
    });
    return { ...this.#answer, findings };
  }
}
