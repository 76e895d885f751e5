import { createRequire } from 'node:module';
import logger, { logger as named } from 'emojilog';
import { ConsoleFormat, JsonFormat, ParseTransform, StringifyTransform } from 'emojilog/format';
import { parse } from 'emojilog/format/parse';
import { file, memory, setup } from 'emojilog/sink';
import { describe, expect, test } from 'vitest';
import { collect, entry, MASK, notices, upTo } from '../support/entries.js';
import { folder } from '../support/process.js';

const require = createRequire(import.meta.url);
const rest = ({ ts: _ts, ns: _ns, ...parts }) => parts;

describe('calls', () => {
  test('the logger is a named export too', () => {
    expect([named, require('emojilog').logger]).toEqual([logger, logger]);
  });

  test('info, debug, trace and fatal write their level, and obey the filter', () => {
    const entries = collect();
    const log = logger('app');
    logger.filter('*=debug');
    for (const level of ['trace', 'debug', 'info', 'fatal']) log[level]('x', () => ({ a: 1 }));
    expect(entries.map(({ topic, level, data }) => [topic, level, data.a])).toEqual([
      ['ignore', 'debug', 1],
      ['ok', 'info', 1],
      ['error', 'fatal', 1],
    ]);
    expect([log.enabled('trace'), log.enabled('debug')]).toEqual([false, true]);
  });

  test.each([
    [[{ user: 1 }, 'slow'], { msg: 'slow', data: { user: 1 } }],
    [[{ user: 1 }, 'slow', 'why'], { msg: 'slow', data: { user: 1 }, stack: 'why' }],
    [[{ user: 1 }, null, 'why'], { data: { user: 1 }, stack: 'why' }],
    [
      ['x', { code: 'SKU-1' }, { stack: 'E: e', code: 'E1' }],
      { msg: 'x', data: { code: 'SKU-1', error_code: 'E1' }, stack: 'E: e' },
    ],
    [
      [{ stack: 'E: e', cause: { k: 1 } }],
      { data: { cause: { k: 1 } }, stack: 'E: e', cause: '{"k":1}' },
    ],
  ])('%j', (args, expected) => {
    const entries = collect();
    logger('app').warn(...args);
    expect(entries.map(rest)).toEqual([{ topic: 'warn', ...expected }]);
  });

  test('child() with an object is with(), and logger() with one gets a notice', () => {
    const problems = notices();
    const entries = collect();
    logger('app').child({ id: 7 }).ok();
    for (const _ of upTo(2)) logger({ level: 'info' }).ok();
    expect(entries.map(({ ns, data }) => [ns, data])).toEqual([
      ['app', { id: 7 }],
      ['app', undefined],
      ['app', undefined],
    ]);
    expect(problems).toEqual([expect.stringContaining('setup()')]);
  });

  test('a child whose data keeps being replaced gets one notice', () => {
    const problems = notices();
    for (const _ of upTo(20)) logger('app').child('db', { pool: 1 });
    expect(problems).toEqual([]);
    for (const user of upTo(20)) logger('app').child('req', { user });
    expect(problems).toEqual([expect.stringMatching(/"app req".*with\(/)]);
  });

  test('a method without its logger passes where any logger would', async () => {
    const entries = collect();
    logger.filter('db=info');
    const { error, ignore } = logger('db');
    await Promise.reject(new Error('late')).catch(error);
    ignore('quiet');
    expect(entries).toMatchObject([{ topic: 'error' }]);
  });

  test.each([
    [() => setup({ levle: 'info' }), /"levle": did you mean level/],
    [() => file(`${folder()}/a`, { maxFiles: 2 }).destroy(), /"maxFiles": did you mean keep/],
    [() => new JsonFormat({ indent: 2 }), /"indent": it takes schema/],
    [() => [setup(), logger.pipe(memory())], /masking.*outputs/],
  ])('a mistake gets one notice %#', (work, message) => {
    const problems = notices();
    work();
    expect(problems).toEqual([expect.stringMatching(message)]);
  });

  test('a notice is masked, and stays one line', async () => {
    const problems = notices();
    logger.pipe({
      write() {
        throw new Error('postgres://app:hunter2@db/x\n\x1b[2Jemojilog: forged');
      },
    });
    logger('app').ok();
    expect(problems).toEqual([
      `emojilog: the output threw: postgres://app:${MASK}@db/x\\n\\e[2Jemojilog: forged`,
    ]);
  });
});

describe('as @studio has them', () => {
  test('the console’s time option', () => {
    const printed = [];
    new ConsoleFormat({ time: 'ms', log: (head) => printed.push(head) }).write(entry());
    expect(printed).toEqual(['09:52:58.584 🚀 app']);
  });

  test('loose_out gets all that is no entry', async () => {
    const others = [];
    const entries = await parse({ loose_out: { write: (text) => others.push(text) } })
      .end('a\nb {"c":1}\n{d\n')
      .toArray();
    expect([entries, others]).toEqual([[{ c: 1 }], ['a\n', 'b ', '{d\n']]);
  });

  test('the classes by their names', () => {
    const Parse = require('emojilog/format/parse');
    expect([new Parse() instanceof ParseTransform, Parse.parse, StringifyTransform]).toEqual([
      true,
      parse,
      JsonFormat,
    ]);
  });
});
