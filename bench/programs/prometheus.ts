// Lines in the shapes that Prometheus 2 writes with `--log.level=debug`. It cannot be made to write
// 100 MB of them in a benchmark's time.

type Fields = Record<string, string | number | boolean>;

const block = (n: number): string =>
  `01J${(n * 2654435761).toString(36).toUpperCase().padStart(23, 'Q')}`;
const target = (n: number): string => `http://10.0.${n % 7}.${n % 251}:9100/metrics`;
const took = (n: number): string => `${((n * 7919) % 900_000) / 1000}${n % 3 ? 'ms' : 'µs'}`;
const pool = (n: number): string => ['node', 'kubelet', 'blackbox', 'postgres'][n % 4];

// biome-ignore format: a call site a line
const SITES: ((n: number) => Fields)[] = [
  (n) => ({ caller: 'compact.go:519', level: 'info', component: 'tsdb', msg: 'write block', mint: 1_772_000_000_000 + n, maxt: 1_772_007_200_000 + n, ulid: block(n), duration: took(n) }),
  (n) => ({ caller: 'head.go:1219', level: 'info', component: 'tsdb', msg: 'Head GC completed', duration: took(n) }),
  (n) => ({ caller: 'checkpoint.go:100', level: 'info', component: 'tsdb', msg: 'Creating checkpoint', from_segment: n % 900, to_segment: (n % 900) + 2, mint: 1_772_000_000_000 + n }),
  (n) => ({ caller: 'head.go:685', level: 'info', component: 'tsdb', msg: 'WAL segment loaded', segment: n % 900, maxSegment: 900 }),
  (n) => ({ caller: 'scrape.go:1351', level: 'debug', component: 'scrape manager', scrape_pool: pool(n), target: target(n), msg: 'Scrape failed', err: `Get "${target(n)}": dial tcp: connect: connection refused` }),
  (n) => ({ caller: 'manager.go:245', level: 'debug', component: 'discovery manager scrape', msg: 'Starting provider', provider: `static/${n % 9}`, subs: `map[${pool(n)}:{}]` }),
  (n) => ({ caller: 'db.go:1548', level: 'info', component: 'tsdb', msg: 'Deleting obsolete block', block: block(n) }),
  (n) => ({ caller: 'compact.go:460', level: 'info', component: 'tsdb', msg: 'compact blocks', count: 3, ulid: block(n), sources: `[${block(n + 1)} ${block(n + 2)} ${block(n + 3)}]`, duration: took(n) }),
  (n) => ({ caller: 'main.go:1234', level: 'info', msg: 'Completed loading of configuration file', filename: '/etc/prometheus/prometheus.yml', totalDuration: took(n), db_storage: took(n + 1), remote_storage: took(n + 2), scrape: took(n + 3), rules: took(n + 4) }),
  (n) => ({ caller: 'dedupe.go:112', component: 'remote', level: 'debug', remote_name: 'b7c1a4', url: 'https://metrics.example.com/api/v1/write', msg: 'QueueManager.calculateDesiredShards', dataInRate: (n % 9973) / 7, desiredShards: (n % 89) / 13 }),
  (n) => ({ caller: 'tls_config.go:235', level: 'info', component: 'web', msg: 'TLS is disabled.', http2: n % 2 === 0, address: `[::]:${9090 + (n % 3)}` }),
];

function fieldsOf(n: number): Fields {
  if (n % 500 === 499)
    return {
      caller: 'notifier.go:532',
      level: 'error',
      component: 'notifier',
      count: n % 9,
      msg: 'Error sending alert',
      err: 'bad response status 503 Service Unavailable',
    };
  if (n % 100 === 37)
    return {
      caller: 'scrape.go:1729',
      level: 'warn',
      component: 'scrape manager',
      scrape_pool: pool(n),
      target: target(n),
      msg: 'Error on ingesting out-of-order samples',
      num_dropped: n % 40,
    };
  return SITES[n % SITES.length](n);
}

/** Its JSON has the keys in alphabetical order, and its logfmt as they were logged. */
export function prometheusLine(n: number, time: number, asJson: boolean): string {
  const pairs = Object.entries({ ts: new Date(time).toISOString(), ...fieldsOf(n) });
  if (asJson)
    return `${JSON.stringify(Object.fromEntries(pairs.sort(([a], [b]) => (a < b ? -1 : 1))))}\n`;
  const written = pairs.map(
    ([key, value]) => `${key}=${/[ "=]/.test(`${value}`) ? JSON.stringify(value) : value}`,
  );
  return `${written.join(' ')}\n`;
}
