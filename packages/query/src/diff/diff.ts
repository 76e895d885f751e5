import { type Notice, option } from '@emojilog/reader';
import { type MaskedBatch, type Rows, rowsWhere } from '../batch/batch.js';
import type { Fold } from '../fold/fold.js';
import { counted } from '../value/show.js';
import { type DiffAnswer, diffOf } from './changes.js';
import { type MessageCounts, Messages } from './messages.js';

export interface DiffQuestion {
  /** The path of another log; or a time, before which this log is its own baseline. */
  baseline: string | number;
  top?: number;
}

export interface DiffState {
  now: MessageCounts;
  before: MessageCounts;
  untimed: number;
}

/** Compares a log's messages with a baseline's. Another log's counts have to be put into the state as `before`. */
export class Diff implements Fold<DiffState, DiffAnswer> {
  readonly #messages = new Messages();
  readonly #question: DiffQuestion;
  readonly fieldNames = this.#messages.fieldNames;

  constructor(question: DiffQuestion) {
    this.#question = question;
  }

  empty(): DiffState {
    return { now: this.#messages.empty(), before: this.#messages.empty(), untimed: 0 };
  }

  add(state: DiffState, batch: MaskedBatch, rows: Rows): void {
    const { baseline } = this.#question;
    const timeAt = (index: number): number => batch.time(rows[index] as number);
    const [now, before] =
      typeof baseline === 'string'
        ? [rows, rows.subarray(0, 0)]
        : [
            rowsWhere(rows, (i) => timeAt(i) >= baseline),
            rowsWhere(rows, (i) => timeAt(i) < baseline),
          ];
    this.#messages.add(state.now, batch, now);
    this.#messages.add(state.before, batch, before);
    state.untimed += rows.length - now.length - before.length;
  }

  merge(earlier: DiffState, later: DiffState): DiffState {
    this.#messages.merge(earlier.now, later.now);
    this.#messages.merge(earlier.before, later.before);
    earlier.untimed += later.untimed;
    return earlier;
  }

  #noticesOnTime({ now, before, untimed }: DiffState): Notice[] {
    const notices: Notice[] = [];
    if (untimed)
      notices.push({
        code: 'no-time',
        message: `left out ${counted(untimed, 'line')} with no time that could be read: ${option('field', 'time=NAME')} says where it is`,
      });
    if (!now.total !== !before.total)
      notices.push({
        code: 'nothing-to-compare',
        message: `there is nothing to compare: no entry is from ${now.total ? 'before' : 'after'} that time`,
      });
    return notices;
  }

  finish(state: DiffState): DiffAnswer {
    const { baseline, top } = this.#question;
    const answer = diffOf(state.now, state.before, top);
    if (typeof baseline === 'string') return answer;
    const notices = this.#noticesOnTime(state);
    return state.now.total && state.before.total
      ? { ...answer, notices: [...answer.notices, ...notices] }
      : { ...answer, changes: [], notices: notices.length ? notices : answer.notices };
  }
}
