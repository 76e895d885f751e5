// A shop's request log in the shape of pino-http's, in which a test can plant a cause of failures.
import { ndjsonOf, TS, upTo } from './entries.js';

const ROUTES = ['/', '/login', '/search', '/cart', '/pay', '/orders', '/products', '/admin'];

/** Gives the same numbers from 0 to 1 for the same seed. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b9);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** One request in a hundred fails, and six in ten of those for which `isCause` holds. */
export function requests(count, seed = 1, isCause = () => false) {
  const random = seeded(seed);
  const pick = (values) => values[Math.floor(random() * values.length)];
  return upTo(count).map((n) => {
    const route = pick(ROUTES);
    const request = {
      time: TS + n * 500,
      build: pick(['2.3.1', '2.3.2', '2.4.0']),
      region: pick(['eu', 'us', 'ap', 'sa']),
      tenant: `t${Math.floor(random() * 300)}`,
      route,
      items: 1 + Math.floor(random() * 100),
      req: { id: n, method: pick(['GET', 'GET', 'POST']), url: route },
      user: { plan: pick(['free', 'free', 'pro']) },
      responseTime: Math.round(route.length * 300 * Math.exp(random() * 3)) / 100,
    };
    const hasFailed = random() < (isCause(request, n / count) ? 0.6 : 0.01);
    return {
      level: hasFailed ? 50 : 30,
      pid: 7,
      hostname: 'web-1',
      ...request,
      res: { statusCode: hasFailed ? 500 : pick([200, 200, 201, 304]) },
      msg: hasFailed ? `request ${n} errored` : 'request completed',
    };
  });
}

export const logOf = (records) => records.map((record) => ndjsonOf(record)).join('');

/** For a fifth of its time, one build fails to take payments. */
export const incident = (count = 12_000) =>
  logOf(
    requests(
      count,
      1,
      ({ route, build }, part) => route === '/pay' && build === '2.4.0' && part > 0.6 && part < 0.8,
    ),
  );
