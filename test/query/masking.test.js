import { expect, test } from 'vitest';
import { ndjsonOf, TS } from '../support/entries.js';
import { explore } from '../support/explorer.js';
import { cli } from '../support/process.js';

const ADDRESS = 'postgres://app:hunter2@db';
const FAILED = ndjsonOf(
  {
    level: 50,
    time: TS,
    name: ADDRESS,
    err: {
      type: 'Error',
      message: `no ${ADDRESS}`,
      stack: `Error: no ${ADDRESS}\n    at f (a.js)`,
    },
  },
  { level: 'error', message: `lost ${ADDRESS}`, error: `no ${ADDRESS}` },
);

test.each([
  '--by err.message',
  '--by err',
  '--by error,message,name',
  '--by pattern(message)',
  '--measure sum(message)',
  '-f csv --only err.message,error,message,name',
])('a field under its name in the file is masked in %s', async (question) => {
  const { out, err, code } = await cli(['--redact-secrets', ...question.split(' ')], FAILED);
  expect(code).toBe(0);
  expect(out + err).not.toContain('hunter2');
});

test.each([
  ['email', { ts: TS, ns: 'app', topic: 'ok', email: 'hunter2' }],
  ['message', { level: 'info', message: 'hunter2' }],
])('a hidden %s is in no answer', async (name, record) => {
  const { out, err } = await cli(['--hide', name, '--by', name], ndjsonOf(record));
  expect(out + err).not.toContain('hunter2');
});

test('a hidden field of a text line is nowhere in the explorer', async () => {
  const line = '192.0.2.77 - - [01/Mar/2026:10:00:00 +0000] "GET /a HTTP/1.1" 200 5\n';
  const { search } = await explore(['--hide', 'ip', 'a.log'], { 'a.log': line });
  const all = await search();
  const seen = JSON.stringify([
    await all.ask('rows', { count: 1, column: 'ip' }),
    await all.ask('detail'),
    await all.download('export.ndjson'),
    await search({}, 'fields'),
  ]);
  expect(seen).toContain('GET');
  expect(seen).not.toContain('192.0.2.77');
});
