import fs from 'node:fs';
import { Writable } from 'node:stream';
import logger from 'emojilog';
import { redact } from 'emojilog/transform';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { linesOf, notices, parsed, sum, upTo } from '../support/entries.js';
import { app, NODE, node, onTerminal, shell, start } from '../support/process.js';

const STDOUT = 'logger.pipe(new JsonFormat()).pipe(process.stdout);';
const BURST = 'for (let i = 0; i < 50000; i++) log.ok({ i });';
const LATE = `${NODE} app.mjs | (sleep 1; cat)`;
const numbers = (text) => (text.match(/(?<=\bi"?[=:])\d+/g) ?? []).map(Number);
const inOrder = (text, count) => expect(numbers(text).join() === upTo(count).join()).toBe(true);
const OWN = 'new Transform({ objectMode: true, transform: (e, _, done) => done(null, e) })';

describe('50,000 entries into a pipe whose reader starts late all arrive', () => {
  test.each([
    ['process.exit', STDOUT, 'process.exit(3);', 3],
    ['an uncaught exception', STDOUT, "throw new Error('x');", 1],
    ['an unhandled rejection', STDOUT, "Promise.reject(new Error('x'));", 1],
    ['a normal end', STDOUT, '', 0],
    [
      'ndjson.stringify() in place of a format',
      "logger.pipe((await import('ndjson')).default.stringify()).pipe(process.stdout);",
      'process.exit(1);',
      1,
    ],
    ['fancy', STDOUT.replace('Json', 'Fancy'), 'process.exit(1);', 1],
    [
      'basic, redacted',
      "logger.pipe(redact('x')).pipe(new BasicFormat()).pipe(process.stdout);",
      'process.exit(1);',
      1,
    ],
    [
      'an own Transform before the format',
      `logger.pipe(${OWN}).pipe(new JsonFormat()).pipe(process.stdout);`,
      'process.exit(1);',
      1,
    ],
    [
      'an own Transform after the format, and a long line',
      "logger.pipe(new JsonFormat()).pipe(new Transform({ transform: (c, _, done) => done(null, c) })).pipe(process.stdout); log.ok('x'.repeat(200000));",
      'process.exit(1);',
      1,
    ],
  ])('%s', async (_name, setup, end, code) => {
    const result = await shell(LATE, app(setup + BURST + end));
    expect(result.code).toBe(code);
    inOrder(result.out, 50_000);
  });

  test('on stderr', async () => {
    const { out } = await shell(
      `${NODE} app.mjs 2>&1 | (sleep 1; cat)`,
      app(`${STDOUT.replace('stdout', 'stderr') + BURST}process.exit(1);`),
    );
    inOrder(out, 50_000);
  });

  test('with console.log in between, and no line is torn', async () => {
    const { out } = await shell(
      LATE,
      app(
        `${STDOUT} for (let i = 0; i < 50000; i++) { log.ok({ i }); if (i % 500 === 0) console.log(JSON.stringify({ own: 'x'.repeat(70000) })); } process.exit(1);`,
      ),
    );
    expect(parsed(out).filter(({ own }) => own)).toHaveLength(100);
    inOrder(out, 50_000);
  });

  test('when the pipe has been made non-blocking, without spinning, and across partial writes', async () => {
    const dir = app(`${STDOUT} log.warn('first'); process.stdout._handle.setBlocking(false);
      process.stdout._handle.setBlocking = () => {};
      let calls = 0; const { writeSync } = fs;
      fs.writeSync = (...args) => { try { return writeSync(...args); } catch (e) { calls++; throw e; } };
      log.ok('x'.repeat(300000)); const refused = calls; ${BURST} console.error(refused); process.exit(1);`);
    const { out, err } = await shell(LATE, dir);
    expect(parsed(out)[1].msg).toHaveLength(300_000);
    inOrder(out, 50_000);
    expect(Number(err)).toBeGreaterThan(0);
    expect(Number(err)).toBeLessThan(500);
  });

  test('from a worker thread', async () => {
    const dir = app(`import { Worker, isMainThread, parentPort } from 'node:worker_threads';
      if (isMainThread) new Worker(new URL(import.meta.url)).on('message', () => process.exit(0));
      else { ${STDOUT} ${BURST} parentPort.postMessage(0); for (;;); }`);
    inOrder((await shell(LATE, dir)).out, 50_000);
  });
});

describe('when entries are written', () => {
  const KILL = "process.kill(process.pid, 'SIGKILL');";
  test.each([
    ['at an ordinary rate, before the call returns', STDOUT, `log.ok({ i: 0 }); ${KILL}`, 1],
    ['before the next turn', STDOUT, `setImmediate(() => { ${KILL} }); log.ok({ i: 0 });`, 1],
    [
      'nor do later ones of the same turn',
      STDOUT,
      `log.ok({ i: 0 }); await new Promise(process.nextTick); log.ok({ i: 1 }); setImmediate(() => setTimeout(() => { ${KILL} }));`,
      2,
    ],
    [
      'a warning goes at once, with all before it',
      STDOUT,
      `log.ok({ i: 0 }); log.issue({ i: 1 }); ${KILL}`,
      2,
    ],
    [
      'sync: true never waits',
      STDOUT.replace('()', '({ sync: true })'),
      `log.ok({ i: 0 }); ${KILL}`,
      1,
    ],
  ])('%s', async (_name, setup, work, count) => {
    const { out, signal } = await node(app(setup + work));
    expect([signal, numbers(out)]).toEqual(['SIGKILL', upTo(count)]);
  });

  test('a terminal gets each entry at once, through the runtime’s stream as Windows needs', async (context) => {
    const dir = app(
      `fs.writeSync = () => { throw new Error('raw write'); }; ${STDOUT} log.ok('é'); ${KILL}`,
    );
    expect((await onTerminal(context, `${NODE} app.mjs`, dir)).out).toMatch(/^\{.*"msg":"é"\}\n/);
  });

  test('many entries share a system call', async () => {
    const dir =
      app(`let calls = 0; const { writeSync } = fs; fs.writeSync = (...args) => (calls++, writeSync(...args));
      ${STDOUT + BURST} await logger.flush(); console.error(calls);`);
    const calls = Number((await shell(`${NODE} app.mjs > out`, dir)).err);
    expect(calls).toBeGreaterThan(0);
    expect(calls).toBeLessThan(2500);
  });

  test('a patched stdout.write sees the entries', async () => {
    expect(
      (
        await node(
          app(
            `${STDOUT} process.stdout.write = (text) => console.error(text.length > 10); log.ok();`,
          ),
        )
      ).err,
    ).toBe('true\n');
  });

  test('exit listeners can log, whenever they were added; no signal handler is installed', async () => {
    const dir = app(`process.on('exit', () => log.ok({ i: 1 })); ${STDOUT} log.ok({ i: 0 });
      process.on('exit', () => log.ok({ i: 2, signals: process.eventNames().filter((n) => /^SIG(INT|TERM|HUP)/.test(String(n))) })); process.exit(0);`);
    expect(parsed((await node(dir)).out).map(({ data }) => data)).toEqual([
      { i: 0 },
      { i: 1 },
      { i: 2, signals: [] },
    ]);
  });

  test('an appended stdout whose last line was cut off starts a new one', async () => {
    const dir = app(`${STDOUT} log.ok();`, { out: '{"cut' });
    expect(linesOf((await shell(`${NODE} app.mjs >> out; cat out`, dir)).out)).toEqual([
      '{"cut',
      expect.stringMatching(/^\{"ts"/),
    ]);
  });
});

test('four processes share one pipe, and every line parses', async () => {
  const dir = app(`${STDOUT} for (let i = 0; i < 5000; i++) log.ok('x'.repeat(i % 3900), { i });`);
  const { out } = await shell(
    `(for n in 1 2 3 4; do ${NODE} app.mjs & done; wait) | (sleep 0.5; cat)`,
    dir,
  );
  expect(parsed(out)).toHaveLength(20_000);
});

test('app | head -1: the app lives on, with one notice, and later entries are not even encoded', async () => {
  const dir =
    app(`${STDOUT} ${BURST} await new Promise((r) => setTimeout(r, 100)); log.warn(); let read = 0;
    for (let i = 0; i < 1000; i++) log.error({ get a() { return read++; } }); console.error('alive', read);`);
  const { code, err } = await shell(`${NODE} app.mjs | head -1`, dir);
  expect([code, linesOf(err)]).toEqual([
    0,
    [expect.stringMatching(/^emojilog: cannot write to stdout.*EPIPE/), 'alive 0'],
  ]);
});

test('a full device gives one notice and a count, and no crash', async () => {
  const { code, err } = await shell(`${NODE} app.mjs > /dev/full`, app(STDOUT + BURST));
  expect([code, linesOf(err)]).toEqual([
    0,
    [
      expect.stringContaining('ENOSPC'),
      expect.stringContaining('50000 entries could not be written'),
    ],
  ]);
});

describe("overflow: 'drop'", () => {
  test.for(['', 'process.exit(0);'])(
    'never blocks, keeps errors, and counts exactly: %s',
    async (end) => {
      const dir =
        app(`logger.pipe(new JsonFormat({ overflow: 'drop', maxBuffer: '100kB' })).pipe(process.stdout);
      for (let i = 0; i < 50000; i++) log[i % 100 ? 'ok' : 'error']({ i }); fs.writeFileSync('logged', ''); ${end}`);
      // The reader starts only after the last log call has returned.
      const entries = parsed(
        (await shell(`${NODE} app.mjs | (until [ -e logged ]; do sleep 0.05; done; cat)`, dir)).out,
      );
      const kept = entries.filter(({ ns }) => ns === 'app').map(({ data }) => data.i);
      expect(kept.length).toBeLessThan(5000);
      expect(kept).toEqual(kept.toSorted((a, b) => a - b));
      expect(kept.filter((i) => i % 100 === 0)).toHaveLength(500);
      expect(kept.length + sum(entries.map(({ data }) => data.dropped ?? 0))).toBe(50_000);
    },
  );

  test('flush() waits for the reader', async () => {
    const dir = app(
      `logger.pipe(new JsonFormat({ overflow: 'drop' })).pipe(process.stdout); ${BURST} await logger.flush(); process.kill(process.pid, 'SIGKILL');`,
    );
    inOrder((await shell(LATE, dir)).out, 50_000);
  });
});

describe('an asynchronous stream of one’s own', () => {
  function slow(onEntry, options) {
    return new Writable({
      objectMode: true,
      write: (one, _encoding, done) => setImmediate(() => done(void onEntry(one))),
      ...options,
    });
  }

  test.each([[[]], [[() => redact('pin')]], [[() => redact.all(redact('pin'), redact('b'))]]])(
    'sees values as they were at the call, and flush() waits for it %#',
    async (stages) => {
      const got = [];
      stages
        .reduce((from, make) => from.pipe(make()), logger)
        .pipe(slow(({ data }) => got.push(data.deep.i)));
      const data = { pin: 1, deep: {} };
      for (const i of upTo(500)) {
        data.deep.i = i;
        logger('app').ok(data);
      }
      data.deep.i = -1;
      await logger.flush();
      expect(got).toEqual(upTo(500));
    },
  );

  test('gets a bounded queue, errors last, and the exact count', async () => {
    const problems = notices();
    const got = [];
    logger.limits({ queue: 20_000 });
    logger.pipe(slow((one) => got.push(one)));
    for (const i of upTo(10_000)) logger('app')[i % 100 ? 'ok' : 'error']({ i });
    await logger.flush();
    expect(got.length).toBeLessThan(1000);
    expect(got.filter(({ topic }) => topic === 'error')).toHaveLength(100);
    expect(got.length - 1 + got.at(-1).data.dropped).toBe(10_000);
    expect(problems).toHaveLength(1);
  });

  test('flush() ends although logging goes on', async () => {
    let count = 0;
    let busy = true;
    logger.pipe(slow(() => count++));
    (function more() {
      for (const i of upTo(2)) logger('app').ok({ i });
      if (busy) setImmediate(more);
    })();
    for (const i of upTo(100)) logger('app').ok({ i });
    await logger.flush();
    busy = false;
    expect(count).toBeGreaterThanOrEqual(102);
  });

  test('an exit that cuts it off says so', async () => {
    const { err } = await node(
      app(
        "logger.pipe(new JsonFormat()).pipe(fs.createWriteStream('a')); log.ok(); process.exit(0);",
      ),
    );
    expect(err).toMatch(/await logger\.flush\(\)/);
  });
});

describe('a failing destination', () => {
  const BROKEN =
    "logger.pipe(new JsonFormat()).pipe(fs.createWriteStream('no/such/folder')); log.ok();";
  test.each([
    [BROKEN, /ENOENT/],
    [
      `logger.pipe(${OWN}).pipe(new Writable({ objectMode: true, write: (e, _, done) => done(new Error('refused')) })); log.ok();`,
      /refused/,
    ],
    ["logger.pipe({ write() { throw new Error('thrown'); } }); log.ok(); log.ok();", /thrown/],
    ["logger.pipe({ async write() { throw new Error('rejected'); } }); log.ok();", /rejected/],
    ['logger.pipe(new JsonFormat()).destroy(); log.ok();', /closed/],
  ])('is reported and does not crash the app %#', async (body, message) => {
    const { code, out, err } = await node(
      app(`${body} setTimeout(() => console.log('alive'), 100);`),
    );
    expect([code, out]).toEqual([0, 'alive\n']);
    expect(linesOf(err)[0]).toMatch(message);
  });

  test('crashes it when the app asks', async () => {
    expect((await node(app(`logger.onError((error) => { throw error; }); ${BROKEN}`))).code).toBe(
      1,
    );
  });
});

describe('logging from inside', () => {
  test('a getter gives whole lines, in order', async () => {
    const { out } = await node(
      app(`${STDOUT} log.ok('outer', { get a() { log.warn('inner'); return 1; } });`),
    );
    expect(parsed(out).map(({ msg }) => msg)).toEqual(['outer', 'inner']);
  });

  test.each([
    "const data = { get a() { log.ok('again', data); return 1; } }; logger.pipe(new JsonFormat()).pipe(process.stdout); log.ok(data);",
    "logger.pipe(new Transform({ objectMode: true, transform(e, _, done) { log.ok('again'); done(null, e); } })).pipe(new JsonFormat()).pipe(process.stdout); log.ok();",
    "logger.pipe(new JsonFormat()).pipe(new Writable({ write(c, _, done) { log.ok('again'); process.stdout.write(c); done(); } })); log.ok();",
  ])('without end is stopped and reported %#', async (body) => {
    const { code, out, err } = await node(app(body));
    expect(code).toBe(0);
    expect(parsed(out)).toHaveLength(3);
    expect(err).toMatch(/logged in a loop/);
  });
});

test.each(['esm', 'cjs'])('an app bundled by esbuild as %s logs', async (format) => {
  const dir = app(
    "logger.pipe(redact.secrets()).pipe(new JsonFormat()).pipe(file('a.log')); log.ok({ pin: 1 });",
  );
  const outfile = `${dir}/bundle.${format === 'esm' ? 'mjs' : 'cjs'}`;
  buildSync({ entryPoints: [`${dir}/app.mjs`], bundle: true, platform: 'node', format, outfile });
  fs.unlinkSync(`${dir}/node_modules`);
  expect((await start(process.execPath, [outfile], { cwd: dir }).done).code).toBe(0);
  expect(parsed(fs.readFileSync(`${dir}/a.log`, 'utf8'))).toMatchObject([
    { data: { pin: '·····' } },
  ]);
});

test('piping to stdout does not disturb later imports through symbolic links', async () => {
  const { code, out } = await shell(
    `${NODE} app.mjs | cat`,
    app(`${STDOUT} await import('koa'); log.ok();`),
  );
  expect([code, parsed(out).length]).toEqual([0, 1]);
});
