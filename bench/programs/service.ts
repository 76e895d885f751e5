// What a service logs: a dozen call sites in turn, in requests of five entries. Each logger gets the same.

/** A logger's calls, with the arguments in our order. */
export interface ServiceLog {
  info(msg: string, data?: object): void;
  warn(msg: string, data: object): void;
  error(msg: string, data: object, error: Error): void;
}

export const GLOBAL = { service: 'shop', version: '1.4.2', region: 'eu-west-1' };
export const ENTRIES_A_REQUEST = 5;

/** Through JSON, so that the strings are flat, as those from a request would be. */
const pool = (make: (i: number) => string): string[] =>
  JSON.parse(JSON.stringify(Array.from({ length: 64 }, (_, i) => make(i))));
const USERS = pool((i) => `user-${i * 7919}`);
const MAILS = pool((i) => `customer${i * 31}@example.com`);
const PATHS = pool((i) => `/api/v1/orders/${i * 104729}?expand=items&page=${i}`);
const UPSTREAMS = pool(
  (i) => `https://payments.example.com/v2/charges/ch_${(i * 2654435761).toString(36)}`,
);
const CITIES = pool((i) => ['Köln', 'São Paulo', 'Москва', '東京', 'Zürich 🚀'][i % 5] as string);
const SKUS = pool((i) => `SKU-${1000 + i * 37}`);
const QUERIES = pool(
  (i) =>
    `SELECT "id", "total" FROM "orders" WHERE "status" = 'open' AND "shop" = $1 LIMIT ${i + 1}`,
);
const ERRORS = Array.from({ length: 64 }, (_, i) => new Error(`connection ${i} refused`));
const pick = <T>(values: T[], i: number): T => values[(i * 7) & 63] as T;
const ms = (i: number): number => (i % 5000) / 10;

const SITES: ((log: ServiceLog, n: number) => void)[] = [
  (log, n) =>
    log.info('request received', { n, method: 'GET', url: pick(PATHS, n), ip: '203.0.113.7' }),
  (log, n) =>
    log.info(`user ${pick(USERS, n)} signed in`, {
      n,
      user: { id: n % 977, email: pick(MAILS, n), roles: ['buyer', 'beta'] },
    }),
  (log, n) => log.info('cache miss', { n, key: pick(SKUS, n), ttl: 300 }),
  (log, n) => log.info('query finished', { n, sql: pick(QUERIES, n), rows: n % 50, ms: ms(n) }),
  (log, n) =>
    log.info('cart loaded', {
      n,
      items: [
        { sku: pick(SKUS, n), count: 2, price: 19.99 },
        { sku: pick(SKUS, n + 1), count: 1, price: 5 },
      ],
    }),
  (log, n) =>
    log.info(`order ${n} placed`, {
      n,
      total: (n % 10_000) / 100,
      currency: 'EUR',
      express: n % 3 === 0,
    }),
  (log, n) => log.info('calling upstream', { n, url: pick(UPSTREAMS, n), attempt: 1 }),
  (log, n) =>
    log.info('shipment planned', {
      n,
      city: pick(CITIES, n),
      at: new Date(1_770_000_000_000 + n * 1000),
    }),
  (log, n) =>
    log.info('job queued', {
      n,
      queue: 'mail',
      job: { name: 'receipt', priority: 3, tags: ['order', 'de'] },
    }),
  (log) => log.info('inventory is up to date'),
  (log, n) => log.info(`sent ${n % 9} messages to "${pick(USERS, n)}"`, { n }),
  (log, n) =>
    log.info('request completed', { n, status: 200, ms: ms(n), bytes: 1000 + (n & 1023) }),
];

/** Writes entry number `n`: 1% are warnings, and 0.2% errors. */
export function logEntry(log: ServiceLog, n: number): void {
  if (n % 500 === 499) log.error('charge failed', { n, attempt: 3 }, pick(ERRORS, n));
  else if (n % 100 === 37)
    log.warn('upstream is slow', { n, url: pick(UPSTREAMS, n), ms: 1000 + ms(n) });
  else SITES[n % SITES.length]?.(log, n);
}
