// The lines of one request, and what follows from them.

import { ERROR } from '@emojilog/log/internal';
import { LEAST_FAILING_STATUS } from '@emojilog/reader';
import { type MaskedBatch, NO_RANK } from '../batch/batch.js';

export interface Line {
  batch: MaskedBatch;
  row: number;
  /** Its message's pattern; `undefined` for a line of a stack. */
  step: string | undefined;
  time: number;
  rank: number;
  /** It has a status, and so may end a request. */
  status: number | null;
  ms: number | null;
  /** Only a diagnosis asks for this. */
  place?: Place;
}

/** It tells how a request has gone, and not what was done. */
export const isOutcome = ({ status, rank }: Line): boolean => status !== null || rank >= ERROR;

/** Where a line was written: the service, logger or host; the place in its code; and the span. */
export interface Place {
  component: string;
  site: string | null;
  span: string | null;
}

/** One of the programs that have logged a request. */
export interface Party {
  /** The name that it has for the id. */
  program: string;
  process: string;
  id: string | null;
}

const NOBODY: Party[] = [];

export class Request {
  readonly lines: Line[] = [];
  parties: readonly Party[] = NOBODY;
  trace: string | null = null;
  /** The line that ends the outermost request: of those with a status, the one with the longest duration. */
  closing: Line | undefined;
  /** The program that began it has logged a status. */
  isClosed = false;
  /** No other closing line is to be expected. */
  isFinal = false;
  isUnfinished = false;
  /** It is one entry that has no id. */
  isStray = false;
  /** It has left the open requests. */
  isTaken = false;
  /** Its lines share no batch with those of others. */
  isApart = false;
  /** The log's time, and the number of its lines so far, at the latest line. */
  lastTime = Number.NaN;
  lastCount = 0;
  time = Number.NaN;
  worst: Line | undefined;

  add(line: Line): void {
    this.lines.push(line);
    this.isApart = false;
    if (line.step === undefined) return;
    if (!(this.time <= line.time) && !Number.isNaN(line.time)) this.time = line.time;
    if (!this.worst || line.rank > this.worst.rank) this.worst = line;
    if (line.status !== null && (line.ms ?? -1) >= (this.closing?.ms ?? -1)) this.closing = line;
  }

  partyOf(program: string): Party | undefined {
    for (const party of this.parties) if (party.program === program) return party;
    return undefined;
  }

  get rank(): number {
    return this.worst?.rank ?? NO_RANK;
  }

  get hasFailed(): boolean {
    const status = this.closing?.status ?? null;
    return status === null ? this.rank >= ERROR : status >= LEAST_FAILING_STATUS;
  }

  /** NaN if its lines have neither a duration nor a time. */
  get ms(): number {
    const logged = this.isUnfinished ? null : (this.closing?.ms ?? null);
    if (logged !== null) return logged;
    let [last, longest] = [this.time, Number.NaN];
    for (const { time, ms } of this.lines) {
      if (time > last) last = time;
      if (ms !== null && !(longest >= ms)) longest = ms;
    }
    // A job logs its duration with no status. A shorter one than the time of all lines is only a step's.
    const length = this.isStray ? Number.NaN : last - this.time;
    return longest >= (length || 0) ? longest : length;
  }

  /** The lines in the order in which their fields count: the closing line, and then the others. */
  byPrecedence(): Line[] {
    const { closing, lines } = this;
    return closing && closing !== lines[0]
      ? [closing, ...lines.filter((line) => line !== closing)]
      : lines;
  }
}
