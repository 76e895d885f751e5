import type { Framework } from './watch.js';

/** What Express adds to a request. Connect and `node:http` have none of it. */
export interface ExpressRequest {
  route?: { path?: unknown };
  baseUrl?: string;
  originalUrl?: string;
  params?: Record<string, string | string[]>;
  ip?: string;
  body?: unknown;
}

const segmentsOf = (path: string): string[] => path.match(/\/[^/]+/g) ?? [];

/** `/users/42` as `/users/:uid`. From the right, since a value can equal a fixed part before it. */
function patternOf(path: string, params: ExpressRequest['params'] = {}): string {
  const segments = segmentsOf(path);
  let end = segments.length;
  for (const [name, value] of Object.entries(params).reverse()) {
    const spellings = [`/${value}`, `/${encodeURIComponent(String(value))}`];
    const at = segments.slice(0, end).findLastIndex((segment) => spellings.includes(segment));
    if (at < 0) continue;
    segments[at] = `/:${name}`;
    end = at;
  }
  return segments.join('');
}

export class ExpressFacts implements Framework {
  readonly #request: ExpressRequest;
  /** For each path at which a router was entered, its pattern. */
  #mounts: Map<string, string> | undefined;

  constructor(request: ExpressRequest) {
    this.#request = request;
    if (request.baseUrl !== undefined) this.#followMounts(request.baseUrl);
  }

  /** Express keeps no pattern of a mount point, but has its parameters in place as it sets `baseUrl`. */
  #followMounts(first: string): void {
    const request = this.#request;
    const mounts = new Map([[first, patternOf(first, request.params)]]);
    let current = first;
    this.#mounts = mounts;
    Object.defineProperty(request, 'baseUrl', {
      configurable: true,
      enumerable: true,
      get: () => current,
      set(base: string) {
        if (base?.length > current?.length) {
          mounts.set(
            base,
            (mounts.get(current) ?? current) +
              patternOf(base.slice(current.length), request.params),
          );
        }
        current = base;
      },
    });
  }

  get ip(): string | undefined {
    return this.#request.ip;
  }

  get body(): unknown {
    return this.#request.body;
  }

  get route(): string | undefined {
    const { route, baseUrl, originalUrl = '' } = this.#request;
    if (route?.path === undefined) return undefined;
    const path = String(route.path);
    let base = baseUrl ?? '';
    if (!base && /^\/[^*?{(,]*$/.test(path)) {
      // After an error, Express has forgotten the mount point. It is what the route did not match.
      const all = segmentsOf(originalUrl.split('?')[0] as string);
      base = all.slice(0, Math.max(0, all.length - segmentsOf(path).length)).join('');
    }
    base = this.#mounts?.get(base) ?? base;
    return base && path === '/' ? base : base + path;
  }
}
