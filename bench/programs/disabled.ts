// A call that writes nothing: node --expose-gc disabled.js <pino | unset | filtered>
const [kind] = process.argv.slice(2);
const COUNT = 300_000_000;
let turn: (data: object) => void;
if (kind === 'pino') {
  const log = (await import('pino')).default({ level: 'info' });
  turn = (data) => {
    for (let i = 0; i < 100_000; i++) log.debug(data, 'request completed');
  };
} else {
  const logger = (await import('emojilog')).default;
  if (kind === 'filtered') {
    logger.pipe({ write: () => process.exit(1) });
    logger.filter('*=info');
  }
  const log = logger('app');
  turn = (data) => {
    for (let i = 0; i < 100_000; i++) log.ignore('request completed', data);
  };
}

const { GCProfiler } = await import('node:v8');
const data = { n: 1 };
for (let i = 0; i < 300; i++) turn(data);
globalThis.gc?.();
const profiler = new GCProfiler();
profiler.start();
const before = process.memoryUsage().heapUsed;
const start = performance.now();
for (let i = 0; i < COUNT / 100_000; i++) turn(data);
const ns = ((performance.now() - start) * 1e6) / COUNT;
const bytes = process.memoryUsage().heapUsed - before;
console.error(
  JSON.stringify({
    ns,
    bytesPerCall: bytes / COUNT,
    collections: profiler.stop().statistics.length,
  }),
);
