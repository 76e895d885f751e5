import { dateAndTime, timeFormatter } from '@emojilog/format/internal';
import { escapeText, hasFields, isTime, LEVELS, showDuration } from '@emojilog/log/internal';
import {
  durationAt,
  durationKeys,
  Field,
  nameOf,
  Selection,
  Selector,
  testOf,
} from '@emojilog/query';
import {
  eachValue,
  type Item,
  Reader,
  rankOf,
  textOf,
  textOrJson,
  timeOf,
  withoutColor,
} from '@emojilog/reader';
import { severity } from '@emojilog/topics';
import { type Detail, REQUEST_FIELDS, type Row, type Value } from '../protocol.js';
import { readLines } from './store.js';
import type { Task } from './task.js';

const FIRST_READ = 4 << 10;
const LONGEST_ROW = 3000;
const LONGEST_DETAIL = 200_000;
const MOST_FIELDS = 1000;
const MOST_STACK_LINES = 2000;

/** An entry, or a plain line, and the lines of its stack. */
export type Stacked = [Item, ...Item[]];

const cut = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most)}… (cut)` : text;
const showLines = (text: string): string =>
  cut(text, LONGEST_DETAIL)
    .split(/\r?\n/)
    .map((line) => line.split('\t').map(escapeText).join('\t'))
    .join('\n');

export const clickable = (name: string | undefined, value: unknown): Value => ({
  text: showLines(textOrJson(value)),
  test: testOf(name, value),
});

/** The matches among the items that start at a place. */
export function groupsAt({ lines, options, filters }: Task, at: number): Stacked[] {
  const groups: Stacked[] = [];
  let isPast = false;
  const selector = new Selector(new Selection(filters), 0, (items) => {
    for (const item of items) {
      if (item.continues) groups.at(-1)?.push(item);
      else groups.push([item]);
    }
  });
  const reader = new Reader(options, (item) => {
    isPast ||=
      (item.at !== at && !item.continues) ||
      (reader.lineCount > MOST_STACK_LINES && item.continues === true);
    if (!isPast) selector.add(item);
  });
  reader.position = at;
  let open: Buffer = Buffer.alloc(0);
  for (
    let size = FIRST_READ;
    !isPast && open.length <= options.maxLine;
    size = Math.min(size * 2, 16 << 20)
  ) {
    const chunk = readLines(lines, reader.position + open.length, Buffer.allocUnsafe(size));
    open = Buffer.concat([open, chunk]);
    const end = chunk.length ? open.lastIndexOf('\n') + 1 : open.length;
    for (let start = 0; start < end && !isPast; ) start = reader.readLine(open, start);
    open = open.subarray(end);
    if (!chunk.length) break;
  }
  reader.end();
  return groups;
}

export function rowOf(
  [head, ...stack]: Stacked,
  render: (item: Item) => string,
  edit: (item: Item) => void,
): Omit<Row, 'index'> {
  const item = { ...head, text: withoutColor(head.text), entry: head.entry && { ...head.entry } };
  edit(item);
  const more = stack.length
    ? ` \x1b[2m+${stack.length} ${stack.length > 1 ? 'lines' : 'line'}\x1b[22m`
    : '';
  const line = (shown: Item): string =>
    render(shown)
      .trimEnd()
      .replace(/\n\s*|(?<=⚠️|⏱) {2}/g, ' ')
      .slice(0, LONGEST_ROW)
      .replace(/\x1b[^m]*$/, '');
  const [ms] = durationKeys((head.entry ?? head.facts)?.data).flatMap(
    (key) => durationAt(head, key)?.ms ?? [],
  );
  return {
    text: line(item) + more,
    brief: line({
      ...item,
      entry: item.entry && { ...item.entry, ts: undefined, data: undefined },
    }),
    level: LEVELS[rankOf(head) ?? -1],
    ts: timeOf(head),
    duration: ms === undefined ? undefined : { ms, text: showDuration(ms) },
  };
}

export function detailOf([head, ...lines]: Stacked, utc: boolean): Detail {
  const { ns, topic, level, msg, data, stack, cause } = head.entry ?? head.facts ?? {};
  const fields: Detail['fields'] = [];
  const time = timeOf(head);
  if (isTime(time))
    fields.push({
      name: 'time',
      text: `${dateAndTime(time, utc).slice(0, -8)}${timeFormatter('ms', utc)(time)}`,
    });
  if (head.source !== undefined) fields.push({ name: 'file', text: escapeText(head.source) });
  for (const [name, value] of Object.entries({
    level: level ?? (topic && severity({ topic })),
    topic,
    ns,
    msg,
  }))
    if (value !== undefined && value !== '') fields.push({ name, ...clickable(name, value) });
  if (data !== undefined && !hasFields(data) && !Array.isArray(data))
    fields.push({ name: 'data', ...clickable('data', data) });
  eachValue(data, (holder, key, path) => {
    const name = escapeText(path.join('.'));
    if (fields.length < MOST_FIELDS) fields.push({ name, ...clickable(nameOf(path), holder[key]) });
    else if (fields.length === MOST_FIELDS)
      fields.push({ name: '…', text: 'the raw line has more fields' });
  });
  const own = [stack, cause && `caused by ${textOrJson(cause)}`].filter(Boolean).map(textOrJson);
  const [request] = REQUEST_FIELDS.flatMap((name) => new Field(name).values(head)).filter(
    (id) => id !== null && id !== '',
  );
  return {
    fields,
    stack: showLines([...own, ...lines.map(({ words }) => words)].join('\n')),
    raw: showLines([head, ...lines].map(({ raw }) => textOf(raw)).join('\n')),
    request: request === undefined ? undefined : textOrJson(request).slice(0, 500),
  };
}
