// What the join has to know of each line of a batch. It takes that from columns, and makes no record.

import { detached, hasFields } from '@emojilog/log/internal';
import { type LogRecord, memoize } from '@emojilog/reader';
import { type Found, type Lookup, type MaskedBatch, NO_RANK, type Rows } from '../batch/batch.js';
import type { FieldInfo } from '../batch/column.js';
import { messageIn } from '../field/dimension.js';
import { Field, infoOf } from '../field/field.js';
import { isTraceName, spellingsIn } from '../field/vocabulary.js';
import { maskValues } from '../pattern/mask.js';
import { numberIn, quantityOf } from '../value/units.js';
import { Cells } from './cells.js';
import { placesIn } from './places.js';
import type { Line, Place } from './request.js';

/** As Rails and many others tag a line: `[0b9c…]`, `[req-1f]`. */
const TAG = /\[((?:req-)?[\da-f]{8}[\da-f-]{8,}|req-\w+)[\] ]/i;
const TAGGED: FieldInfo = { name: 'tag', convert: (line) => TAG.exec(String(line))?.[1] };
const STEP: FieldInfo = {
  name: 'step',
  ignoresDigits: true,
  convert: (message) => maskValues(String(message)).replace(/^(?:\[#\] )+/, ''),
};

const lookupOf = (find: (record: LogRecord) => Found | undefined): Lookup => ({
  roots: undefined,
  find: (record) => [find(record) ?? []].flat(),
});

function idIn(record: LogRecord, isTrace: boolean): Found | undefined {
  for (const { name, value } of spellingsIn(record, 'request_id'))
    if (isTraceName(name) === isTrace) return { field: infoOf(name), value };
  return record.text && !isTrace ? { field: TAGGED, value: record.entry.msg } : undefined;
}

const REQUEST_ID = lookupOf((record) => idIn(record, false));
const TRACE_ID = lookupOf((record) => idIn(record, true));
const ANY_ID = lookupOf((record) => idIn(record, true) ?? idIn(record, false));
const STEP_OF_LINE: Lookup = {
  roots: ['msg'],
  find: (record) => [{ field: STEP, value: messageIn(record) ?? '' }],
};
/** Set where the line is a framework's own, which ends each request with just this one. */
const CLOSES_SURELY = lookupOf(({ entry: { data }, text }) =>
  text?.isRequest || (hasFields(data) && hasFields(data.res) && 'responseTime' in data)
    ? { field: infoOf('closes'), value: true }
    : undefined,
);
const FIELDS = Object.fromEntries(
  ['status', 'ms', 'url', 'pid', 'hostname'].map((name) => [name, new Field(name)]),
) as Record<'status' | 'ms' | 'url' | 'pid' | 'hostname', Field>;
const namedId = memoize((name: string) => new Field(name));

/** Rails tells the outcome in a sentence. */
const COMPLETED = /Completed (\d{3}) [\w ]*?in ([\d.]+)ms/;

/** An id of zeros, or a dash, stands for none. */
const asId = (value: unknown): string | null =>
  value === undefined || value === null || (/^[0-]*$/.test(`${value}`) && value !== 0)
    ? null
    : `${value}`;
const asStatus = (value: unknown): number | null =>
  numberIn(value) >= 100 && numberIn(value) < 600 ? numberIn(value) : null;
const asItIs = (value: unknown): NonNullable<unknown> | null => value ?? null;

function asMs(value: unknown, { unit }: FieldInfo): number | null {
  if (typeof value === 'number' && unit?.factor === 1) return value;
  return quantityOf(value, unit)?.amount ?? null;
}

export class LineFacts {
  readonly batch: MaskedBatch;
  readonly id: Cells<string | null>;
  readonly trace: Cells<string | null> | undefined;
  readonly step: Cells<string>;
  readonly status: Cells<number | null>;
  readonly ms: Cells<number | null>;
  readonly url: Cells<null>;
  readonly closesSurely: Cells<null>;
  readonly #pid: Cells<NonNullable<unknown> | null>;
  readonly #host: Cells<NonNullable<unknown> | null>;
  #places: ((row: number) => Place) | undefined;
  #latest = { parts: [] as unknown[], process: '' };

  /** `idName` is the field that a person has named for the id. */
  constructor(batch: MaskedBatch, idName: string | undefined) {
    this.batch = batch;
    this.id = new Cells(batch, idName ? namedId(idName) : REQUEST_ID, asId);
    this.trace = idName ? undefined : new Cells(batch, TRACE_ID, asId);
    this.step = new Cells(batch, STEP_OF_LINE, String);
    this.status = new Cells(batch, FIELDS.status, asStatus);
    this.ms = new Cells(batch, FIELDS.ms, asMs);
    this.url = new Cells(batch, FIELDS.url, () => null);
    this.closesSurely = new Cells(batch, CLOSES_SURELY, () => null);
    this.#pid = new Cells(batch, FIELDS.pid, asItIs);
    this.#host = new Cells(batch, FIELDS.hostname, asItIs);
  }

  /** The id of each of these rows that has one. */
  static idsIn(batch: MaskedBatch, rows: Rows): string[] {
    const column = batch.column(ANY_ID, rows);
    return Array.from(
      { length: column.length },
      (_, cell) => asId(column.valueAt(cell)) ?? [],
    ).flat();
  }

  lineAt(row: number): Line {
    const { batch } = this;
    if (batch.continues(row))
      return {
        batch,
        row,
        step: undefined,
        time: Number.NaN,
        rank: NO_RANK,
        status: null,
        ms: null,
      };
    const step = this.step.at(row) ?? '';
    const line = {
      batch,
      row,
      step,
      time: batch.time(row),
      rank: batch.ranks()[row] as number,
      status: this.status.at(row),
      ms: this.ms.at(row),
      place: undefined,
    };
    const told =
      line.status === null &&
      step.startsWith('Completed #') &&
      COMPLETED.exec(batch.record(row).entry.msg ?? '');
    return told ? { ...line, status: Number(told[1]), ms: Number(told[2]) } : line;
  }

  placeAt(row: number): Place {
    this.#places ??= placesIn(this.batch);
    return this.#places(row);
  }

  /** Tells apart the processes that have written the lines. */
  processAt(row: number): string {
    const pid = this.#pid.at(row);
    const host = this.#host.at(row);
    const speaker = this.batch.speaker(row);
    const { parts } = this.#latest;
    if (parts[0] !== pid || parts[1] !== host || parts[2] !== speaker)
      this.#latest = {
        parts: [pid, host, speaker],
        process: detached(`${pid} ${host} ${speaker}`),
      };
    return this.#latest.process;
  }
}
