// The steps of a log. A step is a component with its call site, or else with its message's pattern.

import { detached, WARN } from '@emojilog/log/internal';
import { messageIn } from '../field/dimension.js';
import { keyOf } from '../fold/groups.js';
import type { Line } from '../requests/request.js';

const MOST_STEPS = { routine: 5000, all: 8000 };
/** A step that has come more often is not rare, so its times are of no interest. */
export const MOST_TIMES = 50;

const isSuccess = ({ status, rank }: Line): boolean =>
  status !== null && status < 400 && rank < WARN;

/** How frameworks word a request's closing line. */
const CLOSING = /^(request( #)?( \w+)?|Completed .*|)$|^[A-Z]{3,7} [#/]|^\S+ - /;

export interface Step {
  key: string;
  component: string;
  pattern: string;
  /** Its first message; or that and its error. */
  example: string;
  rank: number;
  /** It tells a request's status, and no error of its own. */
  isOnlyOutcome: boolean;
  count: number;
  /** How many of its lines are of no request. */
  strays: number;
  /** Its first times, and its last. */
  times: number[];
  last: number;
}

export class Steps {
  readonly all: Step[] = [];
  hasMore = false;
  readonly #byComponent = new Map<string, Map<string, Step>>();

  #newStep({ batch, row, step = '', rank, status }: Line, component: string, name: string): Step {
    const record = batch.record(row);
    const title = `${record.entry.stack ?? ''}`.split('\n', 1)[0] as string;
    const message = `${messageIn(record) ?? ''}`.split('\n', 1)[0] as string;
    const example = keyOf(
      message.includes(title) ? message : title.includes(message) ? title : `${message}: ${title}`,
    );
    const key = detached(`${component}\0${name}`);
    return {
      key,
      component: detached(component),
      pattern: detached(step),
      example,
      rank,
      isOnlyOutcome: status !== null && !title && CLOSING.test(step),
      count: 0,
      strays: 0,
      times: [],
      last: Number.NaN,
    };
  }

  /** Counts a line. `undefined` if there is no room for its step. */
  add(line: Line, isStray: boolean): Step | undefined {
    const { component = '', site } = line.place ?? {};
    const name = site ?? (line.step as string);
    let step = this.#byComponent.get(component)?.get(name);
    if (!step) {
      const isFull = this.all.length >= MOST_STEPS[line.rank >= WARN ? 'all' : 'routine'];
      this.hasMore ||= isFull;
      if (isFull) return undefined;
      step = this.#newStep(line, component, name);
      this.all.push(step);
      const known = this.#byComponent.get(component) ?? new Map<string, Step>();
      this.#byComponent.set(step.component, known.set(detached(name), step));
    }
    step.count++;
    if (isStray) step.strays++;
    // A message that also goes with a success says nothing of a failure.
    step.isOnlyOutcome ||= isSuccess(line);
    if (line.rank > step.rank) step.rank = line.rank;
    if (step.times.length < MOST_TIMES) step.times.push(line.time);
    step.last = line.time;
    return step;
  }
}
