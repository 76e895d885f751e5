// The measures of a table, as they are typed: `count`, `p95(ms)`, `rate(status>=500)`.

import { nearest } from '@emojilog/log/internal';
import { Field } from '../field/field.js';
import { countOfDistinct } from '../fold/distinct.js';
import { percentileOf } from '../fold/quantiles.js';
import { Where, type WhereOptions } from '../where/where.js';
import type { Group } from './group.js';
import type { Measured } from './measured.js';
import type { Summary } from './summary.js';

export interface Measure {
  /** As it was typed. */
  name: string;
  kind: 'count' | 'passed' | 'rate' | 'distinct' | 'percentile' | 'amount';
  /** The place of its field among those that are measured. */
  place?: number;
  of(group: Group): number | null;
}

const OF_NUMBERS: Record<string, (summary: Summary) => number> = {
  sum: ({ sum, lost }) => sum + lost,
  avg: ({ sum, lost, count }) => (sum + lost) / count,
  min: ({ min }) => min,
  max: ({ max }) => max,
};
const OTHER_NAMES: Record<string, string> = {
  mean: 'avg',
  average: 'avg',
  median: 'p50',
  total: 'sum',
  unique: 'distinct',
  uniq: 'distinct',
  ratio: 'rate',
  percent: 'rate',
};
const KINDS =
  'count, count(TEST), rate(TEST), sum(x), avg(x), min(x), max(x), a percentile such as p95(x), or distinct(x)';

function refuse(name: string, call: string, field = 'x'): never {
  const meant = Object.hasOwn(OTHER_NAMES, call)
    ? OTHER_NAMES[call]
    : nearest(call, ['count', 'rate', 'distinct', 'p95', ...Object.keys(OF_NUMBERS)]);
  const whole = meant === 'count' && field === 'x' ? meant : `${meant}(${field})`;
  throw new Error(
    `"${name}" is not a measure: ${meant ? `did you mean ${whole}?` : `use ${KINDS}`}`,
  );
}

/** Some measures, with the fields and the tests that they need. */
export class Measures {
  readonly measured: Measured[] = [];
  readonly tests: Where[] = [];
  readonly all: Measure[];

  constructor(names: string[], options: WhereOptions) {
    this.all = names.map((name) => this.#parse(name, options));
  }

  #parse(name: string, options: WhereOptions): Measure {
    if (name === 'count') return { name, kind: name, of: ({ count }) => count };
    const [, call = name, argument] = /^([\w.]+)\(\s*(.+?)\s*\)$/s.exec(name) ?? [];
    if (argument === undefined) refuse(name, call);
    if (call !== 'count' && call !== 'rate') return this.#ofField(name, call, argument);
    const test = this.tests.push(new Where(argument, options)) - 1;
    const passed = (group: Group): number => group.passed[test] as number;
    if (call === 'count') return { name, kind: 'passed', of: passed };
    return { name, kind: call, of: (group) => (group.count ? passed(group) / group.count : null) };
  }

  #ofField(name: string, call: string, fieldName: string): Measure {
    const percent = /^p\d+(\.\d+)?$/.test(call) ? Number(call.slice(1)) : undefined;
    if (percent !== undefined && percent > 100)
      throw new Error(`"${name}" is past p100: write it like p99.9(${fieldName})`);
    if (percent === undefined && call !== 'distinct' && !Object.hasOwn(OF_NUMBERS, call))
      refuse(name, call, fieldName);
    let place = this.measured.findIndex(({ field }) => field.name === fieldName);
    if (place < 0) {
      const needs = { numbers: false, quantiles: false, distinct: false };
      place = this.measured.push({ field: new Field(fieldName), needs }) - 1;
    }
    const { needs } = this.measured[place] as Measured;
    const summaryOf = ({ summaries }: Group): Summary => summaries[place] as Summary;
    if (call === 'distinct') {
      needs.distinct = true;
      const of = (group: Group): number => {
        const { distinct } = summaryOf(group);
        return distinct ? countOfDistinct(distinct) : 0;
      };
      return { name, kind: call, place, of };
    }
    needs.numbers = true;
    needs.quantiles ||= percent !== undefined;
    const ofNumbers =
      OF_NUMBERS[call] ??
      (({ quantiles }: Summary) => (quantiles ? percentileOf(quantiles, percent as number) : 0));
    return {
      name,
      kind: percent === undefined ? 'amount' : 'percentile',
      place,
      of: (group) => (summaryOf(group).count ? ofNumbers(summaryOf(group)) : null),
    };
  }
}
