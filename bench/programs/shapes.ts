// What is logged. Values change from entry to entry, and each logger is given the same.
type Fields = Record<string, unknown>;

export interface Shape {
  count: number;
  data?(i: number): Fields;
  error?(i: number): Error;
  bound?: Fields;
  redact?: string[];
  secrets?: boolean;
  /** The paths that must come out masked. */
  masked?: string[];
}

export interface Writer {
  log(i: number): unknown;
  /** Waits for room, where a logger would otherwise keep everything in memory. */
  ready?(): unknown;
  finish(): unknown;
}

const pool = <T>(make: (i: number) => T): T[] => Array.from({ length: 64 }, (_, i) => make(i));
// Through JSON, so that the strings are flat, as those from a request would be.
const flat = (value: string[]): string[] => JSON.parse(JSON.stringify(value));
const USERS = flat(pool((i) => `user-${i * 7919}`));
const URLS = flat(pool((i) => `/api/v1/orders/${i * 104729}?expand=items`));
const IDS = flat(pool((i) => `9b1deb4d-3b7d-4bad-9bdd-2b0d7b3dcb${(i + 16).toString(16)}`));
const LONG = flat(pool((i) => `${i} the quick brown fox jumps over the lazy dog, `.repeat(44)));
const WIDE = flat(pool((i) => `Grüße aus Köln ${i}, привет, 你好世界 🚀`));
const ERRORS = pool((i) => new Error(`connection ${i} refused`));

const fields = (i: number): Fields => ({
  n: i,
  user: USERS[i & 63],
  status: 200,
  cached: (i & 1) === 0,
  ms: (i % 5000) / 10,
});

const request = (i: number): Fields => ({
  n: i,
  req: {
    id: IDS[i & 63],
    method: 'GET',
    url: URLS[i & 63],
    headers: {
      host: 'shop.example.com',
      accept: 'application/json',
      authorization: 'Bearer 4f2a1c9e7b',
      cookie: 'sid=77a1b2c3',
    },
  },
  res: { status: 200, bytes: 1000 + (i & 1023) },
  user: { name: USERS[i & 63], roles: ['admin', 'buyer'], password: 'hunter2' },
  ms: (i % 5000) / 10,
});

const SECRETS = ['req.headers.authorization', 'req.headers.cookie', 'user.password'];

export const MESSAGE = 'request completed';
export const shapes: Record<string, Shape> = {
  message: { count: 2_000_000 },
  flat: { count: 1_000_000, data: fields },
  bound: {
    count: 1_000_000,
    data: fields,
    bound: { service: 'shop', version: '1.4.2', region: 'eu-west-1', worker: 3 },
  },
  nested: { count: 500_000, data: request },
  redacted: { count: 500_000, data: request, redact: SECRETS, masked: SECRETS },
  secrets: { count: 500_000, data: request, secrets: true, masked: SECRETS },
  long: { count: 100_000, data: (i) => ({ n: i, text: LONG[i & 63] }) },
  wide: { count: 1_000_000, data: (i) => ({ n: i, text: WIDE[i & 63] }) },
  errors: { count: 200_000, error: (i) => ERRORS[i & 63] },
  keys: { count: 500_000, data: (i) => ({ n: i, [`key${i}`]: 1, [`other${i}`]: 'x' }) },
};
