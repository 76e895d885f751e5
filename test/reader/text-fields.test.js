import { expect, test } from 'vitest';
import { MASK, parsed } from '../support/entries.js';
import { cli } from '../support/process.js';
import { viewed } from '../support/viewing.js';

const read = async (line, ...args) => parsed((await viewed(['-f', 'json', ...args], line)).out)[0];
const AT = '2026-03-01 11:00:00';

// biome-ignore format: a table
test.each([
  [`${AT},123 INFO [main] org.shop.Cart: it is full`, 'org.shop.Cart', { thread: 'main' }],
  [`${AT},123 WARN [Renewer:al@db:9000] org.shop.Cart: it is full`, 'org.shop.Cart', { context: 'Renewer:al@db:9000' }],
  [`${AT}.123 [pool-1] ERROR org.shop.Cart - it is full`, 'org.shop.Cart', { thread: 'pool-1' }],
  [`${AT},123 - shop - ERROR - it is full`, 'shop', {}],
  [`${AT}.123 25 INFO shop.api [req-1 al] it is full`, 'shop.api', { pid: 25, context: 'req-1 al' }],
  ['26/03/01 11:00:00 INFO shop.Cart: it is full', 'shop.Cart', {}],
  ['[2026-03-01T10:00:00Z WARN  shop::cart] it is full', 'shop::cart', {}],
  ['Mar  1 11:00:00 web sshd[7]: it is full', 'sshd', { host: 'web', pid: 7 }],
  ['03-01 11:00:00.123  17  18 D Cart: it is full', 'Cart', { pid: 17, thread: 18 }],
  ['I0301 11:00:00.000000       1 a.go:12] it is full', '', { thread: 1, caller: 'a.go:12' }],
  ['7:M 01 Mar 2026 11:00:00.123 # it is full', '', { pid: 7, role: 'M' }],
  ['2026/03/01 11:00:00 [warn] 7#8: *9 it is full', '', { pid: 7, thread: 8, connection: 9 }],
  [`${AT}.123 UTC [7] al@shop ERROR:  it is full`, '', { pid: 7, user: 'al', database: 'shop' }],
  [`[${AT}] shop.ERROR: it is full`, 'shop', {}],
  [`${AT} it is full`, '', {}],
])('the header of %j gives its fields, and the rest is its text', async (line, ns, fields) => {
  const entry = await read(line);
  expect([entry.ns, entry.data, entry.msg]).toEqual([ns, { ...fields, text: 'it is full' }, line]);
});

test.each(['Connecting to db: refused', 'Error connecting to the db', 'took 12 ms [slow]'])(
  'the start of the sentence %j is no field',
  async (text) => {
    expect(await read(`${AT} ${text}`)).toMatchObject({ ns: '', data: { text } });
  },
);

const ACCESS =
  '10.0.0.1 - al [01/Mar/2026:10:00:00 +0000] "POST /checkout?a=1 HTTP/1.1" 502 157 "https://a.example/" "curl/8"';

test('an access log has the fields of a request', async () => {
  expect((await read(`${ACCESS} "10.1.1.1" rt=0.5`)).data).toMatchObject({
    ip: '10.0.0.1',
    user: 'al',
    method: 'POST',
    url: '/checkout?a=1',
    status: 502,
    bytes: 157,
    referer: 'https://a.example/',
    user_agent: 'curl/8',
    forwarded_for: '10.1.1.1',
    rt: 0.5,
  });
  expect((await read(`${ACCESS} 0.250`)).data.ms).toBe(250);
});

test('pairs and JSON inside a line are fields, and never hide its own parts', async () => {
  expect(
    await read(`${AT} INFO paid (user=al, sum=12.5) note="a b" msg=x {"cart":{"items":2}}.`),
  ).toMatchObject({
    level: 'info',
    data: { user: 'al', sum: 12.5, note: 'a b', _msg: 'x', cart: { items: 2 } },
  });
});

test('--extract gives a field for each group, and the parts of the entry by their names', async () => {
  const pattern = String.raw`^<(?<level>\w+)@(?<time>\d+)> (?<job>\w+) took (?<ms>\d+)`;
  expect(await read('<warn@1772359200> mail took 12ms', '--extract', pattern)).toMatchObject({
    ts: 1772359200000,
    level: 'warn',
    data: { job: 'mail', ms: 12 },
  });
  expect((await cli(['--extract', pattern], 'other\n')).err).toContain('has matched no text line');
  expect(await cli(['--extract', 'took (.*)'])).toMatchObject({
    code: 2,
    err: expect.stringContaining('has no named group'),
  });
});

test.each([
  [[], `${AT} INFO a`, '10:00'],
  [['--zone', 'UTC'], `${AT} INFO a`, '11:00'],
  [['--zone', 'America/New_York'], `{"time":"${AT}","msg":"a"}`, '16:00'],
  [['--zone', 'America/New_York'], `${AT}Z INFO a`, '11:00'],
  [['--zone', 'Asia/Shanghai'], `${AT} CST INFO a`, '03:00'],
])('with %j, %j was at %s in UTC', async (args, line, clock) => {
  const { out, err } = await cli(['-f', 'json', ...args], line);
  expect([parsed(out)[0].ts, err]).toEqual([Date.parse(`2026-03-01T${clock}Z`), '']);
});

test('a zone that is ambiguous gets a notice, and one that is unknown is refused', async () => {
  expect((await cli(['--since', '2026-01-01'], `${AT} CST INFO a\n`)).err).toMatch(/CST.*--zone/);
  expect(await cli(['--zone', 'Mars/Olympus'])).toMatchObject({
    code: 2,
    err: expect.stringContaining('Mars/Olympus'),
  });
});

test.each([
  [['--redact-secrets'], `${AT} INFO login user=al password=hunter2`],
  [['--redact-secrets'], ACCESS.replace('a=1', 'token=hunter2')],
  [['--redact-secrets'], `${AT} INFO got {"api_key":"hunter2"}`],
  [['--redact', 'user'], `${AT} INFO login user=hunter2`],
  [['--redact', 'user'], ACCESS.replace(' al ', ' hunter2 ')],
  [['--redact', 'card.number'], `${AT} INFO got {"card":{"number":"hunter2"}}`],
])('%j masks %j in the line, in its fields and in answers', async (args, line) => {
  for (const more of [[], ['--raw'], ['-f', 'json'], ['--fields'], ['--by', 'msg,text']]) {
    const { out } = await viewed([...args, ...more], line);
    expect([more, out]).toEqual([more, expect.not.stringContaining('hunter2')]);
    if (more[0] !== '--fields') expect(out).toContain(MASK);
  }
});
