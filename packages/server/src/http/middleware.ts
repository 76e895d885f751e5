/// <reference types="node" preserve="true" />

import type { IncomingMessage, ServerResponse } from 'node:http';
import { sparseReporter } from '@emojilog/log/internal';
import { storage } from '../context/storage.js';
import { RequestLog } from '../request/entry.js';
import { ExpressFacts, type ExpressRequest } from './express.js';
import { type RequestLoggerOptions, Watch } from './watch.js';

/** Writes one entry for each request, and runs `next` in a scope with its `request_id`. */
export function requestLogger(
  options: RequestLoggerOptions = {},
): (request: IncomingMessage, response: ServerResponse, next?: () => void) => void {
  const log = new RequestLog(options);
  return (request, response, next) => {
    if (Watch.of(request)) return next?.();
    const { span } = new Watch(
      log,
      options,
      request,
      response,
      new ExpressFacts(request as ExpressRequest),
    );
    try {
      if (next) storage.run(span, next);
    } catch (thrown) {
      span.error = thrown;
      throw thrown;
    }
  };
}

/** Express's error middleware: it puts the error on the request's entry, and passes it on. */
export function requestErrors(): (
  error: unknown,
  request: IncomingMessage,
  response: ServerResponse,
  next: (error: unknown) => void,
) => void {
  const reportAlone = sparseReporter();
  // Express knows error middleware by its four parameters.
  return (error, request, _response, next) => {
    const watch = Watch.of(request);
    if (watch) watch.span.error ??= error;
    else
      reportAlone('requestErrors() has no entry to put an error on: add requestLogger() before it');
    next(error);
  };
}

interface KoaContext {
  req: IncomingMessage;
  res: ServerResponse;
  request: object;
  ip?: string;
  app?: {
    on(
      event: symbol,
      listener: (error: unknown, context?: { req?: IncomingMessage }) => void,
    ): unknown;
  };
}

/** Middleware that answers an error itself tells Koa of it by an event. The monitor leaves Koa's own listener alone. */
function watchErrors(app: NonNullable<KoaContext['app']>): void {
  const { errorMonitor } = process.getBuiltinModule('node:events');
  app.on(errorMonitor, (error, context) => {
    const watch = context?.req && Watch.of(context.req);
    if (watch) watch.span.error ??= error;
  });
}

/** The same for Koa. An error that passes through is added to the request's entry. */
export function koaLogger(
  options: RequestLoggerOptions = {},
): (context: KoaContext, next: () => Promise<unknown>) => Promise<void> {
  const log = new RequestLog(options);
  const apps = new WeakSet<object>();
  return async (context, next) => {
    const { req, res, app } = context;
    if (app && !apps.has(app)) {
      apps.add(app);
      watchErrors(app);
    }
    if (Watch.of(req)) return void (await next());
    const facts = {
      get ip() {
        return context.ip;
      },
      get route() {
        return (context as { _matchedRoute?: string | RegExp })._matchedRoute?.toString();
      },
      get body() {
        return (context.request as { body?: unknown }).body;
      },
    };
    const { span } = new Watch(log, options, req, res, facts);
    try {
      await storage.run(span, next);
    } catch (thrown) {
      span.error = thrown;
      // Koa clears all headers for its error response. The id has to be set again after that.
      const end = res.end;
      res.end = ((...args: Parameters<typeof end>) => {
        if (!res.headersSent) res.setHeader(log.idHeader, span.requestId);
        return end.apply(res, args);
      }) as typeof end;
      throw thrown;
    }
  };
}
