// A log whose requests have several lines can give an answer that looks like none. This notices that.

import {
  allRows,
  type Dimension,
  dimensionOf,
  LineFacts,
  type MaskedBatch,
  OF_REQUESTS,
  Slice,
} from '@emojilog/query';
import { type Notice, option } from '@emojilog/reader';

/** So many lines at the log's start are looked at. */
const MOST_LINES = 5000;
/** Requests count as split if they have this many lines on average. */
const LEAST_LINES_A_REQUEST = 1.5;

export class SplitRequests {
  readonly #fields: Dimension[];
  readonly #seen = new Set<Dimension>();
  readonly #ids = new Set<string>();
  #linesWithId = 0;
  #lines = 0;
  #haveMet = false;

  /** `names` are the fields that a question needs on one line. */
  constructor(names: readonly string[]) {
    this.#fields = [...new Set(names)].map(dimensionOf);
  }

  see(batch: MaskedBatch): void {
    if (this.#lines >= MOST_LINES || !this.#fields.length) return;
    const slice = new Slice(batch, allRows(Math.min(batch.length, MOST_LINES - this.#lines)));
    this.#lines += slice.length;
    const having = this.#fields.map((field) => slice.having([field]));
    for (const [i, field] of this.#fields.entries())
      if (having[i]?.includes(1)) this.#seen.add(field);
    this.#haveMet ||= slice.rows.some((row) => having.every((has) => has[row]));
    for (const id of LineFacts.idsIn(batch, slice.rows)) {
      this.#ids.add(id);
      this.#linesWithId++;
    }
  }

  notices(): Notice[] {
    const names = this.#fields.map(({ name }) => name);
    const joins = `${option('requests')} makes one entry of each`;
    const own = this.#fields.find(
      (field) => OF_REQUESTS.includes(field.name) && !this.#seen.has(field),
    );
    if (own && this.#lines)
      return [
        {
          code: 'needs-requests',
          message: `no line has "${own.name}", which only a request has: ${joins}`,
        },
      ];
    if (!this.#ids.size || this.#linesWithId < this.#ids.size * LEAST_LINES_A_REQUEST) return [];
    if (this.#haveMet || this.#seen.size < names.length)
      return [
        {
          code: 'split-requests',
          message: `the requests in this log have several lines, and a cause may be on another: ${joins}`,
        },
      ];
    return [
      {
        code: 'needs-requests',
        message: `${names.join(' and ')} are on different lines of a request: ${joins}`,
      },
    ];
  }
}
