import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { BENCH, ENV, type Figures, inTurns, NODE, run, type Section } from './measure.ts';
import { COUNT, OURS, sample } from './viewing.ts';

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
    /** Resolves with the time that the pass has taken. */
    async function untilDone(pass: string, total: number): Promise<number> {
      const asked = performance.now();
      let status = await ask(pass);
      for (; !status.isCaughtUp; status = await ask(pass)) await sleep(100);
      assert.equal(status.total, total);
      return performance.now() - asked;
    }
    async function command(flags: string): Promise<number> {
      const { spawned, closed } = await run(`${OURS} ${flags} "${file}" > "$OUT"`);
      return (closed - spawned) / 1e6;
    }
    while ((await ask('rows?serial=1&count=50')).length < 50);
    const first = performance.now() - started;
    // The page counts the fields while it reads the log for the first time.
    await Promise.all([
      untilDone('status?serial=1', ENTRIES),
      untilDone('fields?serial=2', ENTRIES),
    ]);
    const figures = {
      first,
      opened: performance.now() - started,
      search: await untilDone(`status?serial=3&search=${encodeURIComponent(SEARCH)}`, MATCHES),
      searchCommand: await command(`--where '${SEARCH}'`),
      chart: await untilDone('table?serial=4&by=msg&measure=p95(ms)&every=1h&top=8', ENTRIES),
      chartCommand: await command("--by msg --measure 'p95(ms)' --every 1h --top 8"),
      fields: await untilDone('fields?serial=5', ENTRIES),
      fieldsCommand: await command('--fields --top 10'),
    };
    const peak = /VmHWM:\s*(\d+)/.exec(fs.readFileSync(`/proc/${server.pid}/status`, 'utf8'));
    return { ...figures, MB: Number(peak?.[1]) / 1024 };
  } finally {
    server.kill();
  }
}

export async function exploring(): Promise<Section> {
  const file = await sample('pino', ENTRIES);
  return { web: await inTurns(['emojilog'], () => explore(file), 3) };
}
