import fs from 'node:fs';
import { chart } from './chart.ts';
import { BENCH, type Figures, type Section } from './measure.ts';

type Results = { node: string; machine: string; jq: string } & Record<string, Section>;

/** Each row of writing, with how many times as fast as pino it is to be. */
const WRITING: Record<string, [label: string, target: number]> = {
  message: ['message only, to a file', 4],
  pipe: ['message only, to a stdout pipe', 4],
  flat: ['5 flat fields', 3],
  bound: ['the same and 4 bound fields', 3],
  nested: ['nested request', 2],
  redacted: ['the same, 3 paths redacted', 2],
  long: ['a string of 2 kB', 1],
  wide: ['non-ASCII text', 1],
  errors: ['errors', 1],
  keys: ['keys that differ each time', 1],
};

const table = (head: string[], rows: unknown[][]): string =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
const whole = (value: number | undefined): string =>
  value === undefined ? '' : Math.round(value).toLocaleString('en-US');
const pinoOf = (row: Record<string, Figures>): [string, Figures] =>
  Object.entries(row).find(([name]) => name.startsWith('pino')) as [string, Figures];
const verdict = (ratio: number, sign: '≥' | '≤', target: number): string[] => [
  `${ratio.toFixed(2)}×`,
  `${sign} ${target}×${(sign === '≥' ? ratio >= target : ratio <= target) ? '' : ' **missed**'}`,
];

function writingTable({ writing }: Results): string {
  return table(
    [
      'ns an entry',
      'emojilog',
      'pino',
      'as fast',
      'target',
      '@studio/log',
      'winston',
      'LogTape',
      'floor',
      'peak MB: ours, pino',
      "pino's mode",
    ],
    Object.entries(WRITING).map(([name, [label, target]]) => {
      const { emojilog, studio, winston, logtape, floor } = writing[name];
      const [mode, pino] = pinoOf(writing[name]);
      const others = [studio, winston, logtape, floor].map((one) => whole(one?.ns));
      return [
        label,
        whole(emojilog.ns),
        whole(pino.ns),
        ...verdict(pino.ns / emojilog.ns, '≥', target),
        ...others,
        `${whole(emojilog.MB)}, ${whole(pino.MB)}`,
        mode.slice(5),
      ];
    }),
  );
}

function costTable({
  secrets: { secrets },
  idle,
  viewing: { start },
  serving: { http },
}: Results): string {
  const row = (
    label: string,
    ours: number,
    against: string,
    theirs: number,
    unit: string,
    target: number,
  ): string[] => [
    label,
    `${Number(ours.toPrecision(3))} ${unit}`,
    `${against}: ${Number(theirs.toPrecision(3))} ${unit}`,
    ...verdict(ours / theirs, '≤', target),
  ];
  const { unset, filtered, pino } = idle.disabled;
  const allocated = ({ bytesPerCall, collections }: Figures): string =>
    `${bytesPerCall.toFixed(2)} bytes a call, ${collections} collections`;
  const added = (name: string): number => 1e6 / http[name].perSecond - 1e6 / http.none.perSecond;
  const costs = table(
    ['cost of', 'emojilog', 'against', 'the time', 'target'],
    [
      row(
        '`redact.secrets()` on the nested request',
        secrets.secrets.ns,
        'without',
        secrets.nested.ns,
        'ns',
        2,
      ),
      row(
        `a call with no output (${allocated(unset)})`,
        unset.ns,
        "pino's disabled level",
        pino.ns,
        'ns',
        1.5,
      ),
      row(
        `a call that is filtered out (${allocated(filtered)})`,
        filtered.ns,
        'the same',
        pino.ns,
        'ns',
        1.5,
      ),
      row(
        'loading core and JSON format, `import`',
        idle.import.emojilog.ms,
        'pino',
        idle.import.pino.ms,
        'ms',
        0.5,
      ),
      row(
        'the same, `require()`',
        idle.require.emojilog.ms,
        'pino',
        idle.require.pino.ms,
        'ms',
        0.5,
      ),
      row(
        'starting the viewer on empty input',
        start.emojilog.ms,
        'pino-pretty',
        start['pino-pretty'].ms,
        'ms',
        1,
      ),
      row(
        '`requestLogger()`, added to each request',
        added('emojilog'),
        'pino-http',
        added('pino-http'),
        'µs',
        0.5,
      ),
    ],
  );
  const names = ['none', 'floor', 'emojilog', 'pino-http', 'pino-http-default'];
  const served = table(
    ['server with', 'no logging', 'floor', 'emojilog', 'pino-http', 'pino-http, default settings'],
    [
      ['requests a second', ...names.map((name) => whole(http[name].perSecond))],
      ['µs of its CPU a request', ...names.map((name) => http[name].cpu.toFixed(1))],
    ],
  );
  return `${costs}\n\n${served}`;
}

