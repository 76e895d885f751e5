// The two promises to users of a released version: its names keep working, and its logs keep opening.
// Each folder in fixtures/released/ was written by the commit that it is named for, and must never be changed.
import fs from 'node:fs';
import logger from 'emojilog';
import { file } from 'emojilog/sink';
import { describe, expect, test } from 'vitest';
import { parseArguments } from '../../packages/cli/src/arguments/parse.js';
import { parsed } from '../support/entries.js';
import { cli, folder, ROOT } from '../support/process.js';

const RELEASED = `${ROOT}/test/fixtures/released`;
const missing = (names, has) => names.split(' ').filter((name) => !has(name));

/** What has to follow these flags. */
const AFTER = {
  basic: '-f --format',
  a: '--only --hide --redact --ns --grep --where --map --by --why --diff',
  1: '-C --context --tail --last',
  short: '--pattern',
  ms: '--time',
  ok: '--topic',
  warn: '--level',
  '1h': '--since --until --every',
  count: '--measure',
  '1 --fields': '--top',
  '(?<a>.)': '--extract',
  UTC: '--zone',
  gbk: '--encoding',
  '1MB': '--max-line',
  'time=a': '--field',
  '--grep a': '--invert --all-match',
  '--web': '--open --no-open',
  '8000 --web': '--port',
  '1MB --web': '--max-kept',
};
const PRINT_AND_EXIT = ['-h', '--help', '--version'];

describe.each(fs.readdirSync(RELEASED))('since %s', (release) => {
  const read = (name) => fs.readFileSync(`${RELEASED}/${release}/${name}`, 'utf8');
  const names = JSON.parse(read('names.json'));

  test.each(Object.entries(names.exports))('%s still exports %s', async (entryPoint, list) => {
    const module = await import(entryPoint);
    expect(
      missing(list, (name) => name.split('.').reduce((holder, key) => holder?.[key], module)),
    ).toEqual([]);
  });

  test.each(Object.entries(names.packages))(
    '@emojilog/%s still has its entry points',
    (name, paths) => {
      const { exports } = JSON.parse(fs.readFileSync(`${ROOT}/packages/${name}/package.json`));
      expect(missing(paths, (path) => exports[path])).toEqual([]);
    },
  );

  test('a logger still has its members', () => {
    expect(missing(names.logger, (name) => name in logger('x'))).toEqual([]);
  });

  test.each(names.flags.split(' '))('the command still takes %s', async (flag) => {
    const after = Object.keys(AFTER).find((one) => AFTER[one].split(' ').includes(flag));
    if (PRINT_AND_EXIT.includes(flag))
      expect(await cli([flag])).toMatchObject({ code: 0, err: '' });
    else
      expect(await parseArguments([flag, ...(after?.split(' ') ?? [])])).toMatchObject({
        files: [],
      });
  });

  const logs = fs
    .readdirSync(`${RELEASED}/${release}`)
    .filter((name) => /^\w+\.ndjson$/.test(name));
  test.each(logs)('%s is read as it was', async (name) => {
    // Often enough for the scanner to take part.
    expect((await cli(['-f', 'json'], read(name).repeat(100))).out).toBe(
      read(name.replace('.', '.read.')).repeat(100),
    );
  });

  test('rotated files are read in order, and are known to retention', async () => {
    const dir = `${folder()}/logs`;
    fs.cpSync(`${RELEASED}/${release}/rotated`, dir, { recursive: true });
    const { out } = await cli(['-f', 'json', dir]);
    expect(parsed(out).map(({ msg }) => msg)).toEqual(['m0', 'm1', 'm2', 'm3', 'm4']);
    const [, ...newest] = fs.readdirSync(dir).sort();
    const sink = file(`${dir}/app.log`, { keep: 1 });
    await expect.poll(() => fs.readdirSync(dir).sort()).toEqual(newest);
    sink.destroy();
  });
});
