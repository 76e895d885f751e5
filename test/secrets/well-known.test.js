import fs from 'node:fs';
import logger from 'emojilog';
import { setGlobalData, withContext } from 'emojilog/context';
import { JsonFormat } from 'emojilog/format';
import { file } from 'emojilog/sink';
import { map, redact } from 'emojilog/transform';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { collect, logged, MASK, parsed, seen } from '../support/entries.js';
import { folder } from '../support/process.js';
import { anyValue } from '../support/values.js';
import { KEPT, MASKED, S, SECRET_KEYS, TOKENS } from './cases.js';
import { LATER_KEPT, LATER_MASKED, LATER_MISSED } from './held-out-cases.js';

/** What the calls write into a file, where the format masks as it encodes. */
function directly(work, stage = redact.secrets(), path = `${folder()}/a.log`) {
  const sink = file(path);
  (stage ? logger.pipe(stage) : logger).pipe(new JsonFormat()).pipe(sink);
  // The first entry finds the way.
  logger('first').ok();
  work(logger('app'));
  sink.destroy();
  const text = fs.readFileSync(path, 'utf8');
  fs.rmSync(path);
  return text.slice(text.indexOf('\n') + 1);
}

test.each([...MASKED, ...LATER_MASKED].map((one) => [one]))('masked: %j', (value) => {
  for (const line of [
    logged((log) => log.ok('x', { value }), redact.secrets()),
    directly((log) => log.ok('x', { value })),
  ]) {
    expect(line).toContain(MASK);
    expect(line).not.toContain(S);
  }
});

test.each([...KEPT, ...LATER_MISSED, ...LATER_KEPT].map((one) => [one]))('kept: %j', (value) => {
  expect(seen({ value }, redact.secrets())).toEqual({ value });
});

test('a value that a message announces, also beside other data', () => {
  const work = (log) => [
    log.ok('password:', S),
    log.with({ a: 1 }).ok('Using API token', S),
    log.ok('fetched tokens', 5),
  ];
  expect(parsed(directly(work)).map(({ data }) => data)).toEqual([MASK, { a: 1, value: MASK }, 5]);
});

test('except and cards', () => {
  const data = { token: 't', sync: 'token=t /a?code=1 pin=1', n: '4242 4242 4242 4242' };
  expect(seen(data, redact.secrets({ except: ['Token', /^code$/], cards: false }))).toEqual({
    ...data,
    sync: `token=t /a?code=1 pin=${MASK}`,
  });
});

test('a getter that answers twice is masked as it is written', () => {
  for (const run of [directly, (work) => logged(work, redact.secrets())]) {
    let reads = 0;
    expect(
      run((log) =>
        log.ok('x', {
          get a() {
            return reads++ ? `token=${S}` : 'fine';
          },
        }),
      ),
    ).not.toContain(S);
  }
});

test('a transform after the redaction sees whole entries', () => {
  const entries = collect(
    redact.secrets(),
    map(() => {}),
  );
  setGlobalData({ a: 1 });
  for (const i of [1, 2]) withContext({ pin: i }, () => logger('app', { b: 2 }).ok('x', { i }));
  expect(entries.map(({ data }) => data)).toEqual(
    [1, 2].map((i) => ({ a: 1, b: 2, pin: MASK, i })),
  );
});

test('property: one walk gives the bytes of the plain chain, also as bound data changes', () => {
  const clock = vi.spyOn(Date, 'now').mockReturnValue(1486630378584);
  onTestFinished(() => clock.mockRestore());
  const path = `${folder()}/a.log`;
  const text = fc.constantFrom(
    'a',
    'password:',
    'token',
    'é"',
    ...[...MASKED, ...KEPT, ...TOKENS].filter((one) => typeof one === 'string'),
  );
  const key = fc.oneof(
    fc.constantFrom(
      'a',
      'b',
      '1',
      '',
      'name',
      'value',
      'pin',
      'PWD',
      'tokens',
      'token=a',
      'toJSON',
      'stack',
    ),
    fc.constantFrom(...SECRET_KEYS),
    fc.string(),
  );
  const value = fc.oneof(
    text,
    fc.constantFrom(1, true, null, undefined, new Date(0), ...MASKED, ...KEPT),
    fc.array(text, { maxLength: 4 }),
  );
  const fields = fc.dictionary(key, value, { maxKeys: 3, noNullPrototype: true });
  const odd = anyValue.map((make) => ({ odd: make() }));
  const call = fc.record({
    method: fc.constantFrom('ok', 'info'),
    msg: text,
    data: fc.oneof(fields, fields, value, odd),
    change: fields,
  });
  const options = fc.constantFrom(
    undefined,
    {},
    {},
    { keys: ['a'], except: ['pin'], mask: '"' },
    { patterns: [/é/] },
  );
  fc.assert(
    fc.property(
      fields,
      fields,
      fields,
      fc.array(call, { maxLength: 4 }),
      options,
      (global, own, context, calls, settings) => {
        function work() {
          const bound = { ...own };
          setGlobalData(global);
          withContext(context, () => {
            for (const { method, msg, data, change } of [...calls, ...calls]) {
              logger('app', bound)[method](msg, data);
              if (method === 'info') Object.assign(bound, change);
            }
          });
          setGlobalData(null);
        }
        const stages = () => (settings ? [redact.secrets(settings)] : []);
        expect(directly(work, stages()[0] ?? null, path)).toBe(
          logged(
            work,
            ...stages(),
            map(() => {}),
          ),
        );
      },
    ),
  );
});
