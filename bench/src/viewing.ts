import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { type Figures, inTurns, OUT, QUICK, run, SCRATCH, type Section } from './measure.ts';

export const OURS = 'node ../dist/cli/main.js';
const PRETTY = 'node node_modules/pino-pretty/bin.js -c -S';
const LNAV = `HOME="${SCRATCH}" XDG_CONFIG_HOME="${SCRATCH}" lnav -n`;
/** Entries in about 100 MB, or a third of that. */
export const COUNT = QUICK ? 120_000 : 360_000;
const PROMETHEUS_COUNT = QUICK ? 160_000 : 480_000;

export async function sample(dialect: string, count: number): Promise<string> {
  const path = `${SCRATCH}/${dialect}-${count}.log`;
  if (!fs.existsSync(path)) await run(`node dist/sample.js ${dialect} ${count} > "${path}"`);
  return path;
}

export const linesWith = (pattern: string, file: string): number =>
  Number(execFileSync('grep', ['-cE', '--', pattern, file]));

/** The whole process is timed. Its output must have so many lines with this pattern. */
export async function view(line: string, pattern: string, count: number): Promise<Figures> {
  const { spawned, closed, kB = 0 } = await run(`${line} > "$OUT"`);
  if (count) assert.equal(linesWith(pattern, OUT), count, line);
  return { ms: (closed - spawned) / 1e6, MB: kB / 1024 };
}

const race = (lines: Record<string, string>, pattern: string, count: number, runs?: number) =>
  inTurns(Object.keys(lines), (name) => view(lines[name], pattern, count), runs);

async function showing(): Promise<Section[string]> {
  const files = {
    pino: await sample('pino', COUNT),
    own: await sample('emojilog', COUNT),
    json: await sample('prometheus-json', PROMETHEUS_COUNT),
    logfmt: await sample('prometheus-logfmt', PROMETHEUS_COUNT),
  };
  const service = (file: string, line: string) => ({
    file,
    line,
    pattern: '[0-9a-f]{8}-[0-9a-f]{4}-4',
    count: COUNT,
  });
  const prometheus = (file: string) => ({
    file,
    line: `${OURS} --color "${file}"`,
    pattern: '\\.go:',
    count: PROMETHEUS_COUNT,
  });
  const rows: Record<string, ReturnType<typeof service>> = {
    pino: service(files.pino, `${OURS} --color "${files.pino}"`),
    pinoPiped: service(files.pino, `cat "${files.pino}" | ${OURS} --color`),
    own: service(files.own, `${OURS} --color "${files.own}"`),
    ownPiped: service(files.own, `cat "${files.own}" | ${OURS} --color`),
    json: prometheus(files.json),
    logfmt: prometheus(files.logfmt),
    'pino-pretty': service(files.pino, `${PRETTY} < "${files.pino}"`),
    lnav: service(files.pino, `${LNAV} "${files.pino}"`),
  };
  return inTurns(Object.keys(rows), async (name) => {
    const { file, line, pattern, count } = rows[name];
    return { ...(await view(line, pattern, count)), inputMB: fs.statSync(file).size / 1e6 };
  });
}

export async function viewing(): Promise<Section> {
  const file = await sample('pino', COUNT);
  const filter = (flags: string, jq: string, grep: string, more = {}) =>
    race(
      {
        emojilog: `${OURS} --raw ${flags} "${file}"`,
        shown: `${OURS} --color ${flags} "${file}"`,
        jq: `jq -c 'select(${jq})' "${file}"`,
        grep: `grep -E '${grep}' "${file}"`,
        ...more,
      },
      '[0-9a-f]{8}-[0-9a-f]{4}-4',
      linesWith(grep, file),
    );
  return {
    color: await showing(),
    level: await filter('--level warn', '.level >= 40', '"level":[45]0'),
    where: await filter("--where 'ms>=400'", '.ms >= 400', '"ms":(4[0-9]{2}|[0-9]{4})[.,}]'),
    grep: await filter('--grep upstream', '.msg | contains("upstream")', 'upstream', {
      lnav: `${LNAV} -c ':filter-in upstream' "${file}"`,
    }),
    stats: await race(
      { emojilog: `${OURS} --stats "${file}"` },
      `^${COUNT.toLocaleString('en-US')} entries`,
      1,
    ),
    start: await race(
      {
        emojilog: `${OURS} --level warn -f basic < /dev/null`,
        'pino-pretty': 'node node_modules/pino-pretty/bin.js -L warn -S < /dev/null',
      },
      '',
      0,
      21,
    ),
  };
}

export async function viewerScale(): Promise<Section> {
  const scale = (flags: string, share: number) =>
    inTurns(
      ['1', '10'],
      async (times) => {
        const count = COUNT * Number(times);
        const line = `node --import ./dist/peak.js ../dist/cli/main.js ${flags} "${await sample('pino', count)}"`;
        return view(line, 'request_id', count * share);
      },
      3,
    );
  return { color: await scale('--color', 1), level: await scale('--color --level warn', 0.012) };
}
