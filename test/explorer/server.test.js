import fs from 'node:fs';
import http from 'node:http';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { entry, linesOf, MASK, ndjsonOf, parsed, TS, upTo } from '../support/entries.js';
import { explore } from '../support/explorer.js';
import { CLI, cli, folder, NODE, shell, start } from '../support/process.js';
import { serve } from '../support/server.js';
import { incident } from '../support/shop.js';

const LOG = ndjsonOf(
  entry({ msg: 'hello', data: { password: 'hunter2', email: 'al@example.com' } }),
);
const plain = (rows) => rows.map(({ text }) => text);

function request(address, path, headers = {}, method = 'GET') {
  const { port } = new URL(address);
  return new Promise((resolve) => {
    http
      .request({ host: '127.0.0.1', port, path, headers, method }, async (response) =>
        resolve([response.statusCode, await text(response)]),
      )
      .end();
  });
}

test('nothing is served without the key, to another host or origin, or from another file', async () => {
  const { address, cwd } = await explore(['a.log'], { 'a.log': LOG, 'other.log': 'hello' });
  const { pathname: base, port } = new URL(address);
  const rows = 'rows?count=1';
  await expect
    .poll(() => request(address, base + rows, { origin: `http://127.0.0.1:${port}` }))
    .toEqual([200, expect.stringContaining('hello')]);
  const refused = await Promise.all([
    request(address, `/${rows}`),
    request(address, `/${'x'.repeat(24)}/${rows}`),
    request(address, base + rows, { host: `evil.example:${port}` }),
    request(address, base + rows, { origin: 'http://evil.example' }),
    request(address, base + rows, { origin: 'null' }),
    request(address, base + rows, {}, 'POST'),
    request(address, `${base}../../package.json`),
    request(address, `${base}${cwd}/other.log`),
    request(address, `${base}constructor`),
    request(address, `${base}rows?from=-1`),
  ]);
  expect(refused.map(([status]) => status)).toEqual([
    403, 403, 403, 403, 403, 405, 404, 404, 404, 400,
  ]);
  expect(refused.join()).not.toContain('hello');
  expect((await fetch(address)).headers.get('content-security-policy')).toMatch(
    /^default-src 'none'; script-src 'self';/,
  );
});

test('the other flags apply first: what is masked cannot be seen, searched for, counted or exported', async () => {
  const log = LOG + ndjsonOf(entry({ topic: 'ignore', msg: 'hidden' }));
  const { search } = await explore(
    ['--redact-secrets', '--redact', 'email', '--level', 'info', 'a.log'],
    { 'a.log': log },
  );
  const all = await search();
  const seen = JSON.stringify([
    all,
    await all.ask('rows', { count: 9, column: 'password' }),
    await all.ask('detail'),
    await all.download('export.ndjson'),
    await all.download('export.csv', { column: 'email' }),
    await search({}, 'fields'),
    await search({ by: 'password,email' }, 'table'),
  ]);
  expect([all.total, seen.includes(MASK), /hunter|example|hidden/.test(seen)]).toEqual([
    1,
    true,
    false,
  ]);
  expect((await search({ search: 'hunter' })).total).toBe(0);
  expect((await search({ search: 'not password~^h' })).total).toBe(1);
});

test.each([
  [
    'wrappers and several objects on a line',
    `{"msg":"a"}{"msg":"b"}\n${JSON.stringify({ logStream: 's', logEvents: ['c', 'b'].map((message) => ({ timestamp: 1, message })) })}\n`,
  ],
  [
    'an indented array',
    JSON.stringify(
      [...'abcb'].map((msg) => ({ msg })),
      null,
      2,
    ),
  ],
  [
    'an array after other lines',
    `{"msg":"a"}\n${JSON.stringify(
      [...'bcb'].map((msg) => ({ msg })),
      null,
      2,
    )}`,
  ],
  ['gzip', gzipSync('a\nb\nc\nb')],
  ['a line that is too long', `a\n${'x'.repeat(3000)}\nb\nc\nb`],
])('each entry of %s is a row', async (_name, content) => {
  const { search } = await explore(['--max-line', '1kB', '--no-data', 'a.log'], {
    'a.log': content,
  });
  expect(plain(await (await search()).ask('rows', { count: 9 }))).toEqual([...'abcb']);
  expect(plain(await (await search({ search: 'B' })).ask('rows', { from: 1, count: 9 }))).toEqual([
    'b',
  ]);
});

