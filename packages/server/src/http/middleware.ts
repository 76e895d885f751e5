/// <reference types="node" preserve="true" />

import type { IncomingMessage, ServerResponse } from 'node:http';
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
    if (Watch.follows(request)) return next?.();
    const { begun } = new Watch(
      log,
      options,
      request,
      response,
      new ExpressFacts(request as ExpressRequest),
    );
    if (next) storage.run(begun.scope, next);
  };
}

interface KoaContext {
  req: IncomingMessage;
  res: ServerResponse;
  request: object;
  ip?: string;
}

/** The same for Koa. An error that passes through is added to the request's entry. */
export function koaLogger(
  options: RequestLoggerOptions = {},
): (context: KoaContext, next: () => Promise<unknown>) => Promise<void> {
  const log = new RequestLog(options);
  return async (context, next) => {
    const { req, res } = context;
    if (Watch.follows(req)) return void (await next());
    const facts = {
      error: undefined as unknown,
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
    const { begun } = new Watch(log, options, req, res, facts);
    try {
      await storage.run(begun.scope, next);
    } catch (thrown) {
      facts.error = thrown;
      // Koa clears all headers for its error response. The id has to be set again after that.
      const end = res.end;
      res.end = ((...args: Parameters<typeof end>) => {
        if (!res.headersSent) res.setHeader(log.idHeader, begun.id);
        return end.apply(res, args);
      }) as typeof end;
      throw thrown;
    }
  };
}
