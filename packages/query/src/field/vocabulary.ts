// The common fields of a request, and what each logger calls them. To teach it another, add a name.

import { type Fields, hasFields, parsePath } from '@emojilog/log/internal';
import type { LogRecord } from '@emojilog/reader';
import { isTimingKey, type Unit, unitOfKey } from '../value/units.js';
import { type Member, membersAt, rootOf } from './paths.js';

/**
 * Of several in one entry, the first counts. A number after a colon is the milliseconds in its unit.
 * A name with a question mark counts only beside a method or a status: `path` may as well be a file's. */
// biome-ignore format: a table
const VOCABULARY = {
  method: 'method req.method request.method http.request.method http.method httpRequest.requestMethod RequestMethod request_method requestMethod http_method httpMethod cs-method verb Method METHOD',
  url: 'url req.originalUrl req.url request.uri request.url url.path url.original url.full http.target http.url http.url_details.path httpRequest.requestUrl RequestPath request_uri requestUrl request.path http.path cs-uri-stem URL Url uri? path? Path?',
  route: 'route http.route req.route routerPath resourcePath Route ROUTE',
  status: 'status res.statusCode statusCode status_code http.response.status_code http.status_code http.status httpRequest.status DownstreamStatus response.status response.statusCode res.status response_code http_status StatusCode sc-status Status STATUS',
  ms: 'ms responseTime event.duration:1e-6 httpRequest.latency http.server.request.duration:1000 http.server.duration:1 Duration',
  bytes: 'bytes http.response.body.bytes http.response.body.size httpRequest.responseSize DownstreamContentSize body_bytes_sent bytes_sent sc-bytes res.headers.content-length',
  request_id: 'request_id requestId reqId req_id req.id request.id http.request.id RequestId requestID request-id x-request-id x_request_id req.headers.x-request-id correlation_id correlationId x-edge-request-id rid trace_id traceId trace.id traceID TraceId traceid dd.trace_id logging.googleapis.com/trace',
};

export type CommonName = keyof typeof VOCABULARY;

export const isCommonName = (name: string): name is CommonName => Object.hasOwn(VOCABULARY, name);

/** A trace may hold the requests of several services. */
export const isTraceName = (name: string): boolean => /trace/i.test(name);

/** `a.b.c` may be under `a`, `a.b` or `a.b.c`. */
const firstKeysOf = (name: string): string[] =>
  name.split('.').map((_, i, all) => all.slice(0, i + 1).join('.'));

const SPELLINGS = new Map(
  Object.entries(VOCABULARY).map(([common, list]) => [
    common,
    list.split(' ').map((spelling) => {
      const [name = '', factor] = spelling.replace('?', '').split(':');
      const unit: Unit | undefined = factor
        ? { kind: 'duration', factor: Number(factor) }
        : undefined;
      return {
        name,
        path: parsePath(name),
        keys: firstKeysOf(name),
        unit,
        isDoubtful: spelling.endsWith('?'),
      };
    }),
  ]),
);

const spellingsOf = (common: CommonName) => SPELLINGS.get(common) ?? [];

const BY_SPELLING = new Map(
  [...SPELLINGS].flatMap(([common, spellings]) =>
    spellings.map(({ name, unit }) => [name, { common: common as CommonName, unit }]),
  ),
);

/** The common field that a name stands for, and the unit that it is known to have. */
export const meaningOf = (name: string): { common: CommonName; unit?: Unit } | undefined =>
  BY_SPELLING.get(name.replace(/\['([^']*)'\]/g, '.$1').replace(/^\./, ''));

/** The first keys of all names for a common field; `undefined` for `ms`, which any duration may stand in for. */
export const rootsOf = (common: CommonName): string[] | undefined =>
  common === 'ms'
    ? undefined
    : (common === 'url' ? (['url', 'method', 'status'] as const) : [common])
        .flatMap(spellingsOf)
        .map(({ name }) => rootOf(name));

/** For each common field, the first keys under which one of its names may stand. */
const FIRST_KEYS = new Map(
  [...SPELLINGS].map(([common, all]) => [common, new Set(all.flatMap(({ keys }) => keys))]),
);

/** An entry has few keys, and there are many names, so the keys are looked up first. */
function spellingsAmong(data: Fields, common: CommonName): ReturnType<typeof spellingsOf> {
  const firstKeys = FIRST_KEYS.get(common) as Set<string>;
  const own = Object.keys(data).filter((key) => firstKeys.has(key));
  return own.length
    ? spellingsOf(common).filter(({ keys }) => keys.some((key) => own.includes(key)))
    : [];
}

export interface Spelled extends Member {
  /** Its whole name in this record. */
  name: string;
  unit: Unit | undefined;
}

/** Every field that a record has for a common one, the best first. */
export function* spellingsIn(record: LogRecord, common: CommonName): Generator<Spelled> {
  const { entry, conventions } = record;
  const has = (other: CommonName): boolean => !spellingsIn(record, other).next().done;
  const { data } = entry;
  if (!hasFields(data)) return;
  for (const { name, path, unit, isDoubtful } of spellingsAmong(data, common)) {
    if (isDoubtful && !has('method') && !has('status')) continue;
    const [member] = membersAt(data, path);
    if (member && member.value !== null && !hasFields(member.value))
      yield { ...member, name, unit: unit ?? unitOfKey(member.key, conventions) };
  }
  if (common !== 'ms') return;
  // The shortest name is most likely that of the whole: `duration` beside `db_duration`.
  const others = Object.keys(data).filter((key) => isTimingKey(key) && !isPart(key));
  for (const key of others.sort((a, b) => a.length - b.length))
    if (data[key] !== null && !hasFields(data[key]))
      yield { key, name: key, value: data[key], unit: unitOfKey(key, conventions) };
}

/** `ms_db` and `upstream_response_time` are the time of a part of the work. */
const isPart = (key: string): boolean => /^ms_|^(upstream|origin|backend|target|db)/i.test(key);
