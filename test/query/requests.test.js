import fs from 'node:fs';
import { DuckDBInstance } from '@duckdb/node-api';
import { expect, test } from 'vitest';
import { ndjsonOf, parsed, TS, upTo } from '../support/entries.js';
import { CLI, cli, folder, start } from '../support/process.js';
import { randomOf } from '../support/random-logs.js';

const line = (id, after, fields) => ({
  level: 30,
  time: TS + after,
  reqId: `req-${id}`,
  ...fields,
});
const opening = (id, at, url) => line(id, at, { req: { method: 'GET', url }, msg: 'incoming' });
const closing = (id, at, statusCode, responseTime) =>
  line(id, at + responseTime, { res: { statusCode }, responseTime, msg: 'completed' });

test('requests that overlap, in many blocks, have DuckDB’s figures', async () => {
  const { pick, below } = randomOf(1);
  const lines = upTo(10_000).flatMap((id) => [
    opening(id, id * 10, pick(['/cart', '/pay', '/search'])),
    line(id, id * 10, { region: pick(['eu', 'us']), msg: 'cache miss' }),
    closing(id, id * 10, pick([200, 200, 404, 503]), 1 + below(900)),
  ]);
  const cwd = folder({ 'a.log': ndjsonOf(...lines.sort((a, b) => a.time - b.time)) });
  const database = await (await DuckDBInstance.create()).connect();
  const theirs = await database.runAndReadAll(
    `select url, region, count(*)::int as count, count_if(status >= 500)::int as "count(failed)",
       quantile_disc(ms, 0.95)::int as "p95(ms)"
     from (select any_value(req.url) as url, any_value(region) as region, max(res.statusCode) as status,
             max(responseTime) as ms from read_json('${cwd}/a.log') group by reqId)
     group by all`,
  );
  const args = '--requests --by url,region --measure count,count(failed),p95(ms) -f json a.log';
  const ours = parsed((await cli(args.split(' '), '', { cwd })).out);
  expect(ours).toHaveLength(6);
  expect(ours).toEqual(expect.arrayContaining(theirs.getRowObjects()));
});

test('with --follow, a request is shown once it has ended', async () => {
  const first = ndjsonOf(opening(1, 0, '/slow'), opening(2, 0, '/fast'), closing(2, 0, 200, 5));
  const path = `${folder({ a: first })}/a`;
  const child = start(process.execPath, [CLI, '-F', '--requests', '-f', 'json', path]);
  const shown = () => parsed(child.out).map(({ data }) => `${data.url} ${data.status}`);
  await expect.poll(shown).toEqual(['/fast 200']);
  fs.appendFileSync(path, ndjsonOf(closing(1, 0, 504, 900)));
  await expect.poll(shown).toEqual(['/fast 200', '/slow 504']);
  child.kill();
});

test('past the limit on waiting lines, no request is lost, and a notice says what was cut', async () => {
  const log = upTo(120_000)
    .map((id) => ndjsonOf(opening(id, 0, '/a')))
    .join('');
  const { out, err } = await cli(['--requests', '--measure', 'count', '-f', 'json'], log);
  expect(parsed(out)).toEqual([{ count: 120_000 }]);
  expect(err).toMatch(/more than 100,000 lines were waiting, so [\d,]+ requests had to be taken/);
});
