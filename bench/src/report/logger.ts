import type { Figures } from '../measure.ts';
import { type Results, table, times, whole } from './cells.ts';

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

export const pinoOf = (row: Record<string, Figures>): Figures =>
  row[Object.keys(row).find((name) => name.startsWith('pino')) as string];

export function loggerRows({
  service,
  writing = {},
}: Results): [string, Record<string, Figures>][] {
  const served: [string, Record<string, Figures>][] = [
    ['the service through `setup()`, ten requests per tick', service[10]],
    ['the same, one request per tick', service[1]],
    [
      'the service through `emojilog/pino`, ten per tick',
      { ...service[10], emojilog: service[10].adapter },
    ],
    ['the same, one per tick', { ...service[1], emojilog: service[1].adapter }],
  ];
  return [
    ...served,
    ...Object.entries(writing).map(([name, row]): (typeof served)[0] => [WRITING[name], row]),
  ];
}

export const loggerTable = (results: Results): string =>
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

export function costTable({ secrets, spans, idle, viewing, serving }: Results): string {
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
    serving &&
      row(
        'the same',
        added('emojilog'),
        'that with an async context',
        added('pino-http-context'),
        'µs',
      ),
    spans &&
      row('a span', spans.spans.span.ns, 'an entry with its fields', spans.spans.entry.ns, 'ns'),
    spans &&
      row(
        'the same',
        spans.spans.span.ns,
        "the OpenTelemetry SDK's",
        spans.spans.opentelemetry.ns,
        'ns',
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

export const matchTable = ({ matching }: Results): string =>
  table(
    ['ns a text in `match()`, with substrings', '`includes` loop', 'RegExp', 'Aho-Corasick'],
    Object.entries(matching).map(([count, row]) => [
      count,
      ...Object.values(row).map(({ ns }) => whole(ns)),
    ]),
  );
