import { DuckDBInstance } from '@duckdb/node-api';
import { expect, test } from 'vitest';
import { entry, linesOf, ndjsonOf, parsed } from '../support/entries.js';
import { CLI, cli, EMOJILOG, folder, NODE, onTerminal, start } from '../support/process.js';
import { logOf, requests } from '../support/shop.js';
import { viewed } from '../support/viewing.js';

const dataLog = (...all) => ndjsonOf(...all.map((data) => entry({ msg: 'a', data })));
async function ask(log, ...args) {
  const answer = await viewed(['-f', 'json', ...args], log);
  return { rows: parsed(answer.out), said: answer.notices.join('; ') };
}

test.each([1, 2])('the figures are DuckDB’s, with seed %i', async (seed) => {
  const cwd = folder({ 'a.log': logOf(requests(20_000, seed)) });
  const database = await (await DuckDBInstance.create()).connect();
  const figures = {
    count: 'count(*)',
    'sum(items)': 'sum(items)',
    'min(responseTime)': 'min(responseTime)',
    'max(responseTime)': 'max(responseTime)',
    'distinct(tenant)': 'count(distinct tenant)',
    'avg(responseTime)': 'avg(responseTime)',
    'p50(responseTime)': 'quantile_disc(responseTime, 0.5)',
    'p99.9(responseTime)': 'quantile_disc(responseTime, 0.999)',
  };
  const columns = Object.entries(figures).map(([name, sql]) => `${sql}::double as "${name}"`);
  for (const [by, sql] of [
    [[], ''],
    [['--by', 'route,req.method'], 'route, req.method as "req.method",'],
    [['--every', '10m'], "strftime(epoch_ms(time - time % 600000), '%xT%X.000Z') as time,"],
  ]) {
    const theirs = await database.runAndReadAll(
      `select ${sql} ${columns} from read_json('${cwd}/a.log') where region <> 'eu' group by all`,
    );
    const args = [...by, '--measure', Object.keys(figures).join(), '--where', 'region!=eu'];
    const ours = parsed((await cli([...args, '-f', 'json', 'a.log'], '', { cwd })).out);
    const keyOf = (row) => `${row.route} ${row['req.method']} ${row.time}`;
    expect(ours.map(keyOf).sort()).toEqual(theirs.getRowObjects().map(keyOf).sort());
    for (const wanted of theirs.getRowObjects()) {
      const row = ours.find((one) => keyOf(one) === keyOf(wanted));
      for (const name of Object.keys(figures))
        expect(Math.abs(row[name] / wanted[name] - 1), name).toBeLessThanOrEqual(
          name.startsWith('p') ? 0.01 : name.startsWith('avg') ? 1e-9 : 0,
        );
    }
  }
});

test('--fields lists nested fields, with their types and their values or their range', async () => {
  const { rows } = await ask(logOf(requests(500)), '--fields');
  expect(rows).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ field: 'items', type: 'number', count: 500, min: 1, max: 100 }),
      expect.objectContaining({
        field: 'user.plan',
        type: 'string',
        values: ['free', 'pro'].map((value) => ({ value, count: expect.any(Number) })),
      }),
    ]),
  );
});

test('CSV is quoted, and nothing in it is a formula', async () => {
  const log = dataLog({ k: '=cmd()', n: -1 }, { k: 'a,"b"\n', n: 2 });
  const cells = `'=cmd(),-1\n`;
  expect((await cli(['-f', 'csv', '--only', 'k,n'], log)).out).toContain(`k,n\n${cells}"a,""b""`);
  expect((await cli(['-f', 'csv', '--by', 'k', '--measure', 'min(n)'], log)).out).toContain(cells);
});

test.each([
  ['--by rout', 'route'],
  ['--why statusCode>=500', 'res.statusCode'],
  ['--every often', '15m'],
])('%s is answered with %s', async (args, hint) => {
  expect((await cli(args.split(' '), logOf(requests(20)))).err).toContain(hint);
});

test('a table has units and bars, and a value cannot drive the terminal', async (context) => {
  const cwd = folder({ a: dataLog({ k: '\x1b[2J', ms: 1500 }, { k: '東京', ms: 20 }) });
  const line = `${EMOJILOG} --no-color --no-pager --by k --measure 'max(ms)' a`;
  expect(linesOf((await onTerminal(context, line, cwd)).out)).toEqual([
    expect.stringMatching(/k +max\(ms\)$/),
    expect.stringMatching(/^\\e\[2J {5}1\.5s +█+$/),
    expect.stringMatching(/^東京 {6}20ms/),
  ]);
});

test('on a terminal, the answer for a live pipe is drawn again in place', async (context) => {
  const cwd = folder({
    'app.js': `import fs from 'node:fs';
      console.log('{"k":"a"}');
      while (!fs.readFileSync('screen', 'utf8').includes('count')) await new Promise((go) => setTimeout(go, 20));
      console.log('{"k":"a"}');`,
    screen: '',
  });
  const { out } = await onTerminal(
    context,
    `script -qfec '${NODE} app.js | ${EMOJILOG} --no-color --by k' screen`,
    cwd,
  );
  expect(out).toMatch(/a +1\b[\s\S]*\x1b\[\d*[AF][\s\S]*a +2\b/);
});

test('Ctrl-C ends a question about a followed file with its answer', async () => {
  const cwd = folder({ a: `${dataLog({ k: 'a' })}${'x'.repeat(2000)}\n` });
  const args = ['-F', '--by', 'k', '-f', 'json', '--max-line', '1kB', 'a'];
  const child = start(process.execPath, [CLI, ...args], { cwd });
  // The notice about the long line shows that the entry before it has been read.
  await expect.poll(() => child.err).toContain('--max-line');
  child.kill('SIGINT');
  expect(await child.done).toMatchObject({ signal: null, out: '{"k":"a","count":1}\n' });
});
