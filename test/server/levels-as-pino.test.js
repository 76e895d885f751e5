import logger from 'emojilog';
import { levels } from 'emojilog/levels';
import { memory, setup } from 'emojilog/sink';
import { describe, expect, test } from 'vitest';
import { collect, MASK, upTo } from '../support/entries.js';

const rest = ({ ts: _ts, ns: _ns, ...parts }) => parts;

describe('levels(), as pino', () => {
  const error = Object.assign(new Error('boom'), { statusCode: 409, detail: 'taken', code: 'E1' });

  test('redact, msgPrefix and an error’s own fields', () => {
    const entries = collect();
    const log = levels(logger('app')).child(
      { pw: 1 },
      { redact: ['pw', 'err.detail'], msgPrefix: '[a] ' },
    );
    const user = { pw: 2, name: 'n' };
    log
      .child({}, { msgPrefix: '[b] ', redact: { paths: ['*.pw'], remove: true } })
      .error({ err: error, user }, 'x');
    expect(entries).toMatchObject([{ msg: '[a] [b] x', stack: error.stack }]);
    expect(entries[0].data).toEqual({
      pw: MASK,
      user: { name: 'n' },
      err: { statusCode: 409, detail: MASK },
      code: 'E1',
    });
    expect(user.pw).toBe(2);
  });

  test('what an err serializer leaves out stays out', () => {
    const entries = collect();
    const log = levels(logger('app')).child(
      {},
      { serializers: { err: ({ code }) => ({ kind: code }) } },
    );
    log.error({ err: error }, 'x');
    log.error(error, 'x');
    expect(entries.map(rest)).toEqual(
      upTo(2).map(() => ({
        topic: 'error',
        level: 'error',
        msg: 'x',
        data: { err: { kind: 'E1' } },
      })),
    );
  });

  test('bindings, isLevelEnabled, levels and flush', async () => {
    collect();
    const log = levels(logger('app')).child({ a: 1 }, { level: 'warn' });
    log.setBindings({ b: 2 });
    expect([
      log.bindings(),
      log.isLevelEnabled('info'),
      log.levels.values.warn,
      log.levelVal,
    ]).toEqual([{ a: 1, b: 2 }, false, 40, 40]);
    await new Promise((resolve) => log.flush(resolve));
  });

  test('a level that is set beats that of setup(), but no filter rule', () => {
    const kept = memory();
    setup({ level: 'info', filter: 'db=warn', outputs: [kept] });
    const [own, other, db] = ['app', 'app', 'db'].map((ns) => levels(logger(ns)));
    expect(own.level).toBe('info');
    own.level = db.level = 'debug';
    for (const [name, log] of Object.entries({ own, other, db })) log.debug(name);
    expect(kept.entries.map(({ msg }) => msg)).toEqual(['own']);
  });
});
