import fs from 'node:fs';
import { expect, test } from 'vitest';
import { upTo } from '../support/entries.js';
import { CLI, cli, folder, node, ROOT, start } from '../support/process.js';
import { randomOf } from '../support/random-logs.js';

/** Some 70 MB, which is five ranges. */
function largeLog() {
  const [cwd, { below, pick }] = [folder(), randomOf(1)];
  const lines = upTo(400_000).map((n) => {
    const route = pick(['/a', '/b', '/c']);
    const status = below(route === '/b' ? 5 : 200) ? 200 : 500;
    return JSON.stringify({
      level: 30,
      time: 1772359200000 + n,
      msg: `served ${below(99)} items`,
      route,
      status,
      ms: below(1e6) / 100,
      id: `u${below(1e6)}`,
      pad: 'x'.repeat(50),
    });
  });
  fs.writeFileSync(`${cwd}/app.log`, `${lines.join('\n')}\n`);
  return cwd;
}

test('answers and notices are the same with one thread and with eight', {
  timeout: 200_000,
}, async () => {
  const cwd = largeLog();
  for (const command of [
    '--by route --measure count,avg(ms),p95(ms),distinct(id),sum(msg)',
    '--by id --top 3',
    '--fields',
    '--why status=500',
    '--by pattern(msg) --every 1m',
    '--where ms>9990 --raw',
  ]) {
    const [one, eight] = await Promise.all(
      ['1', '8'].map((threads) =>
        cli(['app.log', ...command.split(' '), '--threads', threads], '', { cwd }),
      ),
    );
    expect(one.out, command).not.toBe('');
    expect(eight, command).toEqual(one);
  }
});

test('a thread that dies is an error, and never a part of an answer', {
  timeout: 100_000,
}, async () => {
  const cwd = largeLog();
  fs.cpSync(`${ROOT}/dist`, `${cwd}/dist`, { recursive: true });
  fs.writeFileSync(`${cwd}/package.json`, '{ "type": "module" }');
  const worker = `${cwd}/dist/runner/worker.js`;
  fs.writeFileSync(
    worker,
    fs.readFileSync(worker, 'utf8').replace('port.postMessage(', 'process.exit(3, '),
  );
  expect(
    await node(cwd, ['dist/cli/main.js', 'app.log', 'app.log', '--by', 'route', '--threads', '2']),
  ).toMatchObject({
    code: 1,
    out: '',
    err: expect.stringContaining('a thread has failed'),
  });
});

test('Ctrl-C stops all threads', { timeout: 100_000 }, async () => {
  const cwd = largeLog();
  const child = start(
    process.execPath,
    [CLI, ...upTo(500).map(() => 'app.log'), '--fields', '--threads', '4'],
    { cwd, input: '' },
  );
  await expect
    .poll(() => fs.readdirSync(`/proc/${child.pid}/fd`).length, { timeout: 30_000 })
    .toBeGreaterThan(28);
  child.kill('SIGINT');
  expect(await child.done).toMatchObject({ signal: 'SIGINT', out: '' });
});
