import fs from 'node:fs';
import { finished } from 'node:stream/promises';
import { gunzipSync } from 'node:zlib';
import { file } from 'emojilog/sink';
import { expect, onTestFinished, test, vi } from 'vitest';
import { linesOf, parsed, upTo } from '../support/entries.js';
import { app, folder, NODE, shell } from '../support/process.js';

const read = (path) =>
  (path.endsWith('.gz') ? gunzipSync : String)(fs.readFileSync(path)).toString();
const contentOf = (dir) =>
  fs
    .readdirSync(dir)
    .filter((name) => name !== 'node_modules')
    .sort()
    .map((name) => read(`${dir}/${name}`))
    .join('');

test('when the clock has gone back, retention still keeps the newest files', async () => {
  const dir = folder();
  const sink = file(`${dir}/a.log`, { maxSize: 2, keep: 2 });
  for (const line of '1234') {
    sink.write(`${line}\n`);
    // Each file looks older than the one before it.
    fs.utimesSync(`${dir}/a.log`, 1e9 - line * 1000, 1e9 - line * 1000);
  }
  await finished(sink.end('5\n'));
  expect(contentOf(dir)).toBe('3\n4\n5\n');
});

test('behind a symbolic link, the file is rotated and the link stays', async () => {
  const dir = folder({ 'disk/real.log': '' });
  fs.symlinkSync('disk/real.log', `${dir}/a.log`);
  const sink = file(`${dir}/a.log`, { maxSize: 2, keep: 1 });
  for (const line of '123') sink.write(`${line}\n`);
  await finished(sink.end());
  expect([fs.readlinkSync(`${dir}/a.log`), contentOf(`${dir}/disk`)]).toEqual([
    'disk/real.log',
    '2\n3\n',
  ]);
});

test('with no descriptor free at a rotation, entries go on into the open file', async () => {
  const dir =
    app(`logger.pipe(new JsonFormat({ sync: true })).pipe(file('logs/a.log', { maxSize: 200 })); console.error('');
    const held = []; try { for (;;) held.push(fs.openSync('app.mjs')); } catch {}
    for (let i = 0; i < 20; i++) log.ok({ i });
    for (const one of held) fs.closeSync(one);
    log.ok({ i: 20 });`);
  const { err } = await shell(`ulimit -n 100; ${NODE} app.mjs`, dir);
  expect(parsed(contentOf(`${dir}/logs`)).map(({ data }) => data.i)).toEqual(upTo(21));
  expect(linesOf(err.trim())).toEqual([expect.stringMatching(/go on into the old file.*EMFILE/)]);
});

test('a file that grows while it is being compressed is kept', async () => {
  const dir = folder();
  const { utimes } = fs.promises;
  // That is the last step of making the archive.
  const spy = vi.spyOn(fs.promises, 'utimes').mockImplementationOnce((path, ...times) => {
    fs.appendFileSync(path.replace(/\.gz.*/, ''), 'late\n');
    return utimes(path, ...times);
  });
  onTestFinished(() => spy.mockRestore());
  const sink = file(`${dir}/a.log`, { maxSize: 2, compress: true });
  sink.write('1\n');
  await finished(sink.end('2\n'));
  expect(contentOf(dir)).toBe('1\nlate\n2\n');
});

test('a write that was held up until its file was gone is made again', async () => {
  const dir = folder();
  const sink = file(`${dir}/a.log`, { maxSize: '1MB', compress: true });
  const { writeSync } = fs;
  const spy = vi.spyOn(fs, 'writeSync').mockImplementationOnce((...args) => {
    fs.rmSync(`${dir}/a.log`);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
    return writeSync(...args);
  });
  onTestFinished(() => spy.mockRestore());
  await finished(sink.end('1\n'));
  expect(contentOf(dir)).toBe('1\n');
});
