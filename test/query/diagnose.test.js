import { Readable } from 'node:stream';
import { ask } from 'emojilog/read';
import { expect, test } from 'vitest';
import { parsed, TS, upTo } from '../support/entries.js';
import { healthyLog } from '../support/healthy.js';
import { CLI, folder, NODE, shell } from '../support/process.js';
import { logOf } from '../support/shop.js';

const EMOJILOG = `emojilog() { ${NODE} ${CLI} "$@"; }; `;
const run = (command, files) => shell(EMOJILOG + command, folder(files));
const diagnosed = (log, options) => ask(Readable.from([log]), { diagnose: true, ...options });
const requestsWith = (fieldsOf) =>
  logOf(
    upTo(400).map((n) => ({ time: TS + n * 1000, url: '/a', status: 200, ms: 5, ...fieldsOf(n) })),
  );

test('a healthy log gives no objects, and says what was not checked', async () => {
  expect((await diagnosed(healthyLog(1, 1500))).rows).toEqual([]);
  const { out } = await run('cat a.log | emojilog --diagnose', { 'a.log': 'one\ntwo\n' });
  expect(out).toMatch(/Found nothing wrong\.\nCould not check errors, .*latency/s);
  expect((await run('emojilog --diagnose a.log', { 'a.log': '' })).out).toContain(
    'nothing to diagnose',
  );
});

test('a rise has its start, its end and its cause, and the command and the library agree', async () => {
  const fails = (request, part) =>
    part > 0.5 && part < 0.7 && request.region === 'us' && Object.assign(request, { status: 503 });
  const log = healthyLog(1, 1500, fails);
  const [finding, ...others] = parsed(
    (await run('emojilog a.log --diagnose -f json', { 'a.log': log })).out,
  );
  expect(others).toEqual([]);
  expect(finding).toMatchObject({
    kind: 'error-rise',
    text: expect.stringMatching(/^From .* to .*region=us/),
  });
  expect((await diagnosed(log)).rows).toEqual([{ ...finding, command: expect.any(String) }]);
});

test('logged text stays text in a command, and on the terminal', async () => {
  const evil = 'it\'s $(touch hit) `touch hit`; \x1b[2J "x" \\';
  const log = logOf(upTo(3).map((n) => ({ time: TS + n, level: 'fatal', msg: evil })));
  const cwd = folder({ "a 'b.log": log });
  const diagnose = (more) => shell(`${EMOJILOG}emojilog "a 'b.log" --diagnose ${more}`, cwd);
  expect((await diagnose('')).out).not.toContain('\x1b');
  const [{ command }] = parsed((await diagnose('-f json')).out);
  expect(parsed((await shell(`${EMOJILOG}${command} -f json`, cwd)).out)).toHaveLength(3);
  expect((await shell('ls', cwd)).out).not.toContain('hit');
});

test('secrets are masked, unless that is turned off', async () => {
  const files = {
    'a.log': requestsWith(
      (n) =>
        n % 5 === 0 && { status: 500, level: 'error', msg: 'no postgres://app:hunter22@db/shop' },
    ),
  };
  expect((await run('emojilog a.log --diagnose', files)).out).toContain('postgres://app:·····@db');
  expect((await run('emojilog a.log --diagnose --no-redact-secrets', files)).out).toContain(
    'hunter22',
  );
});

test('against a baseline, it blames the service whose step breaks off, and not its caller', async () => {
  const traces = (isBroken) =>
    logOf(
      upTo(60).flatMap((n) =>
        [
          ['web', 'calling'],
          ['stock', 'looking up'],
          ['stock', 'found'],
          ['web', 'answered'],
        ]
          .slice(0, isBroken && n % 2 ? 2 : 4)
          .map(([service, msg], i) => ({
            time: TS + n * 1000 + i,
            level: 'info',
            service,
            msg,
            trace_id: `trace-of-sixteen-${n}`,
          })),
      ),
    );
  const files = { 'now.log': traces(true), 'good.log': traces(false) };
  const [first] = parsed(
    (await run('emojilog now.log --diagnose --diff good.log -f json', files)).out,
  );
  expect(first).toMatchObject({ kind: 'changed-steps', component: 'stock' });
});

test('--why with a time names what has changed, and not what was always worse', async () => {
  const log = logOf(
    upTo(6000).map((n) => {
      const region = ['eu', 'us', 'ap'][n % 3];
      const share = region === 'eu' ? 5 : region === 'us' && n >= 4000 ? 3 : 0;
      return { time: TS + n * 1000, region, status: Math.floor(n / 3) % 10 < share ? 500 : 200 };
    }),
  );
  const why = `status>=500 and ts>=${new Date(TS + 4_000_000).toISOString()}`;
  expect((await ask(Readable.from([log]), { why })).rows[0].where).toBe('region=us');
});

test.each(['upstream_status', 'OriginStatus', 'target_status_code'])(
  'a proxy’s %s is no cause, and a message that successes have too is no error',
  async (relayed) => {
    const log = requestsWith((n) => {
      const status = n % 8 === 0 ? 503 : 200;
      return { url: n % 4 ? '/a' : '/pay', status, [relayed]: status, msg: 'handled request' };
    });
    const [{ text }] = (await diagnosed(log)).rows;
    expect(text).toMatch(/100% of them have (url|route)=\/pay/);
    expect(text).not.toContain('handled request');
  },
);

