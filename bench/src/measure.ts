import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

export const BENCH = fileURLToPath(new URL('..', import.meta.url));
export const QUICK = process.argv.includes('quick');
export const SCRATCH = fs.mkdtempSync(path.join(os.tmpdir(), 'emojilog-bench-'));
export const OUT = path.join(SCRATCH, 'out');
process.on('exit', () => fs.rmSync(SCRATCH, { recursive: true, force: true }));

/** The Node that is measured. */
export const NODE = process.env.BENCH_NODE ?? process.execPath;

/** Without `NODE_*` variables: extra certificates, for one, add tens of ms to each start of Node. */
export const ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_'))),
  PATH: `${path.dirname(NODE)}:${process.env.PATH}`,
  OUT,
};

/** Programs are measured as plain JavaScript, without a loader in their process. */
export async function buildPrograms(): Promise<void> {
  const programs =
    'write serve-requests sample server load peak burst endless last-words requests spans weeks text-logs duckdb';
  fs.rmSync(`${BENCH}dist`, { recursive: true, force: true });
  await build({
    input: programs.split(' ').map((name) => `${BENCH}programs/${name}.ts`),
    platform: 'node',
    tsconfig: `${BENCH}../tsconfig.base.json`,
    external: /^(?!\.|\/|@emojilog\/)/,
    output: { dir: `${BENCH}dist` },
  });
}

export type Figures = Record<string, number>;

/** Runs a shell line in which `node` is the measured one. Gives its times and what it says on stderr. */
export async function run(line: string): Promise<Figures> {
  fs.rmSync(OUT, { force: true });
  const spawned = Number(process.hrtime.bigint());
  const child = spawn('bash', ['-c', `set -o pipefail; ${line}`], {
    cwd: BENCH,
    env: ENV,
    stdio: ['ignore', 'inherit', 'pipe'],
  });
  let said = '';
  child.stderr.on('data', (text) => {
    said += text;
  });
  const [code] = await once(child, 'close');
  const closed = Number(process.hrtime.bigint());
  if (code !== 0) throw new Error(`${line} exited with ${code}: ${said}`);
  return { spawned, closed, ...JSON.parse(said.match(/^\{.*\}$/m)?.[0] ?? '{}') };
}

/** One row of a table: the same work done by us and by a peer. Each gives its cost, and ours may give its peak memory. */
export interface Race {
  label: string;
  peer: string;
  unit: string;
  ours(): Promise<{ cost: number; MB?: number }>;
  theirs(): Promise<{ cost: number }>;
  pairs?: number;
}

export interface Row extends Pick<Race, 'label' | 'peer' | 'unit'> {
  ours: number;
  theirs: number;
  /** Our cost divided by theirs, in the best, the median and the worst pair. */
  ratios: number[];
  MB: number;
}

const spread = (values: number[]): number[] => {
  const sorted = values.toSorted((a, b) => a - b);
  return [0, sorted.length >> 1, sorted.length - 1].map((i) => Number(sorted[i].toPrecision(3)));
};

/** The machine's speed swings, so the two run in pairs, and take turns to go first. */
export async function inPairs({ label, peer, unit, ours, theirs, pairs = 7 }: Race): Promise<Row> {
  const samples: { own: number; other: number; MB: number }[] = [];
  for (let pair = 0; pair < (QUICK ? 3 : pairs); pair++) {
    const before = pair % 2 ? await theirs() : undefined;
    const { cost: own, MB = 0 } = await ours();
    samples.push({ own, MB, other: (before ?? (await theirs())).cost });
  }
  const row = {
    label,
    peer,
    unit,
    ours: spread(samples.map(({ own }) => own))[1],
    theirs: spread(samples.map(({ other }) => other))[1],
    ratios: spread(samples.map(({ own, other }) => own / other)),
    MB: Math.round(Math.max(...samples.map(({ MB }) => MB))),
  };
  console.error(JSON.stringify(row));
  return row;
}

/** Throws unless the output has that many lines. Every 997th, and the last, goes to `check`. */
export function checkOutput(count: number, check: (line: string, index: number) => void): void {
  const descriptor = fs.openSync(OUT, 'r');
  const buffer = Buffer.alloc(4 << 20);
  let lines = 0;
  for (let position = 0, start = -1; start !== 0; position += start) {
    const chunk = buffer.subarray(0, fs.readSync(descriptor, buffer, 0, buffer.length, position));
    start = 0;
    for (let end = chunk.indexOf(10); end >= 0; end = chunk.indexOf(10, start)) {
      if (lines % 997 === 0 || lines === count - 1)
        check(chunk.toString('utf8', start, end), lines);
      lines++;
      start = end + 1;
    }
  }
  fs.closeSync(descriptor);
  if (lines !== count) throw new Error(`Expected ${count} lines, found ${lines}`);
}
