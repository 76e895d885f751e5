// Sorts lines into requests by their ids, and tells when a request is over.

import { type Notice, option } from '@emojilog/reader';
import { type MaskedBatch, RecordBatch } from '../batch/batch.js';
import { counted, showCount } from '../value/show.js';
import { Endings } from './endings.js';
import { LineFacts } from './line-facts.js';
import { OpenRequests } from './open-requests.js';
import type { Line, Party, Request } from './request.js';

/** The lines of all open requests together, and of one. */
const MOST_LINES = 100_000;
const MOST_LINES_OF_ONE = 5000;
/** So many lines of other requests. */
const LONG_WAIT = 20_000;
/** A shorter id, such as `req-1f`, is a counter, which other processes and a restart use again. */
const LEAST_UNIQUE_LENGTH = 16;

export class Join {
  readonly #idName: string | undefined;
  readonly #isForDiagnosis: boolean;
  readonly #endings = new Endings();
  readonly #open = new OpenRequests();
  /** The request of each speaker's latest entry, which the lines of a stack belong to. */
  readonly #latest = new Map<string, Request | undefined>();
  /** Of each batch that is being added, with the number of lines before its first. */
  readonly #facts = new WeakMap<MaskedBatch, { facts: LineFacts; since: number }>();
  readonly #counts = { requests: 0, strayLines: 0, cut: 0, droppedLines: 0, sharedIds: 0 };
  #latestFacts: LineFacts | undefined;
  #now = Number.NaN;
  #lineCount = 0;
  #heldLines = 0;

  /** For a diagnosis, an entry with no id is a request of its own, and each line has its place. */
  constructor(idName: string | undefined, isForDiagnosis = false) {
    this.#isForDiagnosis = isForDiagnosis;
    this.#idName = idName;
  }

  #factsOf(batch: MaskedBatch): LineFacts {
    if (this.#latestFacts?.batch === batch) return this.#latestFacts;
    if (!this.#facts.has(batch))
      this.#facts.set(batch, { facts: new LineFacts(batch, this.#idName), since: this.#lineCount });
    this.#latestFacts = this.#facts.get(batch)?.facts as LineFacts;
    return this.#latestFacts;
  }

  /** Whether a line with a request's id begins another request, as after a restart. */
  #beginsAnew(request: Request, line: Line, hasUrl: boolean): boolean {
    if (this.#endings.isOver(request, this.#now, this.#lineCount)) return true;
    const isOpening = hasUrl && line.step === request.lines[0]?.step;
    return request.isClosed && isOpening && (request.isFinal || line.status === null);
  }

  #byItsId({ program, process, id }: Party, trace: string | null): Request | undefined {
    const candidates = this.#open.withId(id as string);
    if (!candidates) return undefined;
    const isUnique = (id as string).length >= LEAST_UNIQUE_LENGTH || this.#idName !== undefined;
    let other: Request | undefined;
    for (let i = candidates.length - 1; i >= 0; i--) {
      const request = candidates[i] as Request;
      if (trace && request.trace && request.trace !== trace) continue;
      const party = request.partyOf(program);
      // An id that has come again belongs to the newer request.
      if (party?.process === process) return request.isClosed ? (other ?? request) : request;
      if (!party || isUnique) other ??= request;
      else if (!request.isClosed && i === candidates.length - 1 && candidates.length === 1)
        this.#counts.sharedIds++;
    }
    return other;
  }

