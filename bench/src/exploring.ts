import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { BENCH, ENV, type Figures, inTurns, NODE, run, type Section } from './measure.ts';
import { COUNT, sample } from './viewing.ts';

const ENTRIES = COUNT * 10;
const SEARCH = 'level>=warn';
const MATCHES = ENTRIES * 0.012;

/** Asks the server as its page does. Times count from the start of the process, or of the search. */
async function explore(file: string): Promise<Figures> {
  const started = performance.now();
  const server = spawn(NODE, ['../dist/cli/main.js', '--web', '--no-open', file], {
    cwd: BENCH,
    env: ENV,
  });
  try {
    const address = String((await once(server.stdout, 'data'))[0]).trim();
    const ask = async (what: string) => (await fetch(address + what)).json();
    async function untilDone(query: string, total: number): Promise<void> {
      let status = await ask(`status?${query}`);
      for (; !status.isCaughtUp; status = await ask(`status?${query}`)) await sleep(150);
      assert.equal(status.total, total);
    }
    while ((await ask('rows?serial=1&count=50')).length < 50);
    const first = performance.now() - started;
    await untilDone('serial=1', ENTRIES);
    const indexed = performance.now() - started;
    await untilDone(`serial=2&search=${encodeURIComponent(SEARCH)}`, MATCHES);
    const search = performance.now() - started - indexed;
    const peak = /VmHWM:\s*(\d+)/.exec(fs.readFileSync(`/proc/${server.pid}/status`, 'utf8'));
    const { spawned, closed } = await run(
      `node ../dist/cli/main.js --where '${SEARCH}' "${file}" > "$OUT"`,
    );
    return {
      first,
      indexed,
      search,
      command: (closed - spawned) / 1e6,
      MB: Number(peak?.[1]) / 1024,
    };
  } finally {
    server.kill();
  }
}

export async function exploring(): Promise<Section> {
  const file = await sample('pino', ENTRIES);
  return { web: await inTurns(['emojilog'], () => explore(file), 3) };
}
