import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { entry, linesOf, ndjsonOf, parsed, TS, upTo } from '../support/entries.js';
import { CLI, cli, folder, start } from '../support/process.js';

const at = (second) => entry({ ts: TS + second * 1000, msg: `m${second}` });
const BARE = ['--no-ts', '--no-topic', '--no-ns'];

test.each([
  ['a file', ndjsonOf(...upTo(5).map(at))],
  ['gzip', gzipSync(ndjsonOf(...upTo(5).map(at)))],
  ['an indented array', JSON.stringify(upTo(5).map(at), null, 2)],
])('--tail of %s, and of a pipe', async (_name, content) => {
  const cwd = folder({ a: content });
  const tail = async (count, ...file) =>
    (await cli([...BARE, '--tail', count, ...file], content, { cwd })).out;
  expect(await Promise.all([tail('2', 'a'), tail('2'), tail('0', 'a'), tail('9', 'a')])).toEqual([
    'm3\nm4\n',
    'm3\nm4\n',
    '',
    'm0\nm1\nm2\nm3\nm4\n',
  ]);
});

test('--tail reads from the end: a terabyte before it does not matter', async () => {
  const cwd = folder({ a: 'first\n' });
  fs.truncateSync(`${cwd}/a`, 2 ** 40);
  fs.appendFileSync(`${cwd}/a`, '\none\n\ntwo\n');
  expect((await cli(['--tail', '2', 'a'], '', { cwd })).out).toBe('one\ntwo\n');
});

test('--follow goes on across half lines, rotation and truncation', async () => {
  const path = `${folder({ a: 'old\none\ntw' })}/a`;
  const child = start(process.execPath, [CLI, '-F', '--tail', '2', path]);
  const shows = (text) => expect.poll(() => linesOf(child.out).join(' ')).toBe(text);
  await shows('one');
  fs.appendFileSync(path, 'o\n');
  await shows('one two');
  fs.renameSync(path, `${path}.1`);
  fs.appendFileSync(`${path}.1`, 'late');
  fs.writeFileSync(path, 'new\n');
  await shows('one two late new');
  fs.writeFileSync(path, 'longer-than-before\n');
  await shows('one two late new longer-than-before');
  fs.writeFileSync(path, 's\n');
  await shows('one two late new longer-than-before s');
});

test('--merge interleaves by time and marks each line; a plain line stays with its entry', async () => {
  const cwd = folder({
    'x/a.log': `${ndjsonOf(at(1))}plain\n${ndjsonOf(at(4))}`,
    'db.gz': gzipSync(ndjsonOf(at(2), at(3), at(5))),
  });
  expect(linesOf((await cli([...BARE, '--merge', 'x/a.log', 'db.gz'], '', { cwd })).out)).toEqual([
    'a.log | m1',
    'a.log | plain',
    'db.gz | m2',
    'db.gz | m3',
    'a.log | m4',
    'db.gz | m5',
  ]);
});

test('--merge keeps order over many blocks, and names the source in JSON', async () => {
  const cwd = folder(
    Object.fromEntries(
      upTo(3).map((n) => [n, ndjsonOf(...upTo(10_000).map((i) => at(i * 3 + n)))]),
    ),
  );
  const entries = parsed((await cli(['--merge', '-f', 'json', '0', '1', '2'], '', { cwd })).out);
  expect(entries.map(({ msg, data }) => msg + data.source).join()).toBe(
    upTo(30_000)
      .map((i) => `m${i}${i % 3}`)
      .join(),
  );
});

test('following several files, a quiet one does not hold the others back', async () => {
  const cwd = folder({ a: ndjsonOf(at(2)), b: ndjsonOf(at(1)) });
  const child = start(process.execPath, [CLI, ...BARE, '-F', 'a', 'b'], { cwd });
  await expect.poll(() => child.out).toBe('b | m1\na | m2\n');
  fs.appendFileSync(`${cwd}/b`, ndjsonOf(at(3)));
  await expect.poll(() => child.out).toBe('b | m1\na | m2\nb | m3\n');
});
