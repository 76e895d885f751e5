// The requests that may still get lines, and the ids by which a line finds its own.

import { detached } from '@emojilog/log/internal';
import { type Party, Request } from './request.js';

export class OpenRequests {
  /** In the order of their first lines. */
  all: Request[] = [];
  /** Several processes may have a request with one id. The latest is last. */
  #byId = new Map<string, Request[]>();
  #byTrace = new Map<string, Request>();
  #takenSinceRenewal = 0;

  withId(id: string): Request[] | undefined {
    return this.#byId.get(id);
  }

  withTrace(trace: string): Request | undefined {
    return this.#byTrace.get(trace);
  }

  begin(): Request {
    const request = new Request();
    this.all.push(request);
    return request;
  }

  /** From now on, the request is found by this party's id and by this trace. */
  enter(request: Request, party: Party, trace: string | null): void {
    if (trace && !request.trace) {
      request.trace = detached(trace);
      this.#byTrace.set(request.trace, request);
    }
    const { program, process, id } = party;
    let isNewId = true;
    for (const other of request.parties) {
      if (other.id !== id) continue;
      if (other.process === process && other.program === program) return;
      isNewId = false;
    }
    request.parties = [...request.parties, party];
    if (id === null || !isNewId) return;
    party.id = detached(id);
    if (!this.#byId.get(id)?.push(request)) this.#byId.set(party.id, [request]);
  }

  #forget(request: Request): void {
    request.isTaken = true;
    if (request.trace && this.#byTrace.get(request.trace) === request)
      this.#byTrace.delete(request.trace);
    for (const { id } of request.parties) {
      const sharing = id === null ? undefined : this.#byId.get(id);
      const at = sharing?.indexOf(request) ?? -1;
      if (at < 0) continue;
      if (sharing?.length === 1) this.#byId.delete(id as string);
      else sharing?.splice(at, 1);
    }
  }

  /** Removes the requests that pass a test, and gives them. */
  take(isWanted: (request: Request) => boolean): Request[] {
    const taken = this.all.filter(isWanted);
    if (!taken.length) return taken;
    for (const request of taken) this.#forget(request);
    this.all = this.all.filter(({ isTaken }) => !isTaken);
    this.#takenSinceRenewal += taken.length;
    // In V8, each outgrown table of a Map points to the next. Once one is in the old heap, it keeps every later
    // request alive until a full collection. New maps end that chain.
    if (this.#takenSinceRenewal > this.all.length) {
      this.#byId = new Map(this.#byId);
      this.#byTrace = new Map(this.#byTrace);
      this.#takenSinceRenewal = 0;
    }
    return taken;
  }
}
