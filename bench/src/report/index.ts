import fs from 'node:fs';
import { BENCH, type Figures } from '../measure.ts';
import { type Race, type Results, table, times, whole } from './cells.ts';
import { chart } from './chart.ts';
import { costTable, loggerRows, loggerTable, matchTable, pinoOf } from './logger.ts';
import { askingTable, exploringTable, inputsTable, viewerRows, viewerTable } from './viewer.ts';

function scaleTable({ loggerScale, viewerScale }: Results): string {
  const row = (label: string, { 1: one, 10: ten }: Record<string, Figures>): string[] => [
    label,
    times(one.ns ? (ten.ns * 10) / one.ns : ten.ms / one.ms),
    `${whole(one.MB)} MB`,
    `${whole(ten.MB)} MB`,
  ];
  return table(
    ['at ten times the size', 'time', 'peak before', 'peak'],
    [
      row('logger, flat fields, 10 million', loggerScale.flat),
      row('logger, differing keys, 5 million', loggerScale.keys),
      row('viewer, coloured, 1 GB', viewerScale.color),
      row('viewer with `--level`, 1 GB', viewerScale.level),
    ],
  );
}

export const tablesOf = (results: Results): string =>
  [
    `## Node ${results.node.slice(1)}`,
    results.service && loggerTable(results),
    results.viewing && viewerTable(results),
    results.inputs && inputsTable(results),
    results.asking && askingTable(results),
    costTable(results),
    results.loggerScale && results.viewerScale && scaleTable(results),
    results.exploring && exploringTable(results),
    results.matching && matchTable(results),
  ]
    .filter(Boolean)
    .join('\n\n');

function replaceBetweenMarks(file: string, text: string): void {
  const path = `${BENCH}../${file}`;
  const marked = /(<!-- bench -->\n).*(<!-- \/bench -->)/s;
  fs.writeFileSync(
    path,
    fs.readFileSync(path, 'utf8').replace(marked, (_, start, end) => `${start}${text}\n${end}`),
  );
}

/** Writes the tables, the chart and the README's headline from the figures in results/. */
export function writeReport(): void {
  const all = fs
    .readdirSync(`${BENCH}results`)
    .sort()
    .map((name): Results => JSON.parse(fs.readFileSync(`${BENCH}results/${name}`, 'utf8')));
  const { devDependencies } = JSON.parse(fs.readFileSync(`${BENCH}package.json`, 'utf8'));
  const peers =
    'pino pino-pretty pino-http @studio/log winston @logtape/logtape @duckdb/node-api @opentelemetry/sdk-trace-node'
      .split(' ')
      .map((name) => `${name} ${devDependencies[name]}`);
  const [main] = all;
  const intro = `On ${main.machine}. Peers: ${peers.join(', ')}, ${main.tools}.`;
  replaceBetweenMarks('docs/performance.md', [intro, ...all.map(tablesOf)].join('\n\n'));
  if (!main.service || !main.viewing) return;

  const logger = loggerRows(main).map(
    ([label, row]): Race => [label, row.emojilog.ns, 'pino', pinoOf(row).ns],
  );
  const viewer = viewerRows(main);
  const bar = ([label, ours, peer, theirs]: Race): [string, number] => [
    `${label.replaceAll('`', '')} (${/^[\w-]+/.exec(peer)})`,
    theirs / ours,
  ];
  const node = `Node ${Number.parseInt(main.node.slice(1), 10)}`;
  fs.writeFileSync(
    `${BENCH}../docs/performance.svg`,
    chart(`How many times as fast as the peer, on ${node}`, [...logger, ...viewer].map(bar)),
  );
  replaceBetweenMarks(
    'README.md',
    [
      `On a service's mix of calls, \`setup()\` with masking is ${times(bar(logger[0])[1])} as fast as pino without masking, and \`emojilog/pino\` is ${times(bar(logger[2])[1])}.`,
      `Under light load (one request per event-loop tick), \`setup()\` is ${times(bar(logger[1])[1])}.`,
      `The viewer shows pino's file ${times(bar(viewer[0])[1])} as fast as pino-pretty. All of these are on ${node}.`,
    ].join('\n'),
  );
}
