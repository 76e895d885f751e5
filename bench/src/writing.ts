// The logger beside its peers.
import assert from 'node:assert/strict';
import { MESSAGE, shapes } from '../programs/shapes.ts';
import { checkOutput, type Race, run } from './measure.ts';
import { requestCost } from './serving.ts';

/** Buffered and synchronous. No other configuration of pino was steadily faster. */
const PINO = 'pino:buffered-4096';

function checkEntry(name: string, line: string, index: number): void {
  const { data, error, bound, masked = [] } = shapes[name];
  const entry = JSON.parse(line);
  const expected = structuredClone({ ...bound, ...data?.(index) });
  for (const path of masked) {
    const keys = path.split('.');
    const last = keys.pop() as string;
    keys.reduce((object, key) => object[key] as typeof expected, expected)[last] = '·····';
  }
  assert.equal(entry.msg ?? entry.message, MESSAGE);
  const fields = { ...entry, ...entry.data };
  for (const key of Object.keys(expected)) assert.deepEqual(fields[key], expected[key]);
  if (error) assert.ok(fields.stack.startsWith(`${error(index)}\n    at `));
}

async function write(contestant: string, name: string, count: number) {
  const { start, end } = await run(`node dist/write.js ${contestant} ${name} ${count} "$OUT"`);
  checkOutput(count, (line, index) => checkEntry(name, line, index));
  return { cost: (end - start) / count };
}

async function serve(contestant: string, mix: string, perTick: number, count: number) {
  const { start, end, kB } = await run(
    `node dist/serve-requests.js ${contestant} ${perTick} ${count} ${mix} > "$OUT"`,
  );
  checkOutput(count, (line, index) => {
    const entry = JSON.parse(line);
    const { n = index, service, request_id } = { ...entry, ...entry.data };
    assert.deepEqual([n, service, request_id.length], [index, 'shop', 36]);
  });
  return { cost: (end - start) / count, MB: kB / 1024 };
}

export function service(): Race[] {
  const race = (
    label: string,
    ours: string,
    mix: string,
    perTick: number,
    count: number,
  ): Race => ({
    label: `${label}, ${perTick === 1 ? 'light load' : 'busy'}`,
    peer: 'pino',
    unit: 'ns',
    ours: () => serve(ours, mix, perTick, count),
    theirs: () => serve(PINO, mix, perTick, count),
  });
  return [10, 1].flatMap((perTick) => [
    race('`setup()`, the shop', 'emojilog', 'shop', perTick, 600_000),
    race('`setup()`, the booking service', 'emojilog', 'booking', perTick, 600_000),
    race('`setup()`, its first 200,000 entries', 'emojilog', 'booking', perTick, 200_000),
    race('`emojilog/pino`, the booking service', 'adapter', 'booking', perTick, 600_000),
  ]);
}

export function writing(): Race[] {
  const race = (label: string, name: string, peer = 'pino', contestant = PINO): Race => ({
    label,
    peer,
    unit: 'ns',
    pairs: 5,
    ours: () => write('emojilog', name, shapes[name].count),
    // The others get a tenth of the entries, or this would take minutes.
    theirs: () => write(contestant, name, shapes[name].count / (peer === 'pino' ? 1 : 10)),
  });
  return [
    race('errors', 'errors'),
    race('keys that differ each time', 'keys'),
    race('five flat fields', 'flat'),
    race('the same', 'flat', '@studio/log', 'studio'),
    race('the same', 'flat', 'winston', 'winston'),
    race('the same', 'flat', 'LogTape', 'logtape'),
  ];
}

const SPANS = 300_000;

async function spanCost(kind: string) {
  const { start, end } = await run(`node dist/spans.js ${kind} ${SPANS} > "$OUT"`);
  checkOutput(kind === 'span' ? SPANS : 0, (line, index) =>
    assert.equal(JSON.parse(line).data.n, index),
  );
  return { cost: (end - start) / SPANS };
}

const loadCost = async (kind: string) => ({
  cost: (await run(`node dist/load.js ${kind} import`)).ms,
});

export const costs = (): Race[] => [
  {
    label: "a server's CPU time a request, with `requestLogger()`",
    peer: 'tuned pino-http',
    unit: 'µs',
    pairs: 5,
    ours: () => requestCost('emojilog'),
    theirs: () => requestCost('pino-http'),
  },
  {
    label: 'a span',
    peer: "OpenTelemetry's SDK",
    unit: 'ns',
    pairs: 5,
    ours: () => spanCost('span'),
    theirs: () => spanCost('opentelemetry'),
  },
  {
    label: 'loading the core and the JSON format',
    peer: 'pino',
    unit: 'ms',
    pairs: 21,
    ours: () => loadCost('emojilog'),
    theirs: () => loadCost('pino'),
  },
];
