import assert from 'node:assert/strict';
import { MESSAGE, shapes } from '../programs/shapes.ts';
import { checkOutput, type Figures, inTurns, QUICK, run, type Section } from './measure.ts';

const PINO_MODES = [
  'sync',
  'buffered-1024',
  'buffered-2048',
  'buffered-4096',
  'buffered-16000',
  'async-0',
  'async-4096',
];
/** These get a tenth of the entries, or the benchmark would take an hour. */
const SLOWER = ['studio', 'winston', 'logtape'];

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

async function write(
  contestant: string,
  name: string,
  count: number,
  piped = false,
): Promise<Figures> {
  const command = `node dist/write.js ${contestant} ${name} ${count}`;
  const { start, end, closed, kB } = await run(
    piped ? `${command} - | cat > "$OUT"` : `${command} "$OUT"`,
  );
  checkOutput(count, (line, index) =>
    contestant === 'floor' ? JSON.parse(line) : checkEntry(name, line, index),
  );
  // Behind a pipe, the last byte is in the file when the reader has ended.
  return { ns: ((piped ? closed : end) - start) / count, MB: kB / 1024 };
}

/** pino's best mode for some work, by a trial of each. */
async function fastestOf(trial: (mode: string) => Promise<Figures>): Promise<string> {
  const times = await inTurns(PINO_MODES, trial, 1);
  return PINO_MODES.toSorted((a, b) => times[a].ns - times[b].ns)[0];
}

const SERVICE_ENTRIES = QUICK ? 300_000 : 600_000;

async function serve(contestant: string, perTurn: number, count: number): Promise<Figures> {
  const { start, end, kB } = await run(
    `node dist/serve-requests.js ${contestant} ${perTurn} ${count} > "$OUT"`,
  );
  checkOutput(count, (line, index) => {
    const entry = JSON.parse(line);
    if (contestant === 'floor') return;
    const { n = index, service, request_id } = { ...entry, ...entry.data };
    assert.deepEqual([n, service, request_id.length], [index, 'shop', 36]);
  });
  return { ns: (end - start) / count, MB: kB / 1024 };
}

export async function service(): Promise<Section> {
  const section: Section = {};
  for (const perTurn of [10, 1]) {
    const mode = await fastestOf((mode) => serve(`pino:${mode}`, perTurn, SERVICE_ENTRIES / 4));
    const contestants = ['emojilog', 'adapter', `pino:${mode}`, 'floor'];
    section[perTurn] = await inTurns(
      contestants,
      (name) => serve(name, perTurn, SERVICE_ENTRIES),
      QUICK ? 3 : 7,
    );
  }
  return section;
}

export async function writing(): Promise<Section> {
  const section: Section = {};
  const rows = QUICK
    ? 'message bound nested'
    : 'message pipe flat bound nested redacted long wide errors keys';
  for (const row of rows.split(' ')) {
    const piped = row === 'pipe';
    const name = piped ? 'message' : row;
    const { count } = shapes[name];
    const others = [...(row === 'redacted' || QUICK ? [] : SLOWER), 'floor'];
    console.error(row);
    const mode = await fastestOf((mode) => write(`pino:${mode}`, name, count / 10, piped));
    section[row] = await inTurns(['emojilog', `pino:${mode}`, ...others], (contestant) =>
      write(contestant, name, SLOWER.includes(contestant) ? count / 10 : count, piped),
    );
  }
  return section;
}

export async function spans(): Promise<Section> {
  async function once(kind: string): Promise<Figures> {
    const { start, end } = await run(`node dist/spans.js ${kind} ${SERVICE_ENTRIES} > "$OUT"`);
    checkOutput(kind === 'opentelemetry' ? 0 : SERVICE_ENTRIES, (line, index) => {
      const { data } = JSON.parse(line);
      assert.deepEqual(
        [data.n, Object.keys(data).sort().join()],
        [index, 'ms,n,span,table,trace_id'],
      );
    });
    return { ns: (end - start) / SERVICE_ENTRIES };
  }
  return { spans: await inTurns(['span', 'entry', 'opentelemetry'], once) };
}

export async function secrets(): Promise<Section> {
  return {
    secrets: await inTurns(
      ['secrets', 'nested'],
      (name) => write('emojilog', name, shapes[name].count),
      9,
    ),
  };
}

export async function loggerScale(): Promise<Section> {
  const section: Section = {};
  for (const name of ['flat', 'keys']) {
    section[name] = await inTurns(['1', '10'], (times) =>
      write('emojilog', name, shapes[name].count * Number(times)),
    );
  }
  return section;
}

export async function idle(): Promise<Section> {
  const strip = async (line: string): Promise<Figures> => {
    const { spawned: _spawned, closed: _closed, ...figures } = await run(line);
    return figures;
  };
  const load = (way: string) =>
    inTurns(['emojilog', 'pino'], (kind) => strip(`node dist/load.js ${kind} ${way}`), 21);
  return {
    disabled: await inTurns(['unset', 'filtered', 'pino'], (kind) =>
      strip(`node --expose-gc dist/disabled.js ${kind}`),
    ),
    import: await load('import'),
    require: await load('require'),
  };
}
