import { storage } from '../context/storage.js';
import { type Outcome, RequestLog, type RequestOptions } from '../request/entry.js';
import { countedBody } from './body.js';

export interface FetchLoggerOptions extends RequestOptions {
  /** Asked when the response is over. `true` leaves the request's entry out. */
  skip?(request: Request, response: Response | undefined): boolean;
}

/** What a handler has made of a request. Middleware that lets a request pass has no response. */
interface Handled {
  response: Response | undefined;
  route?: string | undefined;
  error?: unknown;
}

const SWITCHING_PROTOCOLS = 101;
const watched = /* @__PURE__ */ new WeakSet<Request>();

/** The headers of a redirect, or of a response from `fetch`, cannot be changed. */
function withHeader(response: Response, name: string, value: string): Response {
  try {
    response.headers.set(name, value);
    return response;
  } catch {
    return response.status < 200
      ? response
      : withHeader(new Response(response.body, response), name, value);
  }
}

function createWatcher(options: FetchLoggerOptions) {
  const log = new RequestLog(options);
  return async (
    request: Request,
    handle: () => Promise<Handled>,
  ): Promise<Response | undefined> => {
    if (watched.has(request)) return (await handle()).response;
    watched.add(request);
    const { pathname, search } = new URL(request.url);
    const outcome: Outcome = {
      method: request.method,
      url: pathname + search,
      route: undefined,
      status: undefined,
      bytes: 0,
      aborted: false,
    };
    let answer: Response | undefined;
    const span = log.begin(Object.fromEntries(request.headers), {
      outcome: () => (options.skip?.(request, answer) ? undefined : outcome),
    });
    function end(
      { response, route, error }: Handled,
      status: number | undefined,
      bytes = 0,
      cut = false,
      failure?: unknown,
    ): void {
      const hasLeft = request.signal?.aborted === true;
      answer = response;
      // A body that reads the request's signal fails because the client has left.
      Object.assign(outcome, {
        route,
        status,
        bytes,
        error,
        aborted: cut || hasLeft,
        failure: hasLeft ? undefined : failure,
      });
      span.end();
    }

    const handled = await storage.run(span, handle).catch((error) => {
      end({ response: undefined, error }, 500);
      throw error;
    });
    if (!handled.response?.headers) {
      end(handled, undefined);
      return handled.response;
    }
    const response = withHeader(handled.response, log.idHeader, span.requestId);
    const { status } = response;
    const length = response.headers.get('content-length');
    if (
      length !== null ||
      status === SWITCHING_PROTOCOLS ||
      request.method === 'HEAD' ||
      !response.body ||
      response.body.locked
    ) {
      end(handled, status, Number(length));
      return response;
    }
    return new Response(
      await countedBody(response.body, span, (...ending) => end(handled, status, ...ending)),
      response,
    );
  };
}

/** Gives a `(Request) => Response` handler one entry for each request, and a scope with its `request_id`. */
export function withRequestLog<
  Given extends Request,
  Rest extends unknown[],
  Result extends Response | undefined,
>(
  handler: (request: Given, ...rest: Rest) => Result | Promise<Result>,
  options: FetchLoggerOptions = {},
): (request: Given, ...rest: Rest) => Promise<Result> {
  const watch = createWatcher(options);
  return function (this: unknown, request, ...rest) {
    return watch(request, async () => ({
      response: await handler.call(this, request, ...rest),
    })) as Promise<Result>;
  };
}

interface HonoContext {
  req: { raw: Request; routeIndex: number };
  res: Response;
  error?: unknown;
}

type HonoMatches = [[[handler: () => unknown, route: { path?: string; method?: string }]][]];

/** Hono 5 tells the route only through `hono/route`, which reads the request's one symbol, as this does. */
function routeOf(request: HonoContext['req']): string | undefined {
  const symbols = Object.getOwnPropertySymbols(Object.getPrototypeOf(request));
  const matches: HonoMatches | undefined = symbols
    .map((symbol) => Reflect.get(request, symbol))
    .find(Array.isArray) as HonoMatches;
  const all = matches?.[0]?.map(([match]) => match) ?? [];
  const ahead = all.slice(request.routeIndex);
  // Middleware is registered for all methods, and takes `next` too.
  const isForOneMethod = ([, route]: (typeof all)[0]): boolean =>
    route.method !== 'ALL' && !route.path?.endsWith('*');
  const found =
    ahead.find((match) => isForOneMethod(match) || match[0].length < 2) ??
    all.findLast(isForOneMethod);
  return (found ?? ahead.at(-1))?.[1].path;
}

/** The same as Hono middleware, with the route and a handler's error. */
export function honoLogger(
  options: FetchLoggerOptions = {},
): (context: HonoContext, next: () => Promise<void>) => Promise<void> {
  const watch = createWatcher(options);
  return async (context, next) => {
    const response = await watch(context.req.raw, async () => {
      await next();
      const route = routeOf(context.req);
      // Where no handler has matched, the last route is that of some middleware.
      const isMiss = context.res.status === 404 && route?.endsWith('*');
      return { response: context.res, route: isMiss ? undefined : route, error: context.error };
    });
    if (response && response !== context.res) context.res = response;
  };
}
