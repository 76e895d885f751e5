// How the requests of a log end. A line with a status may be a call to another service, so this learns which ones are last.

import type { Line, Party, Request } from './request.js';

/** How long a request is waited for after its latest line: in the log's time, or in lines if it has none. */
const PATIENCE = {
  final: { ms: 2000, lines: 2000 },
  closed: { ms: 60_000, lines: 10_000 },
  open: { ms: 600_000, lines: 50_000 },
};
/** A message ends requests for good once it has ended this many, and has hardly ever been followed by another. */
const SURE = { requests: 20, share: 0.98 };
const MOST_MESSAGES = 2000;
/** At the log's end, a request is blamed if it is this many times as old as the slowest one took. */
const OVERDUE = 2;
const LEAST_OVERDUE_MS = 1000;

/** Requests that begin alike are expected to be closed if at least this share of them is. */
const LEAST_CLOSED = 0.2;

interface Outcomes {
  yes: number;
  no: number;
}

function count(
  counts: Map<string, Outcomes>,
  step: string | undefined,
  outcome: keyof Outcomes,
): void {
  if (step === undefined || (counts.size >= MOST_MESSAGES && !counts.has(step))) return;
  const outcomes = counts.get(step) ?? { yes: 0, no: 0 };
  outcomes[outcome]++;
  counts.set(step, outcomes);
}

export class Endings {
  /** For each closing message, whether it was the last one. */
  readonly #closings = new Map<string, Outcomes>();
  /** For each first message, whether its requests were closed. */
  readonly #openings = new Map<string, Outcomes>();
  #longestMs = 0;

  /** To be called before the line is added to its request. */
  seeClosing(request: Request, line: Line, party: Party, isSure: boolean): void {
    const first = request.parties[0] as Party;
    if (request.closing && request.closing.step !== line.step)
      count(this.#closings, request.closing.step, 'no');
    request.isClosed ||= first.process === party.process && first.program === party.program;
    const { yes: last = 0, no: other = 0 } = this.#closings.get(line.step as string) ?? {};
    const isUsual = last >= SURE.requests && last >= (last + other) * SURE.share;
    request.isFinal ||= isUsual || (isSure && request.isClosed && !other);
    const took = line.ms ?? line.time - request.time;
    if (took > this.#longestMs) this.#longestMs = took;
  }

  seeEnd({ closing, isClosed, lines }: Request): void {
    count(this.#closings, closing?.step, 'yes');
    count(this.#openings, lines[0]?.step, isClosed ? 'yes' : 'no');
  }

  isOver(
    { isFinal, isClosed, lastTime, lastCount }: Request,
    now: number,
    lineCount: number,
  ): boolean {
    const { ms, lines } = PATIENCE[isFinal ? 'final' : isClosed ? 'closed' : 'open'];
    return Number.isNaN(lastTime) ? lineCount - lastCount > lines : now - lastTime > ms;
  }

  /** Whether requests that begin as this one did are usually closed, and it has had the time for that. */
  isUnfinished(request: Request, now: number, lineCount: number): boolean {
    if (request.isClosed || request.isFinal || request.isStray) return false;
    const { yes: closed = 0, no: open = 0 } =
      this.#openings.get(request.lines[0]?.step as string) ?? {};
    const overdue = Math.max(this.#longestMs * OVERDUE, LEAST_OVERDUE_MS);
    const hasHadTime = this.isOver(request, now, lineCount) || now - request.time > overdue;
    return hasHadTime && closed > (closed + open) * LEAST_CLOSED;
  }
}
