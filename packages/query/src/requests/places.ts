// Who has written each line of a batch.

import { hasFields } from '@emojilog/log/internal';
import type { LogRecord } from '@emojilog/reader';
import type { Lookup, MaskedBatch } from '../batch/batch.js';
import { Field, infoOf } from '../field/field.js';
import { Cells } from './cells.js';
import type { Place } from './request.js';

function firstOf(names: string, otherwise?: (record: LogRecord) => unknown): Lookup {
  const fields = names.split(' ').map((name) => new Field(name));
  function find(record: LogRecord): ReturnType<Lookup['find']> {
    const found = fields
      .flatMap((field) => field.find(record))
      .find(({ value }) => !hasFields(value));
    const value = found?.value ?? otherwise?.(record);
    return value === undefined ? [] : [{ field: infoOf('place'), value }];
  }
  return { find, roots: fields.flatMap(({ roots = [] }) => roots) };
}

/** A container's or a file's name says more than a logger's. */
const COMPONENT = firstOf(
  'service service.name service_name serviceName resource.service.name app application component',
  ({ speaker, entry }) =>
    speaker.replace(/^.*[/\\]|\.(log|ndjson|jsonl?|txt)\S*|[\s|]+$/g, '') ||
    entry.ns ||
    entry.data?.hostname ||
    entry.data?.host,
);
const SITE = firstOf('caller code.function');
const SPAN = firstOf('span_id spanId span.id');

const asText = (value: unknown): string | null => (value === null ? null : String(value));

export function placesIn(batch: MaskedBatch): (row: number) => Place {
  const [components, sites, spans] = [COMPONENT, SITE, SPAN].map(
    (lookup) => new Cells(batch, lookup, asText),
  );
  return (row) => ({
    component: components?.at(row) ?? '',
    site: sites?.at(row) ?? null,
    span: spans?.at(row) ?? null,
  });
}