function viewerRows({
  viewing: { color, topic },
}: Results): [label: string, ours: number, peer: string, theirs: number, target?: number][] {
  const pretty = ['pino-pretty', color['pino-pretty'].ms] as const;
  return [
    ['coloured, from a pipe', color.stdin.ms, ...pretty, 4],
    ['coloured, from a file', color.file.ms, ...pretty, 6],
    ["pino's own file, from a pipe", color.foreign.ms, ...pretty],
    ['with --where, from a file', color.plain.ms, ...pretty],
    ['--topic keeping a sixth', topic.emojilog.ms, 'jq', topic.jq.ms, 5],
  ];
}

function viewerTable(results: Results): string {
  return table(
    ['viewer, 300,000 entries', 'emojilog', 'against', 'as fast', 'target'],
    viewerRows(results).map(([label, ours, peer, theirs, target]) => {
      const [ratio, wanted] = verdict(theirs / ours, '≥', target ?? 0);
      return [
        label,
        `${whole(ours)} ms`,
        `${peer}: ${whole(theirs)} ms`,
        ratio,
        target ? wanted : '',
      ];
    }),
  );
}

function scaleTable({ loggerScale, viewerScale }: Results): string {
  const row = (
    label: string,
    { 1: one, 10: ten }: Record<string, Figures>,
    limit: number,
  ): string[] => [
    label,
    `${(one.ns ? (ten.ns * 10) / one.ns : ten.ms / one.ms).toFixed(1)}×`,
    `${whole(one.MB)} MB`,
    `${whole(ten.MB)} MB`,
    `${limit} MB${ten.MB < limit ? '' : ' **missed**'}`,
  ];
  return table(
    ['at ten times the size', 'time', 'peak before', 'peak', 'limit'],
    [
      row('logger, flat fields, 10 million', loggerScale.flat, 80),
      row('logger, differing keys, 5 million', loggerScale.keys, 80),
      row('viewer, coloured, 3 million', viewerScale.color, 200),
      row('viewer with `--where`, 3 million', viewerScale.plain, 200),
    ],
  );
}

function matchTable({ matching }: Results): string {
  return table(
    ['ns a text in `match()`, with substrings', '`includes` loop', 'RegExp', 'Aho-Corasick'],
    Object.entries(matching).map(([count, row]) => [
      count,
      ...Object.values(row).map(({ ns }) => whole(ns)),
    ]),
  );
}

function replaceBetweenMarks(file: string, text: string): void {
  const path = `${BENCH}../${file}`;
  fs.writeFileSync(
    path,
    fs
      .readFileSync(path, 'utf8')
      .replace(
        /(<!-- bench -->\n).*(<!-- \/bench -->)/s,
        (_, start, end) => `${start}${text}\n${end}`,
      ),
  );
}

/** Writes the tables, the chart and the README's headline from the figures in results/. */
export function writeReport(): void {
  const all = fs
    .readdirSync(`${BENCH}results`)
    .sort()
    .map((name): Results => JSON.parse(fs.readFileSync(`${BENCH}results/${name}`, 'utf8')));
  const { devDependencies } = JSON.parse(fs.readFileSync(`${BENCH}package.json`, 'utf8'));
  const peers = [
    'pino',
    'pino-pretty',
    'pino-http',
    '@studio/log',
    'winston',
    '@logtape/logtape',
  ].map((name) => `${name} ${devDependencies[name]}`);
  const pages = all.map((results) =>
    [
      `## Node ${results.node.slice(1)}`,
      `On ${results.machine}.`,
      results.writing && writingTable(results),
      results.viewing && viewerTable(results),
      results.secrets && results.idle && results.viewing && results.serving && costTable(results),
      results.loggerScale && results.viewerScale && scaleTable(results),
      results.matching && matchTable(results),
    ]
      .filter(Boolean)
      .join('\n\n'),
  );
  const [main] = all;
  replaceBetweenMarks(
    'docs/performance.md',
    `Peers: ${peers.join(', ')}, ${main.jq}.\n\n${pages.join('\n\n')}`,
  );
  if (!main.writing || !main.viewing) return;

  const times = (name: string): number =>
    pinoOf(main.writing[name])[1].ns / main.writing[name].emojilog.ns;
  const viewer = viewerRows(main).map(([label, ours, peer, theirs]): [string, number] => [
    `${label} (${peer})`,
    theirs / ours,
  ]);
  const logger = Object.entries(WRITING).map(([name, [label]]): [string, number] => [
    `${label} (pino)`,
    times(name),
  ]);
  const node = `Node ${Number.parseInt(main.node.slice(1), 10)}`;
  fs.writeFileSync(
    `${BENCH}../docs/performance.svg`,
    chart(`How many times as fast as the peer, on ${node}`, [...logger, ...viewer]),
  );
  replaceBetweenMarks(
    'README.md',
    `On ${node}, the logger is ${times('message').toFixed(1)}× as fast as pino for a bare message and ${times('nested').toFixed(1)}× for a nested request.\nThe viewer is ${viewer[1][1].toFixed(1)}× as fast as pino-pretty on a file.`,
  );
}
