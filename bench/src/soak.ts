// npm run soak: what a kill, a hang and an abort can cost, memory behind a slow reader, and a long life. docs/delivery.md has the figures.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import { BENCH, buildPrograms } from './measure.ts';

const KILLS = 200;
const program = (name: string): string => `${BENCH}dist/${name}.js`;

/** All that the files hold, oldest first. A kill may leave a file beside its finished archive. */
function contentOf(dir: string): string {
  const names = fs
    .readdirSync(dir)
    .filter((name) => !name.endsWith('.tmp'))
    .sort();
  return names
    .filter((name) => !names.includes(`${name}.gz`))
    .map((name) =>
      (name.endsWith('.gz') ? gunzipSync : (bytes: Buffer) => bytes)(
        fs.readFileSync(`${dir}/${name}`),
      ),
    )
    .join('');
}

async function killedRun(target: string): Promise<{ entries: number; cut: boolean }> {
  const dir = fs.mkdtempSync(`${os.tmpdir()}/emojilog-soak-`);
  const child = spawn(process.execPath, [
    program('endless'),
    target === 'file' ? `${dir}/app.log` : '-',
  ]);
  const piped = text(child.stdout);
  await once(child.stderr, 'data');
  await sleep(Math.random() * 500);
  child.kill('SIGKILL');
  await once(child, 'close');
  const lines = ((await piped) + contentOf(dir)).split('\n');
  fs.rmSync(dir, { recursive: true });
  const cut = lines.pop() !== '';
  for (const [i, line] of lines.entries()) assert.equal(JSON.parse(line).data.i, i);
  return { entries: lines.length, cut };
}

async function peakBehindSlowReader(count: number): Promise<number> {
  const child = spawn(process.execPath, [program('burst'), String(count)]);
  const said = text(child.stderr);
  let lines = 0;
  for await (const chunk of child.stdout) {
    for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) lines++;
    await sleep(1);
  }
  assert.equal(lines, count);
  return Number(await said) / 1024;
}

/** How many entries a program loses that logs so many in one go, and then hangs or aborts. */
async function lostBy(end: 'hang' | 'abort', count: number): Promise<number> {
  const child = spawn('sh', [
    '-c',
    'ulimit -c 0; exec "$@"',
    'sh',
    process.execPath,
    program('last-words'),
    end,
    String(count),
  ]);
  const [piped, closed] = [text(child.stdout), once(child, 'close')];
  await once(child.stderr, 'data');
  if (end === 'hang') child.kill('SIGKILL');
  await closed;
  const lines = (await piped).split('\n').slice(0, -1);
  for (const [i, line] of lines.entries()) assert.equal(JSON.parse(line).data.i, i);
  return count - lines.length;
}

/** The first tenth warms up. The machine's speed swings, so the best of the early tenths meets the best of the late. */
async function weeksOf(work: string): Promise<string> {
  const child = spawn(process.execPath, ['--expose-gc', program('weeks'), work]);
  const lines = (await text(child.stdout)).trim().split('\n');
  const tenths = lines.map((line) => JSON.parse(line) as { ms: number; heap: number });
  assert.equal(tenths.length, 10);
  const best = (from: number): number =>
    Math.min(...tenths.slice(from, from + 3).map(({ ms }) => ms));
  const [growth, slowdown] = [(tenths[9]?.heap ?? 0) - (tenths[1]?.heap ?? 0), best(7) / best(1)];
  assert.ok(growth < 2e6 && slowdown < 1.5);
  return `the heap grew by ${(growth / 1e6).toFixed(1)} MB, and a late round took ${slowdown.toFixed(2)} times an early one`;
}

await buildPrograms();
for (const work of ['spans', 'contexts', 'requests'])
  console.log(`a million rounds of ${work}: ${await weeksOf(work)}`);

for (const end of ['hang', 'abort'] as const) {
  const lost = { few: [] as number[], many: [] as number[] };
  for (let run = 0; run < 20; run++) {
    lost.few.push(await lostBy(end, 1 + run * 5));
    lost.many.push(await lostBy(end, 10_000 + run * 777));
  }
  assert.equal(Math.max(...lost.few), 0);
  console.log(
    `${end}: nothing lost of up to 96 entries in one go; of 10,000 or more, at most the last ${Math.max(...lost.many)}`,
  );
}

const runs = [];
for (let i = 0; i < KILLS; i++) runs.push(await killedRun(i % 2 ? 'file' : 'pipe'));
const entries = runs.reduce((sum, run) => sum + run.entries, 0);
console.log(
  `${KILLS} kills, ${entries} entries: no gap, no duplicate; ${runs.filter((run) => run.cut).length} runs ended in a cut-off line`,
);

const [small, large] = [await peakBehindSlowReader(1e6), await peakBehindSlowReader(1e7)];
console.log(
  `peak memory: ${small.toFixed(1)} MB at 1 million entries, ${large.toFixed(1)} MB at 10 million`,
);
assert.ok(large - small <= 20);
