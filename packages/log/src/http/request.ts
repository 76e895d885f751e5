/// <reference types="node" preserve="true" />
import type { IncomingMessage, ServerResponse } from 'node:http';
import { newScope, type Scope, storage } from '../context/storage.js';
import type { Fields } from '../core/entry.js';
import type { Logger, Namespace } from '../core/logger.js';
import logger from '../index.js';
import { sparseReporter } from '../notices/report.js';
import { maskUrl, maskValue } from './mask.js';

export interface RequestLoggerOptions {
  /** The logger to write to. `logger('http')` by default. */
  log?: Logger;
  /** Asked when the response is over. `true` leaves the request's entry out. */
  skip?(request: IncomingMessage, response: ServerResponse): boolean;
  /** The header that carries the request's id, both ways. `x-request-id` by default. */
  idHeader?: string;
  /** Adds `ip`, `http_version`, `referer` and `user_agent`, as an access log has them. */
  client?: boolean;
  /** Adds the request's headers: all, or those named. Secrets are masked. */
  headers?: boolean | readonly string[];
  /** Adds the request's body as a body parser has left it. Secrets are masked. */
  body?: boolean;
}

/** What only a framework knows about a request that is over. */
export interface Outcome {
  route: string | undefined;
  body: unknown;
  error?: unknown;
}

const VALID_ID = /^[\w.:+/=-]{1,128}$/;
const WATCHED = Symbol.for('emojilog.request');
const reportFailure = sparseReporter();

type Request = IncomingMessage & { originalUrl?: string; ip?: string; [WATCHED]?: boolean };
type Method = (...args: unknown[]) => never;

function sizeOf(chunk: unknown, encoding: unknown): number {
  if (typeof chunk !== 'string') return (chunk as Uint8Array | undefined)?.byteLength ?? 0;
  return Buffer.byteLength(
    chunk,
    typeof encoding === 'string' ? (encoding as BufferEncoding) : undefined,
  );
}

// These two are made by functions because V8 puts a closure that is assigned to a property straight
// into old memory, from where it would keep every request alive until a full collection.

/** A request's events come from its connection, outside the scope. Body parsers go on from them. */
function inScope(scope: Scope, emit: Method): Method {
  return function (this: IncomingMessage, ...args) {
    if (!this.listenerCount(args[0] as string)) return emit.apply(this, args);
    return storage.run(scope, () => emit.apply(this, args));
  };
}

function counting(sent: { bytes: number; busy: boolean }, send: Method): Method {
  return function (this: ServerResponse, ...args) {
    // HTTP/2's `end` calls `write`.
    if (sent.busy) return send.apply(this, args);
    sent.busy = true;
    try {
      if (!this.writableEnded) sent.bytes += sizeOf(args[0], args[1]);
      return send.apply(this, args);
    } finally {
      sent.busy = false;
    }
  };
}

function addExtras(
  data: Fields,
  request: Request,
  ip: string | undefined,
  body: unknown,
  options: RequestLoggerOptions,
): void {
  const { headers } = request;
  if (options.client) {
    data.ip = ip;
    data.http_version = request.httpVersion;
    if (headers.referer) data.referer = maskUrl(headers.referer);
    if (headers['user-agent']) data.user_agent = headers['user-agent'];
  }
  if (options.headers) {
    const names =
      options.headers === true
        ? Object.keys(headers)
        : options.headers.map((name) => name.toLowerCase());
    data.headers = maskValue(
      Object.fromEntries(
        names.filter((name) => name in headers).map((name) => [name, headers[name]]),
      ),
    );
  }
  if (options.body && body !== undefined) data.body = maskValue(body);
}

/** Makes the function that starts to watch a request, and gives the scope to handle it in. */
export function createWatcher(
  options: RequestLoggerOptions,
): (request: Request, response: ServerResponse, outcome: () => Outcome) => Scope | undefined {
  const log = options.log ?? logger('http' as Namespace);
  const idHeader = (options.idHeader ?? 'x-request-id').toLowerCase();

  return (request, response, outcome) => {
    // Used both app-wide and on a route, it still writes one entry.
    if (request[WATCHED]) return undefined;
    request[WATCHED] = true;
    const start = performance.now();
    const given = request.headers[idHeader];
    const id = typeof given === 'string' && VALID_ID.test(given) ? given : crypto.randomUUID();
    if (!response.headersSent) response.setHeader(idHeader, id);
    const scope = newScope({ request_id: id });
    const { method } = request;
    const url = request.originalUrl ?? request.url ?? '';
    const ip = options.client ? (request.ip ?? request.socket.remoteAddress) : undefined;

    request.emit = inScope(scope, request.emit as Method);
    const sent = { bytes: 0, busy: false };
    response.write = counting(sent, response.write as Method);
    response.end = counting(sent, response.end as Method);

    function finish(): void {
      if (options.skip?.(request, response)) return;
      const { route, body, error } = outcome();
      const aborted = !response.writableFinished || Boolean(request.socket.errored);
      const status = response.headersSent ? response.statusCode : undefined;
      const data: Fields = { method, url: maskUrl(url) };
      if (route !== undefined) data.route = route;
      if (status !== undefined) data.status = status;
      data.ms = Math.round((performance.now() - start) * 10) / 10;
      data.bytes = method === 'HEAD' || status === 204 || status === 304 ? 0 : sent.bytes;
      if (aborted) data.aborted = true;
      addExtras(data, request, ip, body, options);
      const topic =
        (status ?? 0) >= 500 ? 'error' : aborted || (status ?? 0) >= 400 ? 'warn' : 'ok';
      log[topic](route === undefined ? 'request' : `${method} ${route}`, data, error);
    }
    response.on('close', () => {
      try {
        storage.run(scope, finish);
      } catch (thrown) {
        reportFailure('could not log a request', thrown);
      }
    });
    return scope;
  };
}
