// Scores the reading of text logs, and the message patterns, against Loghub's labels:
// tsx src/loghub.ts <a folder with NAME_2k.log and NAME_2k.log_structured.csv>
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { DuckDBInstance } from '@duckdb/node-api';
import { BENCH } from './measure.ts';

type Row = Record<string, string>;

const folder = process.argv[2];
const database = await (await DuckDBInstance.create()).connect();
const emojilog = (args: string[], input = '') =>
  execFileSync(process.execPath, [`${BENCH}../dist/cli/main.js`, '-f', 'json', ...args], {
    input,
    maxBuffer: Infinity,
    stdio: 'pipe',
  })
    .toString()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** The share of lines whose pattern has exactly the lines of their labelled group. */
function groupingAccuracy(labels: Row[]): number {
  const input = labels
    .map(({ Content, EventId }) => `${JSON.stringify({ msg: Content, event: EventId })}\n`)
    .join('');
  const rows = emojilog(['--by', 'pattern(msg),event'], input);
  const isAlone = (row: Row, key: string): boolean =>
    rows.filter((other) => other[key] === row[key]).length === 1;
  const right = rows.filter((row) => isAlone(row, 'event') && isAlone(row, 'pattern(msg)'));
  return right.reduce((sum, { count }) => sum + count, 0) / labels.length;
}

const scores: Record<string, Record<string, number>> = {};
for (const name of fs.readdirSync(folder).filter((file) => file.endsWith('.log'))) {
  const read = await database.runAndReadAll('from read_csv($1, all_varchar = true)', [
    `${folder}/${name}_structured.csv`,
  ]);
  const labels = read.getRowObjects() as Row[];
  const entries = emojilog([`${folder}/${name}`]);
  const share = (isRight: (entry: (typeof entries)[number], label: Row) => unknown): number =>
    labels.filter((label, i) => entries[i] && isRight(entries[i], label)).length / labels.length;
  scores[name] = {
    'has a time': share(({ ts }) => ts),
    'has a level': share(({ level }) => level),
    text: share(({ data }, { Content }) => data?.text === Content?.trim()),
    patterns: groupingAccuracy(labels),
  };
}
console.table(scores);
const all = Object.values(scores);
console.log('mean of patterns:', all.reduce((sum, one) => sum + one.patterns, 0) / all.length);