test.each([[[]], [['--redact', 'n', '--grep', 'm1']]])(
  'the command that is offered gives the same entries, with %j',
  async (flags) => {
    const log = ndjsonOf(
      ...upTo(30).map((i) =>
        entry({ ts: TS + i * 1000, msg: `M${i} m${i} it's`, data: { n: i, odd: i % 2 } }),
      ),
    );
    const { search, cwd } = await explore([...flags, 'a b.log'], { 'a b.log': log });
    const found = await search({
      search: "IT'S",
      where: 'odd=1',
      since: new Date(TS + 12_000).toISOString(),
    });
    const { out } = await shell(`emojilog() { ${NODE} ${CLI} "$@"; }; ${found.command}`, cwd);
    expect(linesOf(out)).toEqual(plain(await found.ask('rows', { count: 99 })));
    expect(found.total).toBeGreaterThan(3);
  },
);

test('a table and the findings are those of the command that is offered for them', async () => {
  const { search, cwd } = await explore(['a.log'], { 'a.log': incident(4000) });
  const run = async ({ command }) =>
    parsed((await shell(`emojilog() { ${NODE} ${CLI} -f json "$@"; }; ${command}`, cwd)).out);
  const table = await search(
    { search: 'items>9', by: 'route', measure: 'p95(responseTime)' },
    'table',
  );
  expect(table.answer.rows.map(({ keys, values }) => [keys[0].text, ...values])).toEqual(
    (await run(table)).map(Object.values),
  );
  const why = await search({ search: 'errored' }, 'why');
  const findings = await run(why);
  expect(why.answer.findings.map(({ test }) => test)).toEqual(findings.map(({ where }) => where));
  expect(findings[0].where).toContain('route=/pay');
});

test('an export has the whole result in its order, and no formula', async () => {
  const log = ndjsonOf(...upTo(1200).map((n) => entry({ msg: `=${n}`, data: { n } })));
  const { search } = await explore(['a.log'], { 'a.log': log });
  const found = await search({ where: 'n>=100', sort: '-n' });
  const numbers = upTo(1100).map((i) => 1199 - i);
  expect(parsed(await found.download('export.ndjson')).map(({ data }) => data.n)).toEqual(numbers);
  expect(linesOf(await found.download('export.csv', { column: 'msg' }))).toEqual([
    'msg',
    ...numbers.map((n) => `'=${n}`),
  ]);
});

test('a pipe is kept up to the cap, in a private file that has no name', async () => {
  const TMPDIR = folder();
  const { child, search } = await explore(['--max-kept', '100kB'], {}, { TMPDIR });
  for (const part of upTo(10))
    child.stdin.write(ndjsonOf(...upTo(500).map((i) => entry({ msg: `m${part * 500 + i}` }))));
  let found;
  await expect
    .poll(async () => {
      found = await search();
      return plain(await found.ask('rows', { from: Math.max(found.total - 1, 0), count: 1 }))[0];
    })
    .toContain('m4999');
  expect(found.notices).toEqual([expect.stringMatching(/oldest entries are gone.*100kB/)]);
  expect(
    plain(await found.ask('rows', { count: 500 })).map((row) => row.split(' ').at(-1)),
  ).toEqual(upTo(500).map((i) => `m${5000 - found.total + i}`));
  expect(fs.readdirSync(TMPDIR)).toEqual(['node_modules']);
  if (process.platform !== 'linux') return;
  const descriptors = fs
    .readdirSync(`/proc/${child.pid}/fd`)
    .map((name) => `/proc/${child.pid}/fd/${name}`);
  const { mode, size } = fs.statSync(
    descriptors.find((link) => fs.existsSync(link) && fs.readlinkSync(link).startsWith(TMPDIR)),
  );
  expect([mode & 0o777, size]).toEqual([0o600, 102_400]);
});

test('the browser is opened at the address', async () => {
  const cwd = folder({ 'a.log': LOG, browser: '#!/bin/sh\necho "$1" > opened' });
  fs.chmodSync(`${cwd}/browser`, 0o755);
  const child = start(process.execPath, [CLI, '--web', 'a.log'], {
    cwd,
    env: { BROWSER: './browser' },
  });
  await expect.poll(() => fs.readFileSync(`${cwd}/opened`, 'utf8')).toMatch(/^http/);
  await expect.poll(() => child.out).toBe(fs.readFileSync(`${cwd}/opened`, 'utf8'));
});

test('a port that is taken, or a file that is missing, ends it with one line', async () => {
  const { port } = new URL((await serve(() => {})).url);
  expect(await cli(['--web', '--no-open', '--port', port])).toMatchObject({
    code: 1,
    err: `emojilog: --port: cannot listen on ${port}: address already in use\n`,
  });
  expect(await cli(['--web', '--no-open', 'nope.log'])).toMatchObject({
    code: 1,
    out: '',
    err: expect.stringContaining('nope.log'),
  });
});