  #stray(): Request {
    const request = this.#open.begin();
    request.isStray = true;
    return request;
  }

  #requestOf(facts: LineFacts, line: Line): Request | undefined {
    const { row } = line;
    const id = facts.id.at(row);
    const trace = facts.trace?.at(row) ?? null;
    if (this.#isForDiagnosis) line.place = facts.placeAt(row);
    if (id === null && trace === null) return this.#isForDiagnosis ? this.#stray() : undefined;
    const party = { program: facts.id.nameAt(row), process: facts.processAt(row), id };
    let request = trace === null ? undefined : this.#open.withTrace(trace);
    if (id !== null) request ??= this.#byItsId(party, trace);
    const first = request?.parties[0];
    const isFirstParty = first?.process === party.process && first.program === party.program;
    if (!request || this.#beginsAnew(request, line, isFirstParty && facts.url.has(row))) {
      request = this.#open.begin();
      this.#open.enter(request, party, trace);
    } else if (!isFirstParty || first.id !== id || trace !== request.trace)
      this.#open.enter(request, party, trace);
    if (line.status !== null)
      this.#endings.seeClosing(request, line, party, facts.closesSurely.has(row));
    return request;
  }

  add(batch: MaskedBatch, row: number): void {
    const facts = this.#factsOf(batch);
    const speaker = batch.speaker(row);
    const isStackLine = batch.continues(row);
    const line = facts.lineAt(row);
    if (!(line.time <= this.#now) && !Number.isNaN(line.time)) this.#now = line.time;
    this.#lineCount++;
    const request = isStackLine ? this.#latest.get(speaker) : this.#requestOf(facts, line);
    if (!isStackLine) this.#latest.set(speaker, request);
    if (!request) this.#counts.strayLines += Number(!isStackLine);
    else if (isStackLine && request.isTaken) return;
    else if (request.lines.length >= MOST_LINES_OF_ONE && line.status === null)
      this.#counts.droppedLines++;
    else {
      request.add(line);
      request.lastTime = this.#now;
      request.lastCount = this.#lineCount;
      this.#heldLines++;
    }
  }

  #take(isWanted: (request: Request) => boolean): Request[] {
    const taken = this.#open.take(isWanted);
    this.#counts.requests += taken.length;
    for (const request of taken) {
      this.#heldLines -= request.lines.length;
      if (!request.isStray) this.#endings.seeEnd(request);
    }
    return taken.sort((a, b) => a.lastCount - b.lastCount);
  }

  /** Past the limit, those that have been silent longest go, before it is known how they end. */
  #makeRoom(): Request[] {
    if (this.#heldLines <= MOST_LINES) return [];
    const counts = Float64Array.from(this.#open.all, ({ lastCount }) => lastCount).sort();
    const taken = this.#take(
      ({ lastCount }) => lastCount <= (counts[counts.length >> 2] as number),
    );
    this.#counts.cut += taken.filter(({ isClosed }) => !isClosed).length;
    return taken;
  }

  /** The requests that are over. With `isQuiet`, a live log has no more for now, so no late line is waited for. */
  takeEnded(isQuiet = false): Request[] {
    const ended = this.#take(
      (one) =>
        one.isStray ||
        (isQuiet && one.isClosed) ||
        this.#endings.isOver(one, this.#now, this.#lineCount),
    );
    for (const request of ended)
      request.isUnfinished = this.#endings.isUnfinished(request, this.#now, this.#lineCount);
    return [...ended, ...this.#makeRoom()];
  }

  /** The log has ended. */
  takeAll(): Request[] {
    const all = this.#take(() => true);
    for (const request of all)
      request.isUnfinished = this.#endings.isUnfinished(request, this.#now, this.#lineCount);
    return all;
  }

  /** A request that waits long must not keep the lines of all that were held with it. */
  #separateWaiting(): void {
    for (const request of this.#open.all) {
      if (request.isApart || this.#lineCount - request.lastCount < LONG_WAIT) continue;
      const { lines } = request;
      const own = new RecordBatch(lines.map(({ batch, row }) => batch.record(row)));
      for (const [row, line] of lines.entries()) Object.assign(line, { batch: own, row });
      request.isApart = true;
    }
  }

  /** The batch is about to go, so the lines that open requests have in it are copied. */
  release(batch: MaskedBatch): void {
    const since = this.#facts.get(batch)?.since;
    if (since === undefined) return;
    this.#facts.delete(batch);
    this.#latestFacts = undefined;
    const held: Line[] = [];
    for (const { lines, lastCount } of this.#open.all)
      if (lastCount > since) for (const line of lines) if (line.batch === batch) held.push(line);
    this.#separateWaiting();
    const own = batch.copy(held.map(({ row }) => row));
    for (const [row, line] of held.entries()) {
      line.batch = own;
      line.row = row;
    }
  }

  notices(): Notice[] {
    const { requests, strayLines, cut, droppedLines, sharedIds } = this.#counts;
    const named = option('field', 'request=NAME');
    if (!requests && !this.#open.all.length) {
      const problem = this.#idName
        ? `no line has a field "${this.#idName}"`
        : 'no line has the id of a request or of a trace';
      return strayLines
        ? [
            {
              code: 'no-requests',
              message: `${problem}, so there are no requests to join: ${named} names the id`,
            },
          ]
        : [];
    }
    const said: [number, string, string][] = [
      [strayLines, 'no-request', `left out ${counted(strayLines, 'line')} of no request`],
      [
        cut,
        'requests-cut',
        `more than ${showCount(MOST_LINES)} lines were waiting, so ${counted(cut, 'request')} had to be taken as they were: a later line of one counts as another request`,
      ],
      [
        droppedLines,
        'requests-cut',
        `left out ${counted(droppedLines, 'line')} of requests that had ${showCount(MOST_LINES_OF_ONE)} already`,
      ],
      [
        sharedIds,
        'shared-ids',
        `processes that used the same short id at once were kept apart: if they pass that id on, ${named} joins them`,
      ],
    ];
    return said.flatMap(([count, code, message]) => (count ? { code, message } : []));
  }
}
