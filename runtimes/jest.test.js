import fs from 'node:fs';
import { expect, test } from 'vitest';
import { bin, entriesIn, MASK, project, snippet, start } from './support.js';

const { exports } = JSON.parse(fs.readFileSync(`${import.meta.dirname}/../package.json`));

test.each(['node', 'jsdom'])(
  'in its %s environment, Jest loads every entry point, logs, and ends cleanly',
  async (environment) => {
    const dir = project({
      'package.json': '{}',
      'a.test.js': `${snippet('jest')}
      test.each(${JSON.stringify(Object.keys(exports))})('%s', (name) => { expect(require('emojilog' + name.slice(1))).toBeTruthy(); });
      test('a burst under fake timers, and a capture', async () => {
        jest.useFakeTimers();
        for (let i = 0; i < 500; i++) require('emojilog')('app').ok('é', { i });
        const logs = require('emojilog/testing').capture();
        logger('app').error(new Error('x'));
        logs.assertLogged({ stack: 'Error: x' });
      });`,
    });
    const { code, out } = await start(
      `${process.execPath} ${bin('jest')} --env ${environment} --detectOpenHandles 2>err; code=$?; cat err; exit $code`,
      dir,
    ).done;
    expect(
      [code, out.match(/open handle|did not exit|torn down|emojilog:/)],
      out.slice(-3000),
    ).toEqual([0, null]);
    expect([entriesIn(out)[0].data, entriesIn(out).length]).toEqual([{ password: MASK }, 501]);
  },
);
