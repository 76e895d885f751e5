/// <reference types="node" preserve="true" />

import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2ServerRequest } from 'node:http2';
import { storage } from '../context/storage.js';
import type {
  Observer,
  Outcome,
  RequestLog,
  RequestOptions,
  RequestSpan,
} from '../request/entry.js';

export interface RequestLoggerOptions extends RequestOptions {
  /** Asked when the response is over. `true` leaves the request's entry out. */
  skip?(request: IncomingMessage, response: ServerResponse): boolean;
  /** Adds the request's body as a body parser has left it. Secrets are masked. */
  body?: boolean;
}

/** What only a framework knows about a request. All but the address is asked when that is over. */
export interface Framework {
  readonly ip: string | undefined;
  readonly route: string | undefined;
  readonly body: unknown;
}

const WATCH = Symbol.for('emojilog.request');

type Method = (this: Watched, ...args: unknown[]) => unknown;
type Watched = {
  [WATCH]: Watch;
  listenerCount(event: unknown): number;
  emit: Method;
  write: Method;
  end: Method;
};

function sizeOf(chunk: unknown, encoding: unknown): number {
  if (typeof chunk !== 'string') return (chunk as Uint8Array | undefined)?.byteLength ?? 0;
  return Buffer.byteLength(
    chunk,
    typeof encoding === 'string' ? (encoding as BufferEncoding) : undefined,
  );
}

/** A HEAD's stream is ended from the start in HTTP/2, and a cancelled one counts as finished. */
function wasAborted(request: IncomingMessage, response: ServerResponse): boolean {
  if (request.httpVersionMajor < 2)
    return !response.writableFinished || Boolean(request.socket.errored);
  const { stream } = request as unknown as Http2ServerRequest;
  return stream.aborted || Boolean(stream.rstCode) || !response.headersSent;
}

/** What the server's side has destroyed the response with, as `pipeline()` does when its source fails. */
function failureOf(
  response: ServerResponse & { stream?: { errored?: Error | null } },
): Error | undefined {
  const error: NodeJS.ErrnoException | null | undefined =
    response.errored ?? response.stream?.errored;
  // These come from a client that has left, or from the body of an answer to HEAD.
  const isRoutine = /^ERR_(STREAM_PREMATURE_CLOSE|STREAM_WRITE_AFTER_END|HTTP2_)/.test(
    error?.code ?? '',
  );
  return isRoutine ? undefined : (error ?? undefined);
}

/**
 * Follows one request of `node:http` to its end. The methods that it puts on the request and the
 * response are shared: closures would be made in old memory, and keep each request until a full collection.
 */
export class Watch implements Observer {
  readonly span: RequestSpan;
  readonly #options: RequestLoggerOptions;
  readonly #request: IncomingMessage;
  readonly #response: ServerResponse;
  readonly #framework: Framework;
  readonly #method: string | undefined;
  readonly #url: string;
  readonly #ip: string | undefined;
  readonly originals: Record<'requestEmit' | 'responseEmit' | 'write' | 'end', Method>;
  #bytes = 0;
  #counting = false;

  /** Used both app-wide and on a route, the logger still writes one entry. */
  static of = (request: IncomingMessage): Watch | undefined => (request as Partial<Watched>)[WATCH];

  constructor(
    log: RequestLog,
    options: RequestLoggerOptions,
    request: IncomingMessage,
    response: ServerResponse,
    framework: Framework,
  ) {
    this.span = log.begin(request.headers, this);
    this.#options = options;
    this.#request = request;
    this.#response = response;
    this.#framework = framework;
    this.#method = request.method;
    this.#url = (request as { originalUrl?: string }).originalUrl ?? request.url ?? '';
    this.#ip = options.client ? (framework.ip ?? request.socket.remoteAddress) : undefined;
    if (!response.headersSent) response.setHeader(log.idHeader, this.span.requestId);

    const [req, res] = [request as unknown as Watched, response as unknown as Watched];
    this.originals = {
      requestEmit: req.emit,
      responseEmit: res.emit,
      write: res.write,
      end: res.end,
    };
    req[WATCH] = res[WATCH] = this;
    req.emit = PATCHES.requestEmit;
    res.emit = PATCHES.responseEmit;
    res.write = PATCHES.write;
    res.end = PATCHES.end;
  }

  responseEvent(response: Watched, args: unknown[]): unknown {
    if (args[0] === 'close') this.span.end();
    return this.emit(response, this.originals.responseEmit, args);
  }

  /** Events come from the connection, outside the scope. Body parsers and listeners go on from them. */
  emit(emitter: Watched, emit: Method, args: unknown[]): unknown {
    if (!emitter.listenerCount(args[0])) return emit.apply(emitter, args);
    return storage.run(this.span, () => emit.apply(emitter, args));
  }

  send(response: Watched, send: Method, args: unknown[]): unknown {
    // HTTP/2's `end` calls `write`.
    if (this.#counting) return send.apply(response, args);
    this.#counting = true;
    try {
      if (!this.#response.writableEnded) this.#bytes += sizeOf(args[0], args[1]);
      return send.apply(response, args);
    } finally {
      this.#counting = false;
    }
  }

  outcome(): Outcome | undefined {
    const [request, response, framework] = [this.#request, this.#response, this.#framework];
    if (this.#options.skip?.(request, response)) return undefined;
    return {
      method: this.#method,
      url: this.#url,
      route: framework.route,
      status: response.headersSent ? response.statusCode : undefined,
      bytes: this.#bytes,
      aborted: wasAborted(request, response),
      failure: failureOf(response),
      body: this.#options.body ? framework.body : undefined,
      ip: this.#ip,
      httpVersion: request.httpVersion,
    };
  }
}

const PATCHES: Record<keyof Watch['originals'], Method> = {
  requestEmit(...args) {
    return this[WATCH].emit(this, this[WATCH].originals.requestEmit, args);
  },
  responseEmit(...args) {
    return this[WATCH].responseEvent(this, args);
  },
  write(...args) {
    return this[WATCH].send(this, this[WATCH].originals.write, args);
  },
  end(...args) {
    return this[WATCH].send(this, this[WATCH].originals.end, args);
  },
};
