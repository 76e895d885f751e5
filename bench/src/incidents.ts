// npm run --prefix bench incidents -- FOLDER [set …]: scores the viewer on three public sets of labelled incidents.
// docs/diagnose.md says what the folder has to hold.
import fs from 'node:fs';
import { Readable } from 'node:stream';
import { gunzipSync } from 'node:zlib';
import { ask } from 'emojilog/read';

const [folder, ...named] = process.argv.slice(2);
const MOST_VIEWERS = 200_000;
const FIRST_ROWS = 10;

const linesOf = (path: string): string[] =>
  gunzipSync(fs.readFileSync(path))
    .toString()
    .split(/\r\n?|\n/);

// biome-ignore lint/suspicious/noExplicitAny: each set has labels of its own
type Label = Record<string, any>;
/** Gives whether the answer is right, and what it was. */
type Scorer = (dir: string, label: Label) => Promise<[isRight: boolean, answer: string]>;

const shop: Scorer = async (dir, { log, good, service, kind }) => {
  const { rows } = await ask(`${dir}/${log}`, { diagnose: true, diff: `${dir}/${good}` });
  return [rows[0]?.component === service, `${kind} in ${service}: ${rows[0]?.component}`];
};

/** One entry for each viewer, thinned at random. */
function viewersIn(path: string): string[] {
  const [head, ...rows] = linesOf(path)
    .filter(Boolean)
    .map((line) => line.trim().split(','));
  const cells = rows.map((row) => Object.fromEntries(head.map((name, i) => [name, row[i]])));
  const share = Math.min(1, MOST_VIEWERS / cells.reduce((sum, { cnt }) => sum + Number(cnt), 0));
  let seed = 1;
  const random = (): number => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647;
  };
  return cells.flatMap(({ min, value, cnt, ...attributes }) => {
    const names = Object.fromEntries(
      Object.entries(attributes).map(([key, one]) => [key, `${key}-${one}`]),
    );
    const line = (stalled: boolean): string =>
      `${JSON.stringify({ time: Number(min) * 1000, ...names, stalled })}\n`;
    return Array.from({ length: Number(cnt) }, (_, i) => i)
      .filter(() => random() < share)
      .map((i) => line(i < Number(value)));
  });
}

const video: Scorer = async (dir, { file, alarm, causes }) => {
  const why = `stalled=true and ts>=${new Date(alarm * 1000).toISOString()}`;
  const { rows } = await ask(Readable.from([viewersIn(`${dir}/${file}`).join('')]), { why });
  const tests = `${rows[0]?.where}`
    .split(' and ')
    .filter((test) => !test.startsWith('ts'))
    .sort()
    .join();
  const testsOf = (cause: Label): string =>
    Object.entries(cause)
      .map(([key, one]) => `${key}=${key}-${one}`)
      .sort()
      .join();
  return [causes.map(testsOf).includes(tests), `${causes.map(testsOf).join(' or ')}: ${tests}`];
};

const builds: Scorer = async (dir, { name, error_lines }) => {
  const { rows } = await ask(`${dir}/${name}.fail.log.gz`, { diff: `${dir}/${name}.pass.log.gz` });
  const lines = linesOf(`${dir}/${name}.fail.log.gz`).map((line) =>
    line.replace(/\x1b\[[\d;]*m/g, ''),
  );
  const labelled = (error_lines as string[]).flatMap((range) => {
    const [from, to = from] = range.split('-').map(Number);
    return lines.slice(from - 1, to);
  });
  const place = rows.findIndex(({ example }) =>
    labelled.some((line) => line.includes(`${example}`.trim()) && `${example}`.trim()),
  );
  return [place >= 0 && place < FIRST_ROWS, `${name}: row ${place + 1}`];
};

for (const [set, score] of Object.entries({ shop, video, builds })) {
  if (named.length && !named.includes(set)) continue;
  const labels = fs.readFileSync(`${folder}/${set}/labels.ndjson`, 'utf8').trim().split('\n');
  let right = 0;
  for (const label of labels) {
    const [isRight, answer] = await score(`${folder}/${set}`, JSON.parse(label));
    if (isRight) right++;
    else console.log(`  missed ${answer}`);
  }
  console.log(`${set}: ${right} of ${labels.length}`);
}
