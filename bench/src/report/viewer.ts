import type { Figures } from '../measure.ts';
import { type Race, type Results, table, times, whole } from './cells.ts';

export function viewerRows({ viewing: { color, level, where, grep, stats } }: Results): Race[] {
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

export function viewerTable(results: Results): string {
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

export function inputsTable({ inputs: { all } }: Results): string {
  const row = (label: string, ours: Figures, against: string, theirs: Figures, scale = 1) => [
    label,
    whole(ours.ms),
    `${against}: ${whole(theirs.ms)}`,
    `${((ours.ms / theirs.ms) * scale).toFixed(2)}×`,
  ];
  const byByte = (label: string, ours: Figures) =>
    row(
      `${label}, ${whole(ours.inputMB)} MB`,
      ours,
      'bare JSON, per byte',
      all.bare,
      all.bare.inputMB / ours.inputMB,
    );
  return table(
    [`ms for ${whole(all.bare.inputMB)} MB of JSON`, 'emojilog', 'against', 'the time'],
    [
      row('`--level error`', all.bare, 'jq', all.jq),
      byByte("the same in Docker's json-file", all.docker),
      byByte('with a compose prefix', all.compose),
      byByte('with a CRI prefix', all.cri),
      byByte('as a text log', all.text),
      row('with `--merge` of two files', all.merge, 'one file', all.bare),
      row('showing all with `--merge`', all.shownMerged, 'one file', all.shown),
      row('showing all with `--redact-secrets`', all.masked, 'without', all.shown),
      row('`--grep` for a word in 1% of the lines', all.grep, 'ripgrep', all.ripgrep),
      row('the same, in 9% of the lines', all.grepOften, 'ripgrep', all.ripgrepOften),
    ],
  );
}

export function askingTable({ asking: { 1: one, 10: ten } }: Results): string {
  const row = (label: string, name: string) => [
    label,
    whole(one[name].ms),
    times(one[name].ms / one.by.ms),
    ten[name] ? times(ten[name].ms / one[name].ms) : '',
    ten[name] ? `${whole(ten[name].MB)} MB` : '',
  ];
  return table(
    [
      `a question on ${whole(one.by.inputMB)} MB`,
      'ms',
      'against the first',
      'time at ten times the size',
      'peak there',
    ],
    [
      row('count and p95 by route', 'by'),
      row('the same in DuckDB, on both cores', 'duckdb'),
      row("`--by 'pattern(msg)'`", 'patterns'),
      row('`--why`', 'why'),
      row('`--fields`', 'fields'),
    ],
  );
}

export function exploringTable({ exploring: { web } }: Results): string {
  const figures = web.emojilog;
  const row = (label: string, name: string) => {
    const command = figures[`${name}Command`];
    return [
      label,
      whole(figures[name]),
      whole(command),
      command ? times(figures[name] / command) : '',
    ];
  };
  return table(
    [
      `\`--web\` on 1 GB, with a peak of ${whole(figures.MB)} MB`,
      'ms',
      'the same command',
      'the time',
    ],
    [
      row('the first entries', 'first'),
      row('all entries and fields', 'opened'),
      row('a search', 'search'),
      row('a chart', 'chart'),
      row('the sidebar', 'fields'),
    ],
  );
}
