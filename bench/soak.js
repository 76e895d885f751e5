// npm run soak: what a kill can cost, and memory behind a slow reader. docs/delivery.md has the figures.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';

const KILLS = 200;
const program = (name) => fileURLToPath(new URL(`programs/${name}.js`, import.meta.url));

/** All that the files hold, oldest first. A kill may leave a file beside its finished archive. */
function contentOf(dir) {
  const names = fs
    .readdirSync(dir)
    .filter((name) => !name.endsWith('.tmp'))
    .sort();
  return names
    .filter((name) => !names.includes(`${name}.gz`))
    .map((name) =>
      (name.endsWith('.gz') ? gunzipSync : (bytes) => bytes)(fs.readFileSync(`${dir}/${name}`)),
    )
    .join('');
}

async function killedRun(target) {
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

async function peakBehindSlowReader(count) {
  const child = spawn(process.execPath, [program('burst'), count]);
  const said = text(child.stderr);
  let lines = 0;
  for await (const chunk of child.stdout) {
    for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) lines++;
    await sleep(1);
  }
  assert.equal(lines, count);
  return Number(await said) / 1024;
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
