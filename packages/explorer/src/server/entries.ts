// An entry as the page gets it: as a row of the list, and in full.
import { dateAndTime, ICONS, timeFormatter } from '@emojilog/format/internal';
import { escapeText, hasFields, isTime, LEVELS, showDuration } from '@emojilog/log/internal';
import {
  columnsReader,
  durationAt,
  durationKeys,
  Field,
  leavesOf,
  nameOf,
  testOf,
} from '@emojilog/query';
import {
  eachValue,
  type Item,
  jsonLine,
  labelOf,
  rankOf,
  textOf,
  textOrJson,
  timeOf,
  withoutColor,
} from '@emojilog/reader';
import { severity } from '@emojilog/topics';
import { type Detail, REQUEST_FIELDS, type Row, type Value } from '../protocol.js';
import type { Stacked } from './reread.js';

const LONGEST_CELL = 3000;
const LONGEST_DETAIL = 200_000;
const MOST_FIELDS = 1000;
/** The row shows these in places of their own. */
const SHOWN_APART = ['topic', 'msg', 'stack', 'cause'];

/** What the command lends: an entry's line in the terminal, and the edit that hides what its logger adds to every line. */
export interface Looks {
  lineOf(item: Item): string;
  edit(item: Item): void;
}

const cut = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most)}… (cut)` : text;
const showLine = (text: string): string =>
  escapeText(cut(withoutColor(text), LONGEST_CELL).replace(/\r?\n\s*/g, ' '));
const showLines = (text: string): string =>
  cut(text, LONGEST_DETAIL)
    .split(/\r?\n/)
    .map((line) => line.split('\t').map(escapeText).join('\t'))
    .join('\n');

const clickable = (name: string | undefined, value: unknown): Value => ({
  text: showLines(textOrJson(value)),
  test: testOf(name, value),
});

function edited(head: Item, { edit }: Looks): Item {
  const item = { ...head, text: withoutColor(head.text), entry: head.entry && { ...head.entry } };
  edit(item);
  return item;
}

export const lineOf = ({ head }: Stacked, looks: Looks): string =>
  cut(looks.lineOf(edited(head, looks)).trimEnd(), LONGEST_CELL).replace(
    /\n\s*|(?<=⚠️|⏱) {2}/g,
    ' ',
  );

export const jsonOf = ({ head, stack }: Stacked): string =>
  [head, ...stack].map((item) => `${jsonLine(item)}\n`).join('');

/** Makes the function that gives an entry's row, with its values in these fields. */
export function rowReader(columns: string[], looks: Looks): (group: Stacked) => Omit<Row, 'index'> {
  const valuesOf = columnsReader(columns);
  return (group) => {
    const { head, stack, place } = group;
    const { entry, facts } = head;
    const { data, topic } = entry ?? facts ?? {};
    const durations = new Map(durationKeys(data).map((key) => [key, durationAt(head, key)]));
    const [first] = [...durations.values()].filter((duration) => duration !== undefined);
    function show(name: string, value: unknown): string {
      const duration = durations.get(name);
      if (duration && !duration.isAssumed) return showDuration(duration.ms);
      return value === undefined ? '' : showLine(textOrJson(value));
    }
    // A text line's fields are in its text already.
    const rest = entry
      ? leavesOf(edited(head, looks)).filter(
          ({ name }) => !columns.includes(name) && !SHOWN_APART.includes(name),
        )
      : [];
    const error = entry?.stack ?? stack[0]?.words;
    const id = (name: string): string | undefined =>
      hasFields(data) && typeof data[name] === 'string' ? data[name] : undefined;
    return {
      place,
      text: lineOf(group, looks),
      ts: timeOf(head),
      level: LEVELS[rankOf(head) ?? -1],
      icon: entry && ICONS.get(topic ?? ''),
      source: showLine(`${head.source ? `${head.source} | ` : ''}${labelOf(head)}`.trimEnd()),
      msg: showLine(
        textOrJson(
          (head.speaks && facts?.data?.text) ||
            (entry ? (entry.msg ?? '') : (head.words ?? head.text)),
        ),
      ),
      error:
        error === undefined
          ? undefined
          : showLine(textOrJson(error).trim().split('\n', 1)[0] as string),
      lines: stack.length,
      cells: valuesOf(head).map((value, i) => show(columns[i] as string, value)),
      rest: cut(
        rest
          .slice(0, MOST_FIELDS)
          .map(({ name, holder, key }) => `${escapeText(name)}=${show(name, holder[key])}`)
          .join(' '),
        LONGEST_CELL,
      ),
      duration: first && { ms: first.ms, text: showDuration(first.ms) },
      span: id('span'),
      parent: id('parent'),
    };
  };
}

export function detailOf(group: Stacked, utc: boolean): Omit<Detail, 'around'> {
  const { head, stack: lines } = group;
  const { ns, topic, level, msg, data, stack, cause } = head.entry ?? head.facts ?? {};
  const fields: Detail['fields'] = [];
  const time = timeOf(head);
  if (isTime(time))
    fields.push({
      name: 'time',
      text: `${dateAndTime(time, utc).slice(0, -8)}${timeFormatter('ms', utc)(time)}`,
    });
  if (head.source !== undefined) fields.push({ name: 'file', text: escapeText(head.source) });
  const parts = {
    level: level ?? (topic && severity({ topic })),
    topic,
    ns,
    msg: head.entry ? msg : withoutColor(head.text),
  };
  for (const [name, value] of Object.entries(parts))
    if (value !== undefined && value !== '') fields.push({ name, ...clickable(name, value) });
  if (data !== undefined && !hasFields(data) && !Array.isArray(data))
    fields.push({ name: 'data', ...clickable('data', data) });
  eachValue(data, (holder, key, path) => {
    const [name, field] = [escapeText(path.join('.')), nameOf(path)];
    if (fields.length < MOST_FIELDS) fields.push({ name, field, ...clickable(field, holder[key]) });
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
    json: jsonOf(group),
    request: request === undefined ? undefined : textOrJson(request).slice(0, 500),
  };
}
