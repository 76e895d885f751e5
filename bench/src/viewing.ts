// The viewer as a whole process, showing and filtering.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { OUT, type Race, run, SCRATCH } from './measure.ts';

export const OURS = 'node --import ./dist/peak.js ../dist/cli/main.js';
/** Entries in about 100 MB. */
export const COUNT = 360_000;
const HAS_ID = '[0-9a-f]{8}-[0-9a-f]{4}-4';

/** The file that one of the programs writes. It is made once. */
export async function generated(program: string): Promise<string> {
  const path = `${SCRATCH}/${program.replace(/\W+/g, '-')}.log`;
  if (!fs.existsSync(path)) await run(`node dist/${program} > "${path}"`);
  return path;
}

const linesWith = (pattern: string, file: string): number =>
  Number(execFileSync('grep', ['-cE', '--', pattern, file]));

/** Times a command, whose output must have so many lines with this pattern. */
export const timing = (line: string, pattern: string, count: number, factor = 1) =>
  async function once() {
    const { spawned, closed, kB = 0 } = await run(`${line} > "$OUT"`);
    assert.equal(linesWith(pattern, OUT), count, line);
    return { cost: ((closed - spawned) / 1e6) * factor, MB: kB / 1024 };
  };

export async function viewing(): Promise<Race[]> {
  const file = await generated(`sample.js pino ${COUNT}`);
  const large = await generated(`sample.js pino ${COUNT * 10}`);
  fs.appendFileSync(large, '{"level":30,"msg":"zebrafish"}\n');
  const race = (
    label: string,
    flags: string,
    peer: string,
    theirs: string,
    count: number,
  ): Race => ({
    label,
    peer,
    unit: 'ms',
    pairs: 5,
    ours: timing(`${OURS} ${flags} "${file}"`, HAS_ID, count),
    theirs: timing(`${theirs} < "${file}"`, HAS_ID, count),
  });
  return [
    {
      ...race(
        "showing 100 MB of pino's lines",
        '--color',
        'pino-pretty',
        'node node_modules/pino-pretty/bin.js -c -S',
        COUNT,
      ),
      pairs: 3,
    },
    race(
      '`--level warn` on them',
      '--raw --level warn',
      'jq',
      "jq -c 'select(.level >= 40)'",
      linesWith('"level":[45]0', file),
    ),
    race(
      '`--grep` for a word in 9% of them',
      '--raw --grep upstream',
      'ripgrep',
      'rg upstream',
      linesWith('upstream', file),
    ),
    {
      label: '`--grep` for a rare word in 1 GB',
      peer: 'ripgrep',
      unit: 'ms',
      ours: timing(`${OURS} --grep zebrafish "${large}"`, 'zebrafish', 1),
      theirs: timing(`rg zebrafish "${large}"`, 'zebrafish', 1),
    },
  ];
}
