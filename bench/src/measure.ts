import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

export const BENCH = fileURLToPath(new URL('..', import.meta.url));
export const QUICK = process.argv.includes('quick');
const RUNS = QUICK ? 3 : 5;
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
    'write serve-requests sample server disabled load match peak burst endless last-words requests wrapped spans weeks text-logs duckdb';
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
/** For each row, each contestant's medians. */
export type Section = Record<string, Record<string, Figures>>;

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

/** Runs the contestants in turns, and gives the median of each of their figures. */
export async function inTurns(
  names: string[],
  once: (name: string) => Promise<Figures>,
  runs = RUNS,
): Promise<Record<string, Figures>> {
  const samples = names.map((): Figures[] => []);
  for (let round = 0; round < runs; round++) {
    for (const [i, name] of names.entries()) samples[i].push(await once(name));
  }
  const median = (list: Figures[], key: string): number =>
    list.map((figures) => figures[key]).sort((a, b) => a - b)[list.length >> 1];
  const medians = Object.fromEntries(
    names.map((name, i) => [
      name,
      Object.fromEntries(
        Object.keys(samples[i][0]).map((key) => [
          key,
          Number(median(samples[i], key).toPrecision(4)),
        ]),
      ),
    ]),
  );
  console.error(JSON.stringify(medians));
  return medians;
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
