import { expect, test } from 'vitest';
import { linesOf } from '../support/entries.js';
import { cli, folder, node, start } from '../support/process.js';

const THEIRS = {
  log: '@studio/log',
  x: '@studio/log-x',
  json: '@studio/ndjson/stringify',
  basic: '@studio/log-format/basic',
  fancy: '@studio/log-format/fancy',
};
const OURS = {
  log: 'emojilog',
  json: 'emojilog/format/json',
  basic: 'emojilog/format/basic',
  fancy: 'emojilog/format/fancy',
};

/** One program. Only its imports differ, each of which may come from either side. */
function program({ log, x, format }, options = {}) {
  return `const logger = require('${log}');
    const x = ${x ? `require('${x}')` : "require('emojilog/transform').redact"};
    const Format = require('${format}');
    Date.now = () => 1486630378584;
    const error = (message, more) => Object.assign(new Error(message), { stack: 'Error: ' + message + '\\n    at f (a.js:1:2)\\n    at g (a.js:3:4)' }, more);
    logger.pipe(x('password', 'users[*].pin', "h['x-key']", 'a.b'))
      .pipe(x({ input: ['in'], '*': ['any'] })).pipe(x.ns('app db', 'url'))
      .pipe(new Format(${JSON.stringify(options)})).pipe(process.stdout);
    const log = logger('app');
    for (const topic of 'ok warn error issue ignore input output send receive fetch finish launch terminate spawn broadcast disk timing money numbers wtf'.split(' ')) log[topic](topic, { in: 1, any: 2 });
    log.ok();
    log.ok('text', 'data');
    log.ok('list', [1, 2].length);
    log.ok({ password: 'p', users: [{ pin: 1 }], h: { 'x-key': 1 }, a: { b: 1, c: [null, true, "it's\\n"], d: {} } });
    log.timing({ ms: 77, ms_a: 1500, ms_b: 90000, ms_c: 12000, bytes: 2048, bytes_a: 100, bytes_b: 20480 });
    log.error(error('plain'));
    log.error('why', error('coded', { code: 'E' }));
    log.error({ a: 1 }, error('caused', { code: 'E', cause: error('root', { port: 1 }) }));
    log.error('all', { a: 1 }, 'a string');
    log.error({ name: 'N', message: 'm', stack: '    at elsewhere' });
    const db = logger('app', { v: 1 }).child('db', { url: 'u' });
    db.disk('child');
    db.disk({ v: 2 }, error('both'));
    log.ok(String(logger.hasStream()), { stack: logger.stack(error('text')).length });`;
}

async function output(imports, options) {
  const { code, out, err } = await node(folder({ 'app.cjs': program(imports, options) }), [
    'app.cjs',
  ]);
  expect({ code, err }).toEqual({ code: 0, err: '' });
  expect(linesOf(out).length).toBeGreaterThan(30);
  return out;
}

const theirs = (format, options) => output({ ...THEIRS, format: THEIRS[format] }, options);

test.each([
  ['json', {}],
  ['basic', {}],
  ['basic', { ts: false, ns: false, stack: 'full' }],
  ['fancy', { time: 'ms' }],
  ['fancy', { ts: false, topic: false, data: false, stack: 'message' }],
])('a program for @studio/log prints the same here: %s %j', async (format, options) => {
  expect(await output({ log: OURS.log, format: OURS[format] }, options)).toBe(
    await theirs(format, options),
  );
});

test('each side’s streams accept the other’s entries', async () => {
  const expected = await theirs('basic');
  expect(await output({ log: THEIRS.log, format: OURS.basic })).toBe(expected);
  expect(await output({ ...THEIRS, log: OURS.log, format: THEIRS.basic })).toBe(expected);
});

test('each side’s command reads the other’s output', async () => {
  const expected = await theirs('basic');
  expect((await cli(['-f', 'basic'], await theirs('json'))).out).toBe(expected);
  const input = await output({ log: OURS.log, format: OURS.json });
  const read = start(
    process.execPath,
    ['node_modules/@studio/emojilog/bin/emojilog.js', '-f', 'basic'],
    { cwd: folder(), input },
  );
  expect((await read.done).out).toBe(expected);
});
