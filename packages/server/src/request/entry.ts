// What a request's entry is, for every framework. An adapter only tells what it knows.

import logger from '@emojilog/log';
import {
  type Fields,
  host,
  type Log,
  type Logger,
  merge,
  type Namespace,
  noticeUnknownOptions,
  rememberSampled,
  sparseReporter,
} from '@emojilog/log/internal';
import type { Topic } from '@emojilog/topics';
import { ownScope, type Scope, storage } from '../context/storage.js';
import { addOpen } from '../span/open.js';
import { currentSpan, Span } from '../span/span.js';
import { maskUrl, maskValue } from './mask.js';

export interface RequestOptions {
  /** The logger to write to. `logger('http')` by default. */
  log?: Logger;
  /** The header that carries the request's id, both ways. `x-request-id` by default. */
  idHeader?: string;
  /** Adds `ip`, `http_version`, `referer` and `user_agent`, as an access log has them. */
  client?: boolean;
  /** Adds the request's headers: all, or those named. Secrets are masked. */
  headers?: boolean | readonly string[];
}

/** By their names in lower case. */
export type HeaderFields = Record<string, string | string[] | undefined>;

/** What has become of a request. */
export interface Outcome {
  method: string | undefined;
  url: string;
  route: string | undefined;
  status: number | undefined;
  bytes: number;
  aborted: boolean;
  error?: unknown;
  /** The response could not be sent to its end, through no fault of the client's. */
  failure?: unknown;
  body?: unknown;
  ip?: string | undefined;
  httpVersion?: string | undefined;
}

const VALID_ID = /^[\w.:+/=-]{1,128}$/;
/** W3C Trace Context: version, trace, parent and flags. Only later versions may have more. */
const TRACEPARENT =
  /^(?!ff|00.{53}.)[\da-f]{2}-(?!0{32})([\da-f]{32})-(?!0{16})[\da-f]{16}-([\da-f]{2})(?:-|$)/;

const reportFailure = sparseReporter();

function traceIdIn(header: unknown): string | undefined {
  const [, traceId, flags = ''] = (typeof header === 'string' && TRACEPARENT.exec(header)) || [];
  if (traceId && Number.parseInt(flags, 16) & 1) rememberSampled(traceId);
  return traceId;
}

function topicOf({ status = 0, aborted, failure }: Outcome, isUnfinished: boolean): Topic {
  if (status >= 500 || failure !== undefined) return 'error';
  return aborted || isUnfinished || status >= 400 ? 'warn' : 'ok';
}

/** An adapter. It gives no outcome for a request whose entry is to be left out. */
export interface Observer {
  outcome(): Outcome | undefined;
}

/** The settings of one request logger. */
export class RequestLog {
  readonly idHeader: string;
  readonly #options: RequestOptions;
  readonly #log: Log;

  constructor(options: RequestOptions) {
    noticeUnknownOptions('the request logger', options, 'log skip idHeader client headers body');
    this.#options = options;
    this.#log = (options.log ?? logger('http' as Namespace)) as unknown as Log;
    this.idHeader = (options.idHeader ?? 'x-request-id').toLowerCase();
  }

  begin(headers: HeaderFields, observer: Observer): RequestSpan {
    const given = headers[this.idHeader];
    const isGiven = typeof given === 'string' && VALID_ID.test(given);
    const id = isGiven ? given : freshId();
    const traceId = isGiven ? undefined : traceIdIn(headers.traceparent);
    const scope = ownScope(traceId ? { request_id: id, trace_id: traceId } : { request_id: id });
    const span = new RequestSpan(this.#log, scope, id, headers, this.#options, observer);
    addOpen(span);
    return span;
  }
}

/** A request is always an outermost span, even where its server was started inside another. */
export class RequestSpan extends Span {
  readonly requestId: string;
  /** What a handler threw, where the adapter cannot see that itself. */
  error: unknown;
  readonly #headers: HeaderFields;
  readonly #options: RequestOptions;
  readonly #observer: Observer;

  constructor(
    log: Log,
    scope: Scope,
    id: string,
    headers: HeaderFields,
    options: RequestOptions,
    observer: Observer,
  ) {
    super(log, scope, undefined);
    this.requestId = id;
    this.#headers = headers;
    this.#options = options;
    this.#observer = observer;
  }

  /** The `request_id` ties them already. */
  get tie(): undefined {
    return undefined;
  }

  /** Writes the entry in the request's scope. It never throws. */
  end(isUnfinished = false): void {
    if (!this.stop()) return;
    try {
      storage.run(this, () => this.#write(isUnfinished));
    } catch (thrown) {
      reportFailure('could not log a request', thrown);
    }
    this.tellListeners();
  }

  endUnfinished(): void {
    this.end(true);
  }

  #write(isUnfinished: boolean): void {
    const outcome = this.#observer.outcome();
    if (!outcome) return;
    const { method, route, status, failure } = outcome;
    if (isUnfinished || failure !== undefined) outcome.aborted = false;
    let data: Fields = { method, url: maskUrl(outcome.url) };
    if (route !== undefined) data.route = route;
    if (status !== undefined) data.status = status;
    data.ms = Math.round(this.ms * 10) / 10;
    data.bytes = method === 'HEAD' || status === 204 || status === 304 ? 0 : outcome.bytes;
    if (outcome.aborted) data.aborted = true;
    if (isUnfinished) data.unfinished = true;
    addAskedFields(data, outcome, this.#headers, this.#options);
    if (this.isNamed) data.span = this.id;
    // The request's own fields keep their places and their values.
    if (this.annotations) data = merge(data, this.annotations, data);
    const topic = topicOf(outcome, isUnfinished);
    this.hasFailed = topic === 'error' || isUnfinished;
    this.write(
      topic,
      route === undefined ? 'request' : `${method} ${route}`,
      data,
      failure ?? outcome.error ?? this.error,
    );
  }
}

function addAskedFields(
  data: Fields,
  outcome: Outcome,
  headers: HeaderFields,
  { client, headers: wanted }: RequestOptions,
): void {
  if (client) {
    data.ip = outcome.ip;
    data.http_version = outcome.httpVersion;
    if (headers.referer) data.referer = maskUrl(String(headers.referer));
    if (headers['user-agent']) data.user_agent = headers['user-agent'];
  }
  if (wanted) {
    const names = wanted === true ? Object.keys(headers) : wanted.map((name) => name.toLowerCase());
    data.headers = maskValue(
      Object.fromEntries(
        names.filter((name) => name in headers).map((name) => [name, headers[name]]),
      ),
    );
  }
  if (outcome.body !== undefined) data.body = maskValue(outcome.body);
}

/** Puts an error on the entry of the request that is being handled, if there is one. */
export function failCurrentRequest(error: unknown): void {
  const root = currentSpan()?.root;
  if (root instanceof RequestSpan) root.error ??= error;
}

/** Node's own function is spared the checks of Web Crypto's. */
const freshId: () => string =
  host?.getBuiltinModule('node:crypto').randomUUID ?? (() => crypto.randomUUID());
