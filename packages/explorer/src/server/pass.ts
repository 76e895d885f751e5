// What a pass's thread does: it runs the question, and answers the page's requests between blocks.

import { columnsReader, csvLine, type ListingAnswer } from '@emojilog/query';
import type { Notice } from '@emojilog/reader';
import { type Answer, Asking } from '@emojilog/runner';
import type { Detail, Listing, Progress, Row } from '../protocol.js';
import { cardsOf, chartOf, diagnosisOf, explanationOf } from './answers.js';
import { columnsOf } from './columns.js';
import { detailOf, EntryWriter, jsonOf } from './entries.js';
import { Entries, type Stacked } from './reread.js';
import { StoredSource } from './stored-source.js';
import type { Request, Task } from './task.js';
import { forThePage } from './wording.js';

const GONE = '(this entry is no longer in the file)';
const AROUND = 8;
/** An answer so far is worked out again only after this many times the time that it took. */
const PATIENCE = 30;
const MOST_NOTICES = 5;

export class RunningPass {
  readonly #task: Task;
  readonly #entries: Entries;
  readonly #writer: EntryWriter;
  #source!: StoredSource;
  #asking!: Asking;
  #reported: Notice[] = [];
  #latest: { answer: Answer; state: string; nextAt: number } | undefined;
  #columns: ReturnType<typeof columnsOf> | undefined;

  static async start(task: Task): Promise<RunningPass> {
    const pass = new RunningPass(
      task,
      await Entries.create(task),
      await EntryWriter.create(task.log),
    );
    await pass.#begin();
    return pass;
  }

  private constructor(task: Task, entries: Entries, writer: EntryWriter) {
    this.#task = task;
    this.#entries = entries;
    this.#writer = writer;
  }

  async #begin(): Promise<void> {
    const { log, job, question } = this.#task;
    const source = new StoredSource(log.lines, job.reading.maxLine);
    const reported: Notice[] = [];
    const report = (notice: Notice): void =>
      void (reported.length < MOST_NOTICES && reported.push(notice));
    // A pass only gets to its end once the lines have ended, and then they can be read again.
    const inputs = { list: [source], folders: [], hasEnd: false, canReadTwice: true };
    const progress = (bytes: number): void => {
      source.bytesRead += bytes;
    };
    this.#asking = await Asking.create(inputs, job, question, { report, progress });
    this.#source = source;
    this.#reported = reported;
    this.#latest = undefined;
  }

  async run(): Promise<void> {
    for (await this.#asking.run(); this.#source.isStale; await this.#asking.run())
      await this.#begin();
  }

  /** `undefined` while the findings of a part of the log would mislead. */
  #answer(): Answer | undefined {
    const { isCaughtUp, isDone, total } = this.#asking;
    const { question } = this.#task;
    if ((question.kind === 'why' || question.kind === 'diagnose') && !isCaughtUp) return undefined;
    const [state, started] = [`${total} ${isCaughtUp} ${isDone}`, performance.now()];
    const isCheap = question.kind === 'list' && !question.sort;
    const latest = this.#latest;
    if (latest && (latest.state === state || !(isCheap || isDone || started >= latest.nextAt)))
      return latest.answer;
    const answer = this.#asking.soFar();
    this.#latest = { answer, state, nextAt: started + (performance.now() - started) * PATIENCE };
    return answer;
  }

  #listingOf({ timeline }: ListingAnswer): Listing {
    if (!this.#columns?.isFinal)
      this.#columns = columnsOf(this.#entries, this.#task.job.order.requests === true);
    const { columns, hasRequests } = this.#columns;
    return { timeline, columns, hasRequests };
  }

  #forThePage(answer: Answer | undefined, notices: Notice[]): unknown {
    if (answer?.kind === 'list')
      return this.#task.pass === 'whole' ? answer.timeline : this.#listingOf(answer);
    if (answer?.kind === 'fields') return cardsOf(answer);
    if (answer?.kind === 'table') return chartOf(answer, notices);
    if (answer?.kind === 'diagnose') return diagnosisOf(answer, notices);
    return answer?.kind === 'why' ? explanationOf(answer, notices) : undefined;
  }

  #progress(): Progress {
    const { isCaughtUp, total } = this.#asking;
    const { start, bytes, bytesRead, isCutShort } = this.#source;
    const answer = this.#answer();
    const notices = [...(answer?.notices ?? [])];
    const shown = this.#forThePage(answer, notices);
    const messages = [...this.#reported, ...(isCaughtUp ? notices : [])].map(({ message }) =>
      forThePage(message),
    );
    if (isCutShort) messages.push('the file has become shorter since the command started');
    return { answer: shown, epoch: start, total, bytesRead, bytes, isCaughtUp, notices: messages };
  }

  #listed(from: number, count: number): (Stacked | undefined)[] {
    const answer = count ? this.#answer() : undefined;
    return answer?.kind === 'list' ? this.#entries.listed(answer, from, count) : [];
  }

  #detail(index: number, place: string): Detail | null {
    const entries = this.#entries;
    const entry = place
      ? entries.at(Number.parseInt(place, 10)).find((one) => one.place === place)
      : this.#listed(index, 1)[0];
    if (!entry) return null;
    const { position } = entry.head;
    const around = [...entries.before(position, AROUND), ...entries.from(position, AROUND + 1)];
    return {
      ...detailOf(entry, this.#task.log.display.layout.utc === true),
      around: around.map((one) => ({ place: one.place, text: this.#writer.lineOf(one) })),
    };
  }

  reply(request: Request): unknown {
    if (request.about === 'progress') return this.#progress();
    if (request.about === 'detail') return this.#detail(request.index, request.place);
    const { columns } = request;
    const from = request.about === 'lines' ? 0 : request.from;
    const listed =
      request.about === 'lines'
        ? this.#entries.eachAt(request.positions)
        : this.#listed(from, request.count);
    if (request.about === 'export') {
      const valuesOf = columnsReader(columns);
      return listed.map(
        (one) => one && (request.format === 'csv' ? csvLine(valuesOf(one.head)) : jsonOf(one)),
      );
    }
    const rowOf = this.#writer.rowReader(columns);
    const gone = { place: '', text: GONE, msg: GONE, cells: [], rest: '' };
    return listed.map((one, i): Row => ({ index: from + i, ...(one ? rowOf(one) : gone) }));
  }
}