test('a passing stall does not hide what is slow at all other times', async () => {
  const log = requestsWith((n) => {
    const cache = n % 10 ? 'hit' : 'miss';
    return { cache, ms: (cache === 'miss' ? 150 : 5) + (n >= 200 && n < 260 ? 900 : 0) };
  });
  expect((await diagnosed(log)).rows).toMatchObject([
    { kind: 'latency-rise' },
    { kind: 'slow', text: expect.stringMatching(/^At other times, .* have cache=miss/) },
  ]);
});

/** 800 requests, one a second. `planOf` gives each one's queries and duration, and a warning to come before it. */
const queryingLog = (planOf) =>
  logOf(
    upTo(800).flatMap((n) => {
      const { queries = 1, ms = 5, warning } = planOf(n);
      const [time, reqId] = [TS + n * 1000, `req-${n}`];
      return [
        ...(warning ? [{ time, level: 'warn', msg: warning }] : []),
        ...upTo(queries).map(() => ({ time, reqId, level: 'info', msg: 'query finished' })),
        { time, reqId, level: 'info', msg: 'request completed', url: '/a', status: 200, ms },
      ];
    }),
  );
const isIn = (n, ...starts) => starts.some((start) => n >= start && n < start + 40);

test('a stall before a lasting change is a finding of its own', async () => {
  const log = queryingLog((n) =>
    n >= 600 ? { queries: 12, ms: 130 } : isIn(n, 300) && { ms: 400 },
  );
  expect((await diagnosed(log)).rows).toMatchObject([
    {
      text: expect.stringMatching(/^Since .* about 130ms.* 12 times each, where 1 was/),
    },
    { count: 40, text: expect.stringMatching(/^From .* about 400ms, .* the usual\.$/) },
  ]);
});

test('a stall that runs into a change does not blur how often a step repeats', async () => {
  const log = queryingLog((n) =>
    n >= 600 ? { queries: 12, ms: 130 } : isIn(n, 560) && { ms: 400 },
  );
  expect((await diagnosed(log)).rows[0].text).toContain('12 times each');
});

test('a warning before two slow periods is named, though two others have none', async () => {
  const log = queryingLog((n) => ({
    ms: isIn(n, 100, 250, 400, 600) ? 300 : 5,
    warning: [100, 250].includes(n) && 'table lock taken',
  }));
  expect((await diagnosed(log)).rows).toMatchObject([
    { count: 80, text: expect.stringContaining('table lock taken') },
    { count: 80, text: expect.not.stringContaining('table lock taken') },
  ]);
});

test('a job that slows all requests again and again is named, with its periods', async () => {
  const starts = [100, 200, 300, 400, 500, 600];
  const log = queryingLog((n) => ({
    ms: isIn(n, ...starts) ? 300 : 5,
    warning: starts.includes(n) && 'table lock taken',
  }));
  expect((await diagnosed(log)).rows).toMatchObject([
    { text: expect.stringMatching(/^In 6 periods, .*\(100%\) were slow.*table lock taken/) },
  ]);
});

/** 800 requests, and a pool that logs an error of no request before some of them. */
const withPoolErrors = (hasError, statusOf = () => 200) =>
  logOf(
    upTo(800).flatMap((n) => [
      ...(hasError(n)
        ? [{ time: TS + n * 1000, level: 'error', service: 'pool', msg: 'connection lost' }]
        : []),
      { time: TS + n * 1000, url: '/a', status: statusOf(n), ms: 5 },
    ]),
  );

test.each([
  ['few give no finding', (n) => n % 100 === 0, undefined, []],
  [
    'many give one',
    (n) => n % 10 === 0,
    undefined,
    [
      {
        kind: 'errors',
        count: 80,
        component: 'pool',
        text: expect.stringContaining('"connection lost"'),
      },
    ],
  ],
  [
    'a burst of a known one is a rise',
    (n) => n % 100 === 0 || isIn(n, 410),
    undefined,
    [{ kind: 'error-rise', text: expect.stringMatching(/^From .* outside any request, against/) }],
  ],
  [
    'those that go with failing requests are told once',
    (n) => n % 10 === 0,
    (n) => (n % 10 ? 200 : 502),
    [{ kind: 'failures' }],
  ],
  [
    'a burst that goes with failing requests is told once',
    (n) => n % 100 === 0 || isIn(n, 410),
    (n) => (isIn(n, 410) ? 502 : 200),
    [{ kind: 'error-rise', text: expect.stringContaining('failed') }],
  ],
])('errors outside any request: %s', async (_name, hasError, statusOf, findings) => {
  expect((await diagnosed(withPoolErrors(hasError, statusOf))).rows).toMatchObject(findings);
});

test.each([157, 99.6, 1999])(
  'the command of a finding selects its requests of %d ms',
  async (ms) => {
    const files = { 'a.log': requestsWith((n) => isIn(n, 200) && { ms }) };
    const [{ command }] = parsed((await run('emojilog a.log --diagnose -f json', files)).out);
    expect(parsed((await run(`${command} -f json`, files)).out)).toHaveLength(10);
  },
);

test('two short slow periods are both found, though one is a little slower and the start is sluggish', async () => {
  const msOf = (n) => {
    if (n >= 416 && n < 456 && n % 5) return 160;
    if (n >= 896 && n < 928) return 155;
    return n < 416 ? 8 : 3;
  };
  const log = logOf(
    upTo(1200).map((n) => ({
      time: TS + n * 1000,
      url: '/a',
      status: 200,
      ms: msOf(n) + ((n * 617) % 1201) / 1201,
    })),
  );
  expect((await diagnosed(log)).rows).toMatchObject([{ count: 64 }]);
});
