/// <reference types="node" preserve="true" />
import type { IncomingMessage, ServerResponse } from 'node:http';
import { storage } from '../context/storage.js';
import { createWatcher, type RequestLoggerOptions } from './request.js';

interface Routed {
  route?: { path?: unknown };
  baseUrl?: string;
  originalUrl?: string;
  body?: unknown;
}

function expressRoute({ route, baseUrl, originalUrl = '' }: Routed): string | undefined {
  if (route?.path === undefined) return undefined;
  const path = String(route.path);
  let base = baseUrl ?? '';
  if (!base && /^\/[^*?{(,]*$/.test(path)) {
    // After an error, Express has forgotten the mount point. It is what the route did not match.
    const segments = (text: string): string[] => text.match(/\/[^/]+/g) ?? [];
    const all = segments(originalUrl.split('?')[0] as string);
    base = all.slice(0, Math.max(0, all.length - segments(path).length)).join('');
  }
  return base && path === '/' ? base : base + path;
}

/** Writes one entry for each request, and runs `next` in a scope with its `request_id`. */
export function requestLogger(
  options: RequestLoggerOptions = {},
): (request: IncomingMessage, response: ServerResponse, next?: () => void) => void {
  const watch = createWatcher(options);
  return (request, response, next) => {
    const scope = watch(request, response, () => ({
      route: expressRoute(request as Routed),
      body: (request as Routed).body,
    }));
    if (scope && next) storage.run(scope, next);
    else next?.();
  };
}

interface KoaContext {
  req: IncomingMessage;
  res: ServerResponse;
  request: object;
}

/** The same for Koa. An error that passes through is added to the request's entry. */
export function koaLogger(
  options: RequestLoggerOptions = {},
): (context: KoaContext, next: () => Promise<unknown>) => Promise<void> {
  const watch = createWatcher(options);
  const idHeader = options.idHeader ?? 'x-request-id';
  return async (context, next) => {
    let error: unknown;
    const scope = watch(context.req, context.res, () => ({
      route: (context as { _matchedRoute?: string | RegExp })._matchedRoute?.toString(),
      body: (context.request as Routed).body,
      error,
    }));
    try {
      await (scope ? storage.run(scope, next) : next());
    } catch (thrown) {
      error = thrown;
      // Koa clears all headers for its error response. The id has to be set again after that.
      const { res } = context;
      const id = res.getHeader(idHeader);
      const end = res.end;
      res.end = ((...args: Parameters<typeof end>) => {
        if (id && !res.headersSent) res.setHeader(idHeader, id);
        return end.apply(res, args);
      }) as typeof end;
      throw thrown;
    }
  };
}
