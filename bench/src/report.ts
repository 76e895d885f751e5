import fs from 'node:fs';
import { chart } from './chart.ts';
import { BENCH, type Figures, type Section } from './measure.ts';

type Results = { node: string; machine: string; tools: string } & Record<string, Section>;
/** What was done, our time, and the peer's. */
type Race = [label: string, ours: number, peer: string, theirs: number];

const WRITING: Record<string, string> = {
  message: 'message only',
  pipe: 'message only, to a pipe',
  flat: '5 flat fields',
  bound: 'the same and 4 bound fields',
  nested: 'nested request',
  redacted: 'the same, 3 paths redacted',
  long: 'a string of 2 kB',
  wide: 'non-ASCII text',
  errors: 'errors',
  keys: 'keys that differ each time',
};

const table = (head: string[], rows: unknown[][]): string =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
const whole = (value: number | undefined): string =>
  value === undefined ? '' : Math.round(value).toLocaleString('en-US');
const times = (ratio: number): string => `${ratio.toFixed(1)}×`;
const pinoOf = (row: Record<string, Figures>): Figures =>
  row[Object.keys(row).find((name) => name.startsWith('pino')) as string];

function loggerRows({ service, writing = {} }: Results): [string, Record<string, Figures>][] {
  const served: [string, Record<string, Figures>][] = [
    ['service, ten requests a turn', service[10]],
    ['service, one request a turn', service[1]],
  ];
  return [
    ...served,
    ...Object.entries(writing).map(([name, row]): (typeof served)[0] => [WRITING[name], row]),
  ];
}

const loggerTable = (results: Results): string =>
  table(
    ['ns an entry', 'emojilog', 'pino', 'as fast', '@studio/log', 'winston', 'LogTape', 'floor'],
    loggerRows(results).map(([label, row]) => [
      label,
      whole(row.emojilog.ns),
      whole(pinoOf(row).ns),
      times(pinoOf(row).ns / row.emojilog.ns),
      ...[row.studio, row.winston, row.logtape, row.floor].map((one) => whole(one?.ns)),
    ]),
  );

function viewerRows({ viewing: { color, level, where, grep, stats } }: Results): Race[] {
  const pretty = color['pino-pretty'];
  const shown = (label: string, { ms }: Figures): Race => [label, ms, 'pino-pretty', pretty.ms];
  const bySize = (label: string, { ms, inputMB }: Figures): Race => [
    label,
    ms,
    'pino-pretty, on as many bytes',
    (pretty.ms * inputMB) / pretty.inputMB,
  ];
  return [
    shown("pino's file, coloured", color.pino),
    shown('the same, from a pipe', color.pinoPiped),
    shown('the same entries in our format', color.own),
    shown('those, from a pipe', color.ownPiped),
    bySize("Prometheus's JSON", color.json),
    bySize("Prometheus's logfmt", color.logfmt),
    ['--level warn', level.shown.ms, 'jq', level.jq.ms],
    ["--where 'ms>=400'", where.shown.ms, 'jq', where.jq.ms],
    ['--grep upstream', grep.shown.ms, 'jq', grep.jq.ms],
    ['--stats', stats.emojilog.ms, "jq's filter by level", level.jq.ms],
  ];
}

function viewerTable(results: Results): string {
  const { color, level, where, grep } = results.viewing;
  const filter = (row: Record<string, Figures>): string =>
    `with \`--raw\`: ${whole(row.emojilog.ms)}; grep: ${whole(row.grep.ms)}${row.lnav ? `; lnav: ${whole(row.lnav.ms)}` : ''}`;
  const others = [
    `lnav: ${whole(color.lnav.ms)}`,
    '',
    '',
    '',
    '',
    '',
    ...[level, where, grep].map(filter),
    '',
  ];
  return table(
    [`ms for ${whole(color.pino.inputMB)} MB`, 'emojilog', 'against', 'as fast', 'others'],
    viewerRows(results).map(([label, ours, peer, theirs], i) => [
      label.startsWith('-') ? `\`${label}\`` : label,
      whole(ours),
      `${peer}: ${whole(theirs)}`,
      times(theirs / ours),
      others[i],
    ]),
  );
}

function costTable({ secrets, idle, viewing, serving }: Results): string {
  const row = (label: string, ours: number, against: string, theirs: number, unit: string) => [
    label,
    `${Number(ours.toPrecision(3))} ${unit}`,
    `${against}: ${Number(theirs.toPrecision(3))} ${unit}`,
    `${(ours / theirs).toFixed(2)}×`,
  ];
  const added = (name: string): number => serving.http[name].cpu - serving.http.none.cpu;
  const rows = [
    serving &&
      row(
        '`requestLogger()`, in CPU time a request',
        added('emojilog'),
        'tuned pino-http',
        added('pino-http'),
        'µs',
      ),
    secrets &&
      row(
        '`redact.secrets()` on the nested request',
        secrets.secrets.secrets.ns,
        'without',
        secrets.secrets.nested.ns,
        'ns',
      ),
    idle &&
      row(
        'a call that is filtered out',
        idle.disabled.filtered.ns,
        "pino's disabled level",
        idle.disabled.pino.ns,
        'ns',
      ),
    idle &&
      row(
        'loading core and JSON format, `import`',
        idle.import.emojilog.ms,
        'pino',
        idle.import.pino.ms,
        'ms',
      ),
    idle &&
      row('the same, `require()`', idle.require.emojilog.ms, 'pino', idle.require.pino.ms, 'ms'),
    viewing &&
      row(
        'starting the viewer, with flags',
        viewing.start.emojilog.ms,
        'pino-pretty',
        viewing.start['pino-pretty'].ms,
        'ms',
      ),
  ];
  return table(['cost of', 'emojilog', 'against', 'the time'], rows.filter(Boolean));
}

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

const exploringTable = ({ exploring: { web } }: Results): string =>
  table(
    ['`--web` on 1 GB', 'first entries', 'all indexed', 'a new search', 'the same command', 'peak'],
    [
      [
        '',
        ...[
          web.emojilog.first,
          web.emojilog.indexed,
          web.emojilog.search,
          web.emojilog.command,
        ].map((ms) => `${whole(ms)} ms`),
        `${whole(web.emojilog.MB)} MB`,
      ],
    ],
  );

const matchTable = ({ matching }: Results): string =>
  table(
    ['ns a text in `match()`, with substrings', '`includes` loop', 'RegExp', 'Aho-Corasick'],
    Object.entries(matching).map(([count, row]) => [
      count,
      ...Object.values(row).map(({ ns }) => whole(ns)),
    ]),
  );

export const tablesOf = (results: Results): string =>
  [
    `## Node ${results.node.slice(1)}`,
    results.service && loggerTable(results),
    results.viewing && viewerTable(results),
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
  const peers = 'pino pino-pretty pino-http @studio/log winston @logtape/logtape'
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
    `${label} (${/^[\w-]+/.exec(peer)})`,
    theirs / ours,
  ];
  const node = `Node ${Number.parseInt(main.node.slice(1), 10)}`;
  fs.writeFileSync(
    `${BENCH}../docs/performance.svg`,
    chart(`How many times as fast as the peer, on ${node}`, [...logger, ...viewer].map(bar)),
  );
  replaceBetweenMarks(
    'README.md',
    `On a service's mix of calls, \`setup()\` with masking is ${times(bar(logger[0])[1])} as fast as pino without (${times(bar(logger[1])[1])} at one request\na turn). The viewer shows pino's file ${times(bar(viewer[0])[1])} as fast as pino-pretty. Both on ${node}.`,
  );
}
