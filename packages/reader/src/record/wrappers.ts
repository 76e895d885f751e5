import { type Fields, hasFields, put } from '@emojilog/log/internal';
import { textOrJson } from '../json-line.js';
import { exactNumber, JSON_NUMBER } from '../syntax/json.js';
import { addField, withFields } from './fields.js';

const objectsIn = (list: unknown): Fields[] => (Array.isArray(list) ? list.filter(hasFields) : []);

/** The Collector writes OTLP's names in camel case, and some SDKs with underscores. */
const camel = (object: Fields): Fields =>
  Object.fromEntries(
    Object.entries(object).map(([key, value]) => [
      key.replace(/_([a-z])/g, (_, letter) => letter.toUpperCase()),
      value,
    ]),
  );

/** OTLP's AnyValue as a plain value. */
function plainValue(given: unknown): unknown {
  if (!hasFields(given)) return given ?? null;
  const { arrayValue, kvlistValue, intValue, ...other } = camel(given);
  if (hasFields(arrayValue)) return objectsIn(arrayValue.values).map(plainValue);
  if (hasFields(kvlistValue)) return plainAttributes(kvlistValue.values);
  if (typeof intValue === 'string' && JSON_NUMBER.test(intValue)) return exactNumber(intValue);
  return intValue ?? Object.values(other)[0] ?? null;
}

function plainAttributes(list: unknown): Fields {
  const fields: Fields = {};
  for (const { key, value } of objectsIn(list))
    addField(fields, textOrJson(key ?? ''), plainValue(value));
  return fields;
}

/** Each log record of an export request, with its scope and resource beside it. */
export function otlpRecords(request: Fields): Fields[] | undefined {
  const records: Fields[] = [];
  for (const { resource, scopeLogs } of objectsIn(camel(request).resourceLogs).map(camel)) {
    for (const { scope, logRecords } of objectsIn(scopeLogs).map(camel)) {
      for (const { body, attributes, ...rest } of objectsIn(logRecords).map(camel)) {
        const record: Fields = { timeUnixNano: rest.observedTimeUnixNano ?? null, ...rest };
        if (body !== undefined) record.body = plainValue(body);
        const around = {
          attributes: plainAttributes(attributes),
          scope: hasFields(scope) ? scope : {},
          resource: plainAttributes(hasFields(resource) && resource.attributes),
        };
        for (const [key, value] of Object.entries(around))
          if (Object.keys(value).length) put(record, key, value);
        records.push(record);
      }
    }
  }
  return records.length ? records : undefined;
}

/** What the API says of the answer, not of the events. */
const PAGING =
  /^(next\w*Token|searchedLogStreams|messageType|owner|subscriptionFilters|policyLevel)$/i;

/** The events in an answer of CloudWatch Logs, or in a subscription's message. */
export function cloudWatchEvents(events: unknown, rest: Fields): Fields[] | undefined {
  const isEvent = (event: unknown): boolean =>
    hasFields(event) && 'timestamp' in event && 'message' in event;
  if (!Array.isArray(events) || !events.length || !events.every(isEvent)) return undefined;
  const shared = Object.entries(rest).filter(([key]) => !PAGING.test(key));
  // An entry of any other logger may have `events` too.
  if (shared.some(([key]) => !/^log(Group|Stream)/.test(key))) return undefined;
  return events.map((event) => withFields(event, Object.fromEntries(shared)));
}

/** The lines of all streams in an answer of Loki, the oldest first, as its `logcli` writes them. */
export function lokiLines({ data }: Fields): Fields[] | undefined {
  if (!hasFields(data) || data.resultType !== 'streams') return undefined;
  const lines = objectsIn(data.result).flatMap(({ stream, values }) =>
    (Array.isArray(values) ? values.filter(Array.isArray) : []).map(
      ([timestamp, line, metadata]) => ({
        timestamp,
        line,
        labels: { ...(hasFields(stream) && stream), ...(hasFields(metadata) && metadata) },
      }),
    ),
  );
  return lines.sort((a, b) => Number(a.timestamp) - Number(b.timestamp));
}

/** The document in a hit of Elasticsearch or OpenSearch. */
export const hitDocument = ({ _source }: Fields): Fields[] | undefined =>
  hasFields(_source) ? [_source] : undefined;

export function searchHits({ hits }: Fields): Fields[] | undefined {
  const list = hasFields(hits) && hits.hits;
  return Array.isArray(list)
    ? objectsIn(list).flatMap((hit) => hitDocument(hit) ?? [hit])
    : undefined;
}
