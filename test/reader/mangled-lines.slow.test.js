import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { entry, parsed } from '../support/entries.js';
import { CLI, cli, start } from '../support/process.js';

const LINE = JSON.stringify(entry({ msg: 'hi' }));

test('property: mangled lines in random chunks, with no crash and no line lost', async () => {
  const base = fc.constantFrom(
    LINE,
    `web | ${LINE}`,
    '{"level":50,"time":1,"err":{"stack":"E: x\\n at f"},"n":1.0}',
    '{"@t":"x","@mt":"{a}","a":[{}]}',
    '{',
    '[',
    '[{',
    '  "a": {',
    '},',
    'text',
  );
  const junk = fc.constantFrom(
    '',
    '"',
    '\\',
    '{',
    '}',
    ']',
    ',',
    'é',
    '\x1b[2J',
    '\r',
    'null',
    '1e999',
  );
  const line = fc
    .tuple(base, fc.nat(70), fc.nat(3), junk)
    .map(([text, at, cut, insert]) => text.slice(0, at) + insert + text.slice(at + cut));
  await fc.assert(
    fc.asyncProperty(
      fc.array(line, { minLength: 300 }),
      fc.array(fc.integer({ min: 1, max: 600 }), { minLength: 5 }),
      fc.constantFrom('fancy', 'json', 'console'),
      async (lines, sizes, format) => {
        const bytes = Buffer.from(lines.map((text, i) => `${text}\nmark${i}\n`).join(''));
        const child = start(process.execPath, [CLI, '-f', format]);
        child.stdin.write('ready\n');
        await expect.poll(() => child.out).toContain('ready');
        for (let at = 0, i = 0; at < bytes.length; await sleep(0)) {
          const size = sizes[i++ % sizes.length];
          child.stdin.write(bytes.subarray(at, at + size));
          at += size;
        }
        child.stdin.end();
        const [chunked, whole] = await Promise.all([
          child.done,
          cli(['-f', format], `ready\n${bytes}`),
        ]);
        expect(chunked).toEqual({ ...whole, code: 0, err: '' });
        const between = chunked.out.split(/^.*mark\d+.*\n/m).slice(0, -1);
        expect(between.map((text, i) => text !== '' || !lines[i].trim())).toEqual(
          lines.map(() => true),
        );
        expect(chunked.out).not.toMatch(/[\x1b\r]|undefined|NaN|Invalid Date/);
        if (format === 'json') parsed(chunked.out);
      },
    ),
    { numRuns: 6, endOnFailure: true },
  );
});
