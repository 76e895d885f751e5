// What a request's entry is, for every framework. An adapter only tells what it knows.

import logger from '@emojilog/log';
import {
  type Fields,
  host,
  type Logger,
  type Namespace,
  noticeUnknownOptions,
  rememberSampled,
  sparseReporter,
} from '@emojilog/log/internal';
import type { Topic } from '@emojilog/topics';
import { ownScope, type Scope, storage } from '../context/storage.js';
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

/** A request that is being handled. */
export interface Begun {
  readonly id: string;
  readonly scope: Scope;
  readonly start: number;
  readonly headers: HeaderFields;
}

/** A request that is over. */
export interface Outcome {
  method: string | undefined;
  url: string;
  route: string | undefined;
  status: number | undefined;
  bytes: number;
  aborted: boolean;
  error: unknown;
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

function topicOf({ status = 0, aborted }: Outcome): Topic {
  if (status >= 500) return 'error';
  return aborted || status >= 400 ? 'warn' : 'ok';
}

export class RequestLog {
  readonly idHeader: string;
  readonly #options: RequestOptions;
  readonly #log: Logger;

  constructor(options: RequestOptions) {
    noticeUnknownOptions('the request logger', options, 'log skip idHeader client headers body');
    this.#options = options;
    this.#log = options.log ?? logger('http' as Namespace);
    this.idHeader = (options.idHeader ?? 'x-request-id').toLowerCase();
  }

  begin(headers: HeaderFields): Begun {
    const start = performance.now();
    const given = headers[this.idHeader];
    const isGiven = typeof given === 'string' && VALID_ID.test(given);
    const id = isGiven ? given : freshId();
    const traceId = isGiven ? undefined : traceIdIn(headers.traceparent);
    const scope = ownScope(traceId ? { request_id: id, trace_id: traceId } : { request_id: id });
    return { id, scope, start, headers };
  }

  /** Writes the entry in the request's scope, unless the function gives no outcome. It never throws. */
  end(begun: Begun, outcomeOf: () => Outcome | undefined): void {
    try {
      storage.run(begun.scope, () => this.#write(begun, outcomeOf()));
    } catch (thrown) {
      reportFailure('could not log a request', thrown);
    }
  }

  #write({ start, headers }: Begun, outcome: Outcome | undefined): void {
    if (!outcome) return;
    const { method, route, status } = outcome;
    const data: Fields = { method, url: maskUrl(outcome.url) };
    if (route !== undefined) data.route = route;
    if (status !== undefined) data.status = status;
    data.ms = Math.round((performance.now() - start) * 10) / 10;
    data.bytes = method === 'HEAD' || status === 204 || status === 304 ? 0 : outcome.bytes;
    if (outcome.aborted) data.aborted = true;
    if (this.#options.client) {
      data.ip = outcome.ip;
      data.http_version = outcome.httpVersion;
      if (headers.referer) data.referer = maskUrl(String(headers.referer));
      if (headers['user-agent']) data.user_agent = headers['user-agent'];
    }
    const wanted = this.#options.headers;
    if (wanted) {
      const names =
        wanted === true ? Object.keys(headers) : wanted.map((name) => name.toLowerCase());
      data.headers = maskValue(
        Object.fromEntries(
          names.filter((name) => name in headers).map((name) => [name, headers[name]]),
        ),
      );
    }
    if (outcome.body !== undefined) data.body = maskValue(outcome.body);
    this.#log[topicOf(outcome)](
      route === undefined ? 'request' : `${method} ${route}`,
      data,
      outcome.error,
    );
  }
}

/** Node's own function is spared the checks of Web Crypto's. */
const freshId: () => string =
  host?.getBuiltinModule('node:crypto').randomUUID ?? (() => crypto.randomUUID());
