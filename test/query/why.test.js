import { expect, test } from 'vitest';
import { CAUSES, explained } from '../support/causes.js';
import { linesOf, parsed, upTo } from '../support/entries.js';
import { cli, folder } from '../support/process.js';
import { incident, logOf, requests } from '../support/shop.js';
import { viewed } from '../support/viewing.js';

// why-rates.slow.test.js tries every cause, with many seeds.
test.each(['a rare value among 300', 'a window of time', 'three values'])(
  '%s is found first, with no other condition',
  async (name) => {
    const [fields, isCause] = CAUSES[name];
    expect((await explained(8000, 1, isCause)).fields).toEqual(fields);
  },
);

test('in random data nothing stands out', async () => {
  expect(await explained(5000, 1)).toMatchObject({
    causes: [],
    err: expect.stringContaining('nothing stands out'),
  });
});

test('--where takes each finding and gives its counts, and a restatement is marked', async () => {
  const { log, findings } = await explained(3000, 2, CAUSES['a value and a threshold'][1]);
  expect(findings).toContainEqual(expect.objectContaining({ where: 'level=error', same: true }));
  for (const { where, matching, rest } of findings) {
    const args = ['--where', where, '--by', 'level', '-f', 'json'];
    const counts = Object.fromEntries(parsed((await viewed(args, log)).out).map(Object.values));
    expect({ info: 0, ...counts }).toEqual({ error: matching, info: rest });
  }
});

test('the URLs of an access log count by their route, whatever their ids and queries', async () => {
  const line = (i, url, status) =>
    `10.0.0.${i % 7} - - [01/Mar/2026:10:00:00 +0000] "GET ${url} HTTP/1.1" ${status} 9\n`;
  const log = upTo(200)
    .flatMap((i) => [
      line(i, `/cart?id=${i}`, 200),
      line(i, `/carts/${i}/items`, 502),
      line(i, `/carts/all?page=${i}`, 200),
    ])
    .join('');
  const [{ where, matching, rest }] = parsed(
    (await viewed(['--why', 'status>=500', '-f', 'json'], log)).out,
  );
  const kept = linesOf((await viewed(['--where', where], log)).out);
  expect({ where, matching, rest }).toEqual({
    where: 'route(url)=/carts/:id/items',
    matching: 200,
    rest: 0,
  });
  expect(kept).toHaveLength(200);
});

test('past the size of its sample, a file’s counts are exact, and a pipe’s are marked', async () => {
  const log = upTo(150_000)
    .map((i) => `{"k":"k${i % 7}","bad":${i % 14 === 0}}\n`)
    .join('');
  const first = async (...file) =>
    parsed(
      (await cli(['--why', 'bad=true', '-f', 'json', ...file], log, { cwd: folder({ a: log }) }))
        .out,
    )[0];
  const counts = { where: 'k=k0', matching: 10_715, matching_total: 10_715, rest_total: 139_285 };
  expect(await first('a')).toEqual({ ...counts, rest: 10_714 });
  expect(await first()).toMatchObject({ ...counts, approximate: true });
});

test('a stretch of time is explained by what happened in it, even if that is rare', async () => {
  const during = 'ts>=2017-02-09T09:53Z and ts<2017-02-09T10:13Z';
  const [{ where }] = parsed((await cli(['--why', during, '-f', 'json'], incident())).out);
  expect(where).toContain('route=/pay');
});

test('for errors in a stretch of time, only what goes with any error is a restatement', async () => {
  const log = logOf(
    requests(8000, 1, ({ route }, part) => route === '/pay' && part > 0.5).map((one) => ({
      ...one,
      msg: one.route.slice(1),
    })),
  );
  const args = ['--why', 'level>=error and ts>=2017-02-09T09:30Z', '-f', 'json'];
  const findings = parsed((await viewed(args, log)).out);
  expect([
    findings[0].where,
    findings.filter(({ same }) => same).map(({ where }) => where),
  ]).toEqual(['route=/pay', ['topic=error', 'res.statusCode=500']]);
});

test('for a person, it says that this is association', async () => {
  const { log } = await explained(2000, 1, CAUSES['a value'][1]);
  expect((await viewed(['--why', 'level>=error'], log)).out).toMatch(
    /region=ap covers 9\d% of them, and 1\d% of the rest[\s\S]*association/,
  );
});

test('a field that tells the outcome exactly is a finding, whatever its name', async () => {
  const log = upTo(600)
    .map((i) => ({ country_code: ['TR', 'DE', 'FR'][i % 3], status: i % 3 ? 200 : 502 }))
    .map((entry) => `${JSON.stringify(entry)}\n`)
    .join('');
  const { out } = await viewed(['--why', 'status>=500', '-f', 'json'], log);
  expect(parsed(out)).toEqual([
    { where: 'country_code=TR', matching: 200, matching_total: 200, rest: 0, rest_total: 400 },
  ]);
});
