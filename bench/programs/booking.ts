// Another service's mix: a booking API, whose ids, paths and messages differ in each call.
import type { ServiceLog } from './service.ts';

const hex = (n: number): string => (Math.imul(n, 2654435761) >>> 0).toString(16);
const AGENTS = [
  'Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X)',
  'okhttp/4.12.0',
  'curl/8.5.0',
];

const SITES: ((log: ServiceLog, n: number) => void)[] = [
  (log, n) =>
    log.info('incoming request', {
      n,
      req: {
        method: 'POST',
        url: `/v2/hotels/${n % 9973}/rooms?from=2026-03-${10 + (n % 19)}&ref=${hex(n)}`,
        agent: AGENTS[n % 3],
      },
    }),
  (log, n) =>
    log.info(`guest ${hex(n)} searched ${n % 40} rooms`, {
      n,
      guest: `g_${hex(n + 1)}`,
      nights: n % 14,
    }),
  (log, n) =>
    log.info('rates fetched', {
      n,
      supplier: `supplier-${n % 211}`,
      ms: (n % 3001) / 7,
      cached: n % 4 === 0,
    }),
  (log, n) =>
    log.info('booking stored', {
      n,
      booking: {
        id: `bk_${hex(n)}${hex(n + 2)}`,
        total: (n % 50_000) / 100,
        email: `guest${n}@example.org`,
      },
    }),
  (log, n) => log.info(`published booking.created to partition ${n % 12} at offset ${n}`, { n }),
  (log, n) =>
    log.info('mail sent', {
      n,
      subject: `Your stay no. ${n} is confirmed`,
      messageId: `<${hex(n)}@mail.example.org>`,
    }),
  (log, n) =>
    log.info('request completed', { n, res: { statusCode: 201 }, responseTime: (n % 7919) / 13 }),
];

/** Writes entry number `n`: 1% are warnings, and 0.2% errors. */
export function logEntry(log: ServiceLog, n: number): void {
  if (n % 500 === 499) log.error('supplier failed', { n }, new Error(`socket ${hex(n)} hung up`));
  else if (n % 100 === 37) log.warn(`retrying supplier-${n % 211}`, { n, attempt: 2 });
  else SITES[n % SITES.length]?.(log, n);
}
