// The two promises to users of a released version: its names keep working, and its logs keep opening.
// fixtures/released/ was written by that version, cfdc98e, and must never be changed.
import fs from 'node:fs';
import logger from 'emojilog';
import { file } from 'emojilog/sink';
import { expect, test } from 'vitest';
import { parsed } from '../support/entries.js';
import { cli, folder, ROOT } from '../support/process.js';

const RELEASED = `${ROOT}/test/fixtures/released`;
const read = (name) => fs.readFileSync(`${RELEASED}/${name}`, 'utf8');
const NAMES = JSON.parse(read('names.json'));
const missing = (names, has) => names.split(' ').filter((name) => !has(name));

test.each(Object.entries(NAMES.exports))('%s still exports %s', async (entryPoint, names) => {
  const module = await import(entryPoint);
  expect(
    missing(names, (name) => name.split('.').reduce((holder, key) => holder?.[key], module)),
  ).toEqual([]);
});

test.each(Object.entries(NAMES.packages))(
  '@emojilog/%s still has its entry points',
  (name, paths) => {
    const { exports } = JSON.parse(fs.readFileSync(`${ROOT}/packages/${name}/package.json`));
    expect(missing(paths, (path) => exports[path])).toEqual([]);
  },
);

test('a logger still has its members', () => {
  expect(missing(NAMES.logger, (name) => name in logger('x'))).toEqual([]);
});

const VALUES = {
  basic: '-f --format',
  a: '--only --hide --redact --ns --grep --where',
  1: '-C --context --tail',
  short: '--pattern',
  ms: '--time',
  ok: '--topic',
  warn: '--level',
  '1h': '--since --until',
  gbk: '--encoding',
  '1MB': '--max-line',
  'a.map': '--map',
};

test.each(NAMES.flags.split(' '))('the command still takes %s', async (flag) => {
  const value = Object.keys(VALUES).filter((one) => VALUES[one].split(' ').includes(flag));
  const cwd = folder({ 'a.map': '{"version":3,"sources":[],"mappings":""}' });
  expect(
    await cli([flag, ...value, ...(flag === '--invert' ? ['--grep', 'a'] : [])], '', { cwd }),
  ).toMatchObject({ code: 0, err: '' });
});

test.each(['gcp', 'aws', 'ecs'])('a log in the %s schema is read as it was', async (schema) => {
  const expected = read(`${schema}.read.ndjson`);
  // Often enough for the scanner to take part.
  expect((await cli(['-f', 'json'], read(`${schema}.ndjson`).repeat(100))).out).toBe(
    expected.repeat(100),
  );
});

test('rotated files are read in order, and are known to retention', async () => {
  const dir = `${folder()}/logs`;
  fs.cpSync(`${RELEASED}/rotated`, dir, { recursive: true });
  expect(parsed((await cli(['-f', 'json', dir])).out).map(({ msg }) => msg)).toEqual([
    'm0',
    'm1',
    'm2',
    'm3',
    'm4',
  ]);
  const [, ...newest] = fs.readdirSync(dir).sort();
  const sink = file(`${dir}/app.log`, { keep: 1 });
  await expect.poll(() => fs.readdirSync(dir).sort()).toEqual(newest);
  sink.destroy();
});
