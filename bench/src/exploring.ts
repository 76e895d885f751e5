// The explorer's sidebar, asked for as its page does.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { BENCH, ENV, NODE, type Race } from './measure.ts';
import { COUNT, generated, OURS, timing } from './viewing.ts';

interface Status {
  isCaughtUp: boolean;
  total: number;
}

async function untilSidebar(file: string, isEnough: (status: Status) => boolean) {
  const server = spawn(NODE, ['../dist/cli/main.js', '--web', '--no-open', file], {
    cwd: BENCH,
    env: ENV,
  });
  try {
    const address = String((await once(server.stdout, 'data'))[0]).trim();
    const asked = performance.now();
    while (!isEnough((await (await fetch(`${address}fields?serial=1`)).json()) as Status))
      await sleep(100);
    const peak = /VmHWM:\s*(\d+)/.exec(fs.readFileSync(`/proc/${server.pid}/status`, 'utf8'));
    return { cost: performance.now() - asked, MB: Number(peak?.[1]) / 1024 };
  } finally {
    server.kill();
  }
}

export async function exploring(): Promise<Race[]> {
  const file = await generated(`sample.js pino ${COUNT * 10}`);
  const command = {
    peer: '`--fields`',
    unit: 'ms',
    pairs: 3,
    theirs: timing(`${OURS} --fields "${file}"`, '^request_id', 1),
  };
  return [
    {
      ...command,
      label: "the sidebar's first estimate",
      ours: () => untilSidebar(file, ({ total }) => total > 0),
    },
    {
      ...command,
      label: 'the whole sidebar',
      ours: () => untilSidebar(file, ({ isCaughtUp }) => isCaughtUp),
    },
  ];
}
