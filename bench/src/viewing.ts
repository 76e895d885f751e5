import assert from 'node:assert/strict';
import { checkOutput, type Figures, inTurns, run, SCRATCH, type Section } from './measure.ts';

const COUNT = 300_000;
const OURS = 'node ../dist/cli/main.js';
const PRETTY = 'node node_modules/pino-pretty/bin.js -c -S';

async function sample(dialect: string, count = COUNT): Promise<string> {
  const path = `${SCRATCH}/${dialect}-${count}`;
  await run(`node programs/sample.js ${dialect} ${count} "${path}"`);
  return `"${path}"`;
}

/** The whole process is timed. Each line must show the number of the entry that belongs there. */
async function view(
  line: string,
  count: number,
  numberOf = (index: number) => index,
): Promise<Figures> {
  const { spawned, closed, kB = 0 } = await run(`${line} > "$OUT"`);
  checkOutput(count, (text, index) =>
    assert.match(
      text.replace(/\x1b\[[\d;]*m/g, ''),
      new RegExp(`\\bn"?[=:]${numberOf(index)}\\b.*buyer`),
    ),
  );
  return { ms: (closed - spawned) / 1e6, MB: kB / 1024 };
}

export async function viewing(): Promise<Section> {
  const [own, pino] = [await sample('emojilog'), await sample('pino')];
  const race = (
    lines: Record<string, string>,
    count: number,
    numberOf?: (index: number) => number,
    runs?: number,
  ) => inTurns(Object.keys(lines), (name) => view(lines[name], count, numberOf), runs);
  return {
    color: await race(
      {
        stdin: `cat ${own} | ${OURS} --color`,
        file: `${OURS} --color ${own}`,
        foreign: `cat ${pino} | ${OURS} --color`,
        plain: `${OURS} --color --where n ${own}`,
        'pino-pretty': `${PRETTY} < ${pino}`,
      },
      COUNT,
    ),
    topic: await race(
      {
        emojilog: `${OURS} --topic fetch -f json ${own}`,
        jq: `jq -c 'select(.topic == "fetch")' ${own}`,
      },
      COUNT / 6,
      (index) => index * 6 + 1,
      9,
    ),
    start: await race(
      {
        emojilog: `${OURS} < /dev/null`,
        'pino-pretty': 'node node_modules/pino-pretty/bin.js < /dev/null',
      },
      0,
      undefined,
      21,
    ),
  };
}

export async function viewerScale(): Promise<Section> {
  const files: Record<string, string> = {
    1: await sample('emojilog'),
    10: await sample('emojilog', COUNT * 10),
  };
  const scale = (flags: string) =>
    inTurns(['1', '10'], (times) =>
      view(
        `node -r ./programs/peak.cjs ../dist/cli/main.js ${flags} ${files[times]}`,
        COUNT * Number(times),
      ),
    );
  return { color: await scale('--color'), plain: await scale('--color --where n') };
}
