import { expect, test } from 'vitest';
import { literalsOf } from '../../packages/query/src/select/literals.js';
import { upTo } from '../support/entries.js';
import { randomLog, randomOf } from '../support/random-logs.js';
import { cut } from '../support/random-text-logs.js';
import { compiledScanner as module } from '../support/scanner.js';
import { merged, viewed } from '../support/viewing.js';

/** `FUZZ=first,count` tries other and more seeds. */
const [FIRST_SEED, SEEDS] = (process.env.FUZZ ?? '0,2').split(',').map(Number);

const SHOW = [
  '--color',
  '--no-color',
  '-f basic --no-units --all',
  '-f json',
  '--raw',
  '--stats --color',
  '--expand --time ms',
  '--no-ts --no-ns --stack',
  '--hide a,err,name,**.b --time iso',
  '--only a,status -f json',
  '--redact a --redact error --redact msg',
  '--redact-secrets',
  '--last 3',
  '--sort',
  '-C 2 --level warn',
  '-C 1 --last 2 --grep timeout',
  '--time delta',
  '--field msg=a --field time=date',
  '--by a,level --measure count,sum(status),p95(ms),distinct(msg) -f json',
  '--by pattern(msg) --every 30d --top 5 -f json',
  '--fields -f json',
  '--why level>=warn -f json',
];
const FIND = [
  '',
  '--level warn',
  '--topic error,ok --ns app*',
  '--since 2017-03-01',
  '--where status>=500||ms<1',
  '--where !a&&msg~^a',
  '--where level>=40',
  '--where time<100',
  '--where **.b=a',
  '--where data',
  '--grep timeout',
  '--grep TIMEOUT|\\d{3}.placed -i',
  '--grep status=50 --level info',
  '--grep ab?c --invert',
  '--grep code',
  '--grep E:.a',
  '--grep 08:53:0',
];

function firstDifference(one, other) {
  if (one.bytes.equals(other.bytes)) return undefined;
  const [a, b] = [one.out.split('\n'), other.out.split('\n')];
  const at = a.findIndex((line, i) => line !== b[i]);
  return { scanned: a[at], plain: b[at] };
}

function expectSame(scanned, plain, which) {
  expect(firstDifference(scanned, plain), which).toBeUndefined();
  expect(scanned.notices, which).toEqual(plain.notices);
}

test.each(SHOW)(
  'property: the scanner gives what the plain path gives with %s',
  { timeout: 0 },
  async (show) => {
    let matched = 0;
    for (const run of upTo(SEEDS)) {
      const seed = (FIRST_SEED + run) * SHOW.length + SHOW.indexOf(show);
      const random = randomOf(seed);
      const args = `${show} ${run % 3 ? random.pick(FIND) : ''}`.trim().split(' ');
      const terminal = !random.below(4);
      const log = randomLog(seed, 400);
      const scanned = await viewed(args, cut(log, random), { module, terminal });
      const plain = await viewed(args, log, { terminal });
      expectSame(scanned, plain, `seed ${seed}: ${args.join(' ')}`);
      matched += scanned.matched;
    }
    // Or the scanner would only have been compared with itself.
    expect(matched).toBeGreaterThan(SEEDS * 20);
  },
);

test.each(['--color', '--raw', '-f json', '--redact-secrets', '--last 3'])(
  'property: so does a merge with %s',
  { timeout: 0 },
  async (show) => {
    let matched = 0;
    for (const run of upTo(SEEDS)) {
      const seed = (FIRST_SEED + run) * 100 + show.length;
      const random = randomOf(seed);
      const args = `${show} ${run % 3 ? random.pick(FIND) : ''}`.trim().split(' ');
      const logs = [randomLog(seed, 200), randomLog(seed + 50, 200)];
      const scanned = await merged(
        args,
        logs.map((log) => cut(log, random)),
        { module },
      );
      expectSame(scanned, await merged(args, logs), `seed ${seed}: ${args.join(' ')}`);
      matched += scanned.matched;
    }
    expect(matched).toBeGreaterThan(SEEDS * 5);
  },
);

test.each([
  '-f json',
  '--with-lines --raw',
  '--redact-secrets --grep timeout --color',
  '--by status,pattern(msg) --measure count,max(ms) -f json',
  '--why failed -f json',
])('property: so do requests that outlast their blocks, with %s', { timeout: 0 }, async (show) => {
  let matched = 0;
  for (const run of upTo(SEEDS * 2)) {
    const seed = (FIRST_SEED + run) * 100 + show.length;
    const random = randomOf(seed);
    const args = `--requests --field request=${random.pick(['a', 'ms', 'msg'])} ${show}`.split(' ');
    const blocks = cut(randomLog(seed, 400), random);
    const scanned = await viewed(args, blocks, { module });
    expectSame(scanned, await viewed(args, blocks), `seed ${seed}: ${args.join(' ')}`);
    matched += scanned.matched;
  }
  expect(matched).toBeGreaterThan(SEEDS * 20);
});

test('numbers that are equally common are listed in the same order on both paths', async () => {
  const log = ['123456789012', '-1', '7'].map((n) => `{"msg":"a","n":${n}}\n`).join('');
  const args = ['--fields', '-f', 'json'];
  const { out } = await viewed(args, log.repeat(20), { module });
  expect(out).toMatch(/"value":-1,.*"value":7,.*"value":123456789012,/);
  expect(out).toBe((await viewed(args, log.repeat(20))).out);
});

test('a message without quotes may be an entry too', async () => {
  const line = (msg) => `ts=2017-02-09T08:55:13Z level=error msg=${msg}\n`;
  const log = line('a').repeat(20) + line('{}');
  expect((await viewed([], log, { module })).out).toBe((await viewed([], log)).out);
});

test('a block may end after any line, and a line at any byte of a load', async () => {
  const lines = upTo(70).map(
    (i) =>
      `{"level":30,"time":1486630378584,"k":"${'é\\"x'.repeat(i % 3)}${'x'.repeat(i)}","n":${'1'.repeat(i + 1)}}\n`,
  );
  const { out } = await viewed([], lines.join(''));
  for (const at of upTo(lines.length)) {
    const scanned = await viewed([], [lines.slice(0, at).join(''), lines.slice(at).join('')], {
      module,
    });
    expect(scanned.out).toBe(out);
    expect(scanned.matched).toBeGreaterThan(60);
  }
});

test('property: whatever a pattern matches has one of its literals', () => {
  const { pick, below } = randomOf(1);
  const tokens =
    String.raw`a b ab ba abb ? * + | (a|b) (?:ab)? [ab] [^a] . \d \b \- - {2} {0,1} ^ $ \x61 \u0062 (?!a) \| \1`.split(
      ' ',
    );
  let tried = 0;
  for (let run = 0; run < 20_000; run++) {
    const source = upTo(1 + below(6))
      .map(() => pick(tokens))
      .join('');
    let pattern;
    try {
      pattern = new RegExp(source);
    } catch {
      continue;
    }
    const literals = literalsOf([pattern]);
    for (const _ of literals ? upTo(20) : []) {
      const text = upTo(below(9))
        .map(() => pick([...'aabb1-| ']))
        .join('');
      if (!pattern.test(text)) continue;
      tried++;
      if (!literals.some((literal) => text.includes(literal)))
        expect.fail(`${pattern} matches "${text}", and ${literals} does not`);
    }
  }
  expect(tried).toBeGreaterThan(1000);
});
