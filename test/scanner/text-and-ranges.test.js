import fs from 'node:fs';
import { expect, test } from 'vitest';
import { upTo } from '../support/entries.js';
import { folder } from '../support/process.js';
import { randomOf } from '../support/random-logs.js';
import { cut, KINDS, OWN_LAYOUT, randomTextLog } from '../support/random-text-logs.js';
import { compiledScanner as module } from '../support/scanner.js';
import { viewed, viewedFiles } from '../support/viewing.js';

/** `FUZZ=first,count` tries other and more seeds. */
const [FIRST_SEED, SEEDS] = (process.env.FUZZ ?? '0,1').split(',').map(Number);

const COMMANDS = [
  '-f json --where ts',
  '-f json --where msg~1',
  '--raw --level error',
  '--redact-secrets --level info',
  '--hide user,ip -f json --where status',
  '--grep zebra',
  '--where user=shop.example -f json',
  '--by level,ns,thread,pid,host,status,route,user,ip --measure count,sum(ms),sum(bytes),min(ts) -f json',
  '--by pattern(msg),text,user_agent,extra,upstream_addr,forwarded_for --measure count,max(request_time) -f json',
  '--redact-secrets --by pattern(msg) -f json',
];

const runs = (kind) =>
  upTo(SEEDS).flatMap((run) =>
    COMMANDS.map((command, i) => {
      const seed = (FIRST_SEED + run) * COMMANDS.length + i;
      const args = [...command.split(' '), ...(kind === 'own' ? ['--layout', OWN_LAYOUT] : [])];
      return { seed, args, log: randomTextLog(kind, seed, 400), name: `seed ${seed}: ${command}` };
    }),
  );

const said = ({ out, notices }) => ({ lines: out.split('\n'), notices });

test.each(Object.keys(KINDS))(
  'property: the scanner reads %s as the plain path does',
  { timeout: 0 },
  async (kind) => {
    let matched = 0;
    for (const { seed, args, log, name } of runs(kind)) {
      const scanned = await viewed(args, cut(log, randomOf(seed)), { module });
      expect(said(scanned), name).toEqual(said(await viewed(args, log)));
      matched += scanned.matched;
    }
    // Or the scanner would only have been compared with itself.
    expect(matched).toBeGreaterThan(SEEDS * 400);
  },
);

test.each(Object.keys(KINDS))(
  'property: %s in ranges give what they give in one go',
  { timeout: 0 },
  async (kind) => {
    const files = [`${folder()}/a.log`, `${folder()}/b.log`];
    for (const { seed, args, log, name } of runs(kind)) {
      for (const file of files) fs.writeFileSync(file, log);
      const rangeSize = 2000 + randomOf(seed).below(8000);
      const ranged = await viewedFiles(args, files, { module, rangeSize });
      expect(said(ranged), name).toEqual(said(await viewedFiles(args, files)));
    }
  },
);

test('a search for a word does not read the blocks that lack it, but finds it in a stack and behind an escape', async () => {
  const routine = '{"level":30,"msg":"routine"}\n'.repeat(100);
  const blocks = [
    routine,
    routine,
    `${routine}{"level":50,"msg":"failed"}\n`,
    `    at zebra (a.js:1)\n${routine}`,
    routine,
    `${routine}{"msg":"z\\u0065bra"}\n`,
  ];
  const { out, matched } = await viewed(['--grep', 'zebra', '--no-color'], blocks, { module });
  expect(out).toBe('🚨 failed\n    at zebra (a.js:1)\nzebra\n');
  expect(matched).toBeLessThan(310);
});
