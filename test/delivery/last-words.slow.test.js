import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { linesOf, parsed, upTo } from '../support/entries.js';
import { app, NODE, node, shell, start } from '../support/process.js';

const SETUP = "import { setup, tee } from 'emojilog/sink';";
const KILL = "process.kill(process.pid, 'SIGKILL');";
const numbers = (text) => (text.match(/(?<=\bi"?[=:])\d+/g) ?? []).map(Number);

describe.each([
  ['stdout', 'setup();'],
  ['a file', "setup({ file: 'a.log' });"],
])('an entry on %s is there', (_name, setup) => {
  test.each([
    ['an endless loop', 'for (;;);'],
    ['process.abort()', 'process.abort();'],
    ['running out of memory', 'for (const all = []; ; ) all.push(new Array(1e5).fill(1));'],
    ['SIGSTOP', "process.kill(process.pid, 'SIGSTOP');"],
    ['a signal that is raised again', "process.kill(process.pid, 'SIGTERM');"],
  ])('after %s', async (_event, end) => {
    const dir = app(`${SETUP} ${setup} log.ok('last words'); ${end}`, { 'a.log': '' });
    const line = `ulimit -c 0; exec ${NODE} --max-old-space-size=32 app.mjs`;
    const child = start('bash', ['-c', line], { cwd: dir });
    await expect.poll(() => child.out + fs.readFileSync(`${dir}/a.log`)).toContain('last words');
  });
});

test('after a burst and a pause within one turn, entries are written at once again', async () => {
  const pause = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);';
  const dir = app(
    `${SETUP} setup(); for (let i = 0; i < 5000; i++) log.ok({ i }); ${pause} log.ok({ i: 5000 }); ${KILL}`,
  );
  expect(numbers((await node(dir)).out)).toHaveLength(5001);
});

test.each([
  ['by the end of the turn', '', `setImmediate(() => setImmediate(() => { ${KILL} }));`, {}],
  ['with a warning', '', `log.warn(); ${KILL}`, {}],
  ['with sync: true', '{ sync: true }', KILL, {}],
  ['in a serverless function', '{ sync: false }', KILL, { AWS_LAMBDA_FUNCTION_NAME: 'f' }],
])('under load, all is written %s', async (_name, options, end, env) => {
  const dir = app(
    `${SETUP} setup(${options}); for (let i = 0; i < 20000; i++) log.ok({ i }); ${end}`,
  );
  expect(numbers((await node(dir, ['app.mjs'], env)).out)).toHaveLength(20_000);
});

test('entries keep their place among a child process’s output and console.log', async () => {
  const dir = app(`${SETUP} import { execSync } from 'node:child_process'; setup();
    log.ok({ i: 1 }); execSync('echo i=2', { stdio: 'inherit' }); console.log('i=3');`);
  expect(numbers((await shell(`${NODE} app.mjs | cat`, dir)).out)).toEqual([1, 2, 3]);
});

describe('order holds at any rate', () => {
  const LOOP =
    "for (let i = 0; i < 9000; i++) log[i % 7 ? 'ok' : i % 2 ? 'error' : 'ignore']({ i });";
  const split = (first, second) => `logger.pipe(tee({
    a: { filter: ['ok'], ${first} }, b: { filter: ['error', 'ignore'], format: new BasicFormat(), ${second} } })); ${LOOP}`;
  test.each([
    ['through two branches to stdout', split('to: process.stdout', 'to: process.stdout'), '| cat'],
    [
      'to stdout and stderr on one pipe',
      split('to: process.stdout', 'to: process.stderr'),
      '2>&1 | cat',
    ],
    [
      'to stdout and stderr in one file',
      split('to: process.stdout', 'to: process.stderr'),
      '> a 2>&1; cat a',
    ],
    ['to one path that is opened twice', split("to: file('a')", "to: file('a')"), '; cat a'],
    [
      'through a branch that may drop and one that waits',
      split(
        "format: new JsonFormat({ overflow: 'drop' }), to: process.stdout",
        'to: process.stdout',
      ),
      '| (sleep 0.3; cat)',
    ],
    [
      'across another setup()',
      "for (let i = 0; i < 9000; i++) { if (i % 1000 === 0) setup(); log[i % 1000 === 1 ? 'error' : 'ok']({ i }); }",
      '| cat',
    ],
  ])('%s', async (_name, body, rest) => {
    const { out } = await shell(`${NODE} app.mjs ${rest}`, app(SETUP + body));
    expect(numbers(out).join() === upTo(9000).join()).toBe(true);
  });
});

test('setup() closes what its last call made', async () => {
  const dir =
    app(`${SETUP} const open = () => fs.readdirSync('/dev/fd').length; const before = open();
    for (let i = 0; i < 300; i++) { setup({ file: 'a.log' }); log.ok({ i }); }
    await new Promise(setImmediate); gc(); await new Promise(setImmediate); gc();
    console.log(JSON.stringify({ files: open() - before, MB: process.memoryUsage().arrayBuffers / 1e6 }));`);
  const { out, err } = await node(dir, ['--expose-gc', 'app.mjs']);
  const [{ files, MB }] = parsed(out);
  expect([files < 5, MB < 10, linesOf(err)]).toEqual([true, true, []]);
  expect(numbers(fs.readFileSync(`${dir}/a.log`, 'utf8'))).toEqual(upTo(300));
});

test.each([
  [
    'backlog()',
    "log.ignore('x', { request_id: body.slice(0, 40), preview: body.slice(0, 80) })",
    20,
  ],
  ['throttle()', 'log.ok(body); log.ok(body)', 20],
  ['throttle()', 'log.ok(body.slice(0, 80)); log.ok(body.slice(0, 80))', 20],
  ['memory()', 'log.ok({ preview: body.slice(0, 80) })', 20],
  [
    'batch(() => new Promise(() => {}), { linger: 0 })',
    'log.ok({ preview: body.slice(0, 80) })',
    20,
  ],
  [
    'redact.secrets()',
    'for (let k = 0; k < 300; k++) log.ok({ [[i, k].join().padEnd(60, "k")]: 1 })',
    30,
  ],
  ['throttle()', 'for (let k = 0; k < 100; k++) log.ok([i, k].join())', 20],
])('%s stays small on the heap: %s', async (stage, work, most) => {
  const dir =
    app(`import { backlog, throttle } from 'emojilog/transform'; import { batch, memory } from 'emojilog/sink';
    const stage = logger.pipe(${stage}); stage.on('data', () => {});
    for (let i = 0; i < 1500; i++) { const body = Buffer.alloc(100_000, i + ' ').toString(); ${work}; }
    gc(); console.log(process.memoryUsage().heapUsed / 1e6); process.exit();`);
  expect(Number.parseFloat((await node(dir, ['--expose-gc', 'app.mjs'])).out)).toBeLessThan(most);
});
