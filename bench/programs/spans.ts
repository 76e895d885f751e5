// One measurement of spans: node spans.js <entry | span | opentelemetry> <count>. It writes to stdout.
import { timed } from './timed.ts';

const [kind, count] = process.argv.slice(2);
const work = (): number => 1;

async function ours(): Promise<[once: (n: number) => unknown, finish: () => unknown]> {
  const { logger } = await import('emojilog');
  const { span } = await import('emojilog/span');
  (await import('emojilog/sink')).setup();
  const log = logger('app');
  const ids = Array.from({ length: 1000 }, () => crypto.randomUUID().replaceAll('-', ''));
  const spanIds = ids.map((id) => id.slice(16));
  const entry = (n: number): void =>
    log.timing('query', {
      table: 'users',
      n,
      ms: (n % 90) / 1000,
      span: spanIds[n % 1000],
      trace_id: ids[n % 1000],
    });
  return [
    kind === 'entry' ? entry : (n) => span(log, 'query', { table: 'users', n }, work),
    logger.flush,
  ];
}

/** Its exporter throws the spans away, where ours are encoded and written. */
async function openTelemetry(): ReturnType<typeof ours> {
  const { BatchSpanProcessor, NodeTracerProvider } = await import('@opentelemetry/sdk-trace-node');
  const processor = new BatchSpanProcessor({
    export: (_spans, done) => done({ code: 0 }),
    shutdown: async () => {},
  });
  const provider = new NodeTracerProvider({ spanProcessors: [processor] });
  provider.register();
  const tracer = provider.getTracer('app');
  return [
    (n) =>
      tracer.startActiveSpan('query', { attributes: { table: 'users', n } }, (span) => {
        work();
        span.end();
      }),
    () => provider.forceFlush(),
  ];
}

const [once, finish] = await (kind === 'opentelemetry' ? openTelemetry() : ours());
await timed(async () => {
  for (let n = 0; n < Number(count); n++) {
    once(n);
    if (n % 100 === 99) await new Promise(setImmediate);
  }
  await finish();
});
