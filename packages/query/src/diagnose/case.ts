// One log as the checks of a diagnosis see it. They put their questions through this.

import type { Rows } from '../batch/batch.js';
import { showIso } from '../value/show.js';
import { type Attribute, attributesOf } from '../why/attribute.js';
import { Causes, type Finding } from '../why/causes.js';
import type { Sides } from '../why/conditions.js';
import { rowsOfStratum, type Stratum, thin } from '../why/sample.js';
import { addFlow, type Flow, newFlow } from './flow.js';
import {
  ERROR_ENTRY,
  FAILED,
  OTHER_ENTRY,
  OTHER_REQUEST,
  type Survey,
  UNFINISHED,
} from './survey.js';

/** Some rows of the sample, and how many requests or entries each stands for. */
export interface Some {
  rows: Rows;
  weight: number;
}

export interface Period {
  from: number;
  /** `Infinity` if it lasts until the log ends. */
  to: number;
}

export const sizeOf = ({ rows, weight }: Some): number => Math.round(rows.length * weight);
export const someWhere = ({ rows, weight }: Some, passes: (row: number) => unknown): Some => ({
  rows: rows.filter(passes),
  weight,
});
/** The rows that pass a test, and the others. */
export const divided = (some: Some, passes: (row: number) => boolean): [Some, Some] => [
  someWhere(some, passes),
  someWhere(some, (row) => !passes(row)),
];
export const sumOf = (counts: number[]): number => counts.reduce((sum, count) => sum + count, 0);
/** From the start of the first period to the end of the last. */
export const spanOf = (periods: Period[]): Period => ({
  from: (periods[0] as Period).from,
  to: (periods.at(-1) as Period).to,
});
export const isWithin = (periods: Period[], time: number): boolean =>
  periods.some(({ from, to }) => time >= from && time <= to);

/** A log is one of requests if at least this share of what it holds are requests. */
const LEAST_SHARE_OF_REQUESTS = 0.02;
/** The numbers of sockets and the names of processes change with a restart, and explain nothing. */
const BOOKKEEPING =
  /(^|[._])(port|pid|tid|span|span_id|parent|bytes)$|remotePort$|^req\.host(name)?$/;
const DAY = 86_400_000;

export class Case {
  readonly survey: Survey;
  readonly hasRequests: boolean;
  readonly failed: Some;
  readonly unfinished: Some;
  readonly well: Some;
  /** The errors that belong to no request. */
  readonly errorEntries: Some;
  readonly total: number;
  readonly attributes: Attribute[];
  readonly #time: Attribute | undefined;
  readonly #utc: boolean;

  constructor(survey: Survey, utc: boolean) {
    const { sample } = survey;
    thin(sample);
    const some = (stratum: number): Some => {
      const { total, kept } = sample.strata[stratum] as Stratum;
      return { rows: rowsOfStratum(sample, stratum), weight: total / kept || 1 };
    };
    const sum = (...strata: number[]): number =>
      strata.reduce((all, one) => all + (sample.strata[one] as Stratum).total, 0);
    const [requests, entries] = [
      sum(FAILED, UNFINISHED, OTHER_REQUEST),
      sum(ERROR_ENTRY, OTHER_ENTRY),
    ];
    this.survey = survey;
    this.hasRequests = requests > (requests + entries) * LEAST_SHARE_OF_REQUESTS;
    this.errorEntries = some(ERROR_ENTRY);
    this.failed = this.hasRequests ? some(FAILED) : this.errorEntries;
    this.unfinished = some(UNFINISHED);
    this.well = some(this.hasRequests ? OTHER_REQUEST : OTHER_ENTRY);
    this.total = this.hasRequests ? requests : entries;
    this.attributes = attributesOf(sample).filter(({ name }) => !BOOKKEEPING.test(name));
    this.#time = this.attribute('ts');
    this.#utc = utc;
  }

  /** What is counted, in the singular and in the plural. */
  get noun(): [string, string] {
    return this.hasRequests ? ['request', 'requests'] : ['entry', 'entries'];
  }

  /** Whether its commands have to join lines. */
  get joins(): boolean {
    return this.hasRequests && this.survey.joined > 0;
  }

  /** The expression that selects the failures. */
  get failureTest(): string {
    return this.joins ? 'failed' : this.hasRequests ? 'status>=500' : 'level>=error';
  }

  attribute(name: string): Attribute | undefined {
    return this.attributes.find((one) => one.name === name);
  }

  /** NaN if the row has none. */
  readonly timeOf = (row: number): number => this.#time?.numberAt(row) ?? Number.NaN;

  /** A time of day, with its date if the log is longer than a day. */
  clock(time: number): string {
    const { from, to } = this.survey.timeline;
    const east = this.#utc ? 0 : -new Date(time).getTimezoneOffset() * 60_000;
    return showIso(time + east)
      .slice(to - from > DAY ? 0 : 11, 19)
      .replace('T', ' ');
  }

  /** `asked` are the fields that say which rows are selected, and so can be no cause of that. */
  causes(selected: Some, others: Some, ...asked: string[]): Causes {
    const sides: Sides = { selected: selected.rows, others: others.rows };
    return new Causes(this.attributes, new Set([...asked, 'ts']), sides, {
      matching: sizeOf(selected),
      rest: sizeOf(others),
    });
  }

  /** What sets some rows apart from others. */
  causeOf(selected: Some, others: Some, ...asked: string[]): Finding | undefined {
    return selected.rows.length && others.rows.length
      ? this.causes(selected, others, ...asked).causes()[0]
      : undefined;
  }

  /** The flow in the slots of time that pass a test, each of which is given by its middle. */
  flow(passes: (time: number) => boolean = () => true): Flow {
    const { flows, slotMs } = this.survey;
    return [...flows].reduce(
      (all, [slot, flow]) => (passes((slot + 0.5) * slotMs) ? addFlow(all, flow) : all),
      newFlow(),
    );
  }
}
