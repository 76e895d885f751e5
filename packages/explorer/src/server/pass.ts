// What a pass's thread does: it runs the search, and answers the page's questions between blocks.
import {
  columnsReader,
  csvLine,
  FieldList,
  type Fold,
  Recount,
  Table,
  type TableQuestion,
  Why,
  type WhyAnswer,
} from '@emojilog/query';
import type { Detail, Progress, Row } from '../protocol.js';
import { cardsOf, chartOf, explanationOf } from './answers.js';
import { detailOf, jsonOf, type Looks, lineOf, rowReader } from './entries.js';
import { Matches } from './matches.js';
import { entriesAt, entriesBefore, entriesFrom, type Stacked } from './reread.js';
import { Search } from './search.js';
import { HAS_ENDED } from './store.js';
import type { Question, Task } from './task.js';
import { TimelineFold } from './timeline.js';

const GONE = '(this entry is no longer in the file)';
const AROUND = 8;
/** An answer so far is worked out again only after this many times the time that it took. */
const PATIENCE = 30;

type Shown = Pick<Progress, 'answer' | 'notices'>;

interface Work {
  fold: Fold<unknown>;
  show(isCaughtUp: boolean): Shown;
}

function work<Answer>(fold: Fold<Answer>, show: (answer: Answer) => unknown): Work {
  return {
    fold,
    show() {
      const answer = fold.answer();
      return {
        answer: show(answer),
        notices: (answer as Partial<Shown> | undefined)?.notices ?? [],
      };
    },
  };
}

/** Throws a Failure if the task's question cannot be read. */
export function workOf(task: Task): Work {
  if (task.pass === 'status')
    return work(new Matches(task), ({ timeline, columns }) => ({ timeline, columns }));
  if (task.pass === 'whole') return work(new TimelineFold(), (timeline) => timeline);
  if (task.pass === 'fields') return work(new FieldList(task.table?.top), cardsOf);
  if (task.pass === 'table') return work(new Table(task.table as TableQuestion), chartOf);
  const { fold, show } = work(new Why(task.why ?? {}), explanationOf);
  // Findings in a part of the log would mislead.
  return {
    fold,
    show: (isCaughtUp) => (isCaughtUp ? show(true) : { answer: undefined, notices: [] }),
  };
}

export class PassRunner {
  readonly #task: Task;
  readonly #looks: Looks;
  #work!: Work;
  #search!: Search;
  #latest: { shown: Shown; state: string; nextAt: number } | undefined;

  constructor(task: Task, looks: Looks) {
    this.#task = task;
    this.#looks = looks;
  }

  #begin(given: Work): Promise<void> {
    this.#work = given;
    this.#search = new Search(this.#task, given.fold);
    this.#latest = undefined;
    return this.#search.run();
  }

  async run(): Promise<void> {
    do await this.#begin(workOf(this.#task));
    while (this.#search.isStale);
    const { fold } = this.#work;
    const found = fold instanceof Why ? fold.answer() : undefined;
    if (!found?.findings.some(({ approximate }) => approximate)) return;
    const { fold: recount, show } = work<WhyAnswer>(
      new Recount(this.#task.why ?? {}, found),
      explanationOf,
    );
    await this.#begin({
      fold: recount,
      show: (isCaughtUp) =>
        isCaughtUp ? show(true) : { answer: explanationOf(found), notices: [] },
    });
  }

  #progress(): Progress {
    const progress = this.#search.progress();
    const { isCaughtUp, total } = progress;
    const { fold, show } = this.#work;
    const [state, started] = [`${total} ${isCaughtUp}`, performance.now()];
    const isFinal = isCaughtUp && this.#task.lines.bounds[HAS_ENDED];
    const isDue =
      !this.#latest ||
      started >= this.#latest.nextAt ||
      isFinal ||
      (fold instanceof Matches && !fold.order);
    if (!this.#latest || (this.#latest.state !== state && isDue)) {
      if (fold instanceof Matches && isCaughtUp) fold.order?.update();
      const shown = show(isCaughtUp);
      this.#latest = { shown, state, nextAt: started + (performance.now() - started) * PATIENCE };
    }
    const { answer, notices } = this.#latest.shown;
    return { ...progress, answer, notices: [...progress.notices, ...(isCaughtUp ? notices : [])] };
  }

  #groups(from: number, count: number): (Stacked | undefined)[] {
    const { fold } = this.#work;
    return fold instanceof Matches ? fold.groups(from, count) : [];
  }

  #detail(index: number, place: string): Detail | null {
    const task = this.#task;
    const group = place
      ? entriesAt(task, Number.parseInt(place, 10)).find((one) => one.place === place)
      : this.#groups(index, 1)[0];
    if (!group) return null;
    const { at } = group.head;
    const around = [...entriesBefore(task, at, AROUND), ...entriesFrom(task, at, AROUND + 1)];
    return {
      ...detailOf(group, task.options.layout.utc === true),
      around: around.map((one) => ({ place: one.place, text: lineOf(one, this.#looks) })),
    };
  }

  answer(question: Question): unknown {
    if (question.about === 'progress') return this.#progress();
    if (question.about === 'detail') return this.#detail(question.index, question.place);
    const { from, count, columns } = question;
    const groups = this.#groups(from, count);
    if (question.about === 'export') {
      const valuesOf = columnsReader(columns);
      return groups.map(
        (group) =>
          group && (question.format === 'csv' ? csvLine(valuesOf(group.head)) : jsonOf(group)),
      );
    }
    const rowOf = rowReader(columns, this.#looks);
    const gone = { place: '', text: GONE, msg: GONE, cells: [], rest: '' };
    return groups.map((group, i): Row => ({ index: from + i, ...(group ? rowOf(group) : gone) }));
  }
}
