// An entry as the page gets it: as a row of the list, and in full.
import { basename } from 'node:path';
import { dateAndTime, ICONS, timeFormatter } from '@emojilog/format/internal';
import { escapeText, hasFields, isTime, LEVELS, showDuration } from '@emojilog/log/internal';
import {
  columnsReader,
  Field,
  leavesOf,
  messageIn,
  nameOf,
  quantityOf,
  TIMINGS,
  testOf,
  valuesIn,
} from '@emojilog/query';
import {
  eachValue,
  isTextLine,
  jsonLine,
  labelOf,
  lineTextOf,
  type MaskedRecord,
  rankOf,
  shownEntryOf,
  textOf,
  textOrJson,
  timeOf,
  withoutColor,
} from '@emojilog/reader';
import { createRenderer, withoutNoise } from '@emojilog/runner';
import { severity } from '@emojilog/topics';
import type { Detail, Row, Value } from '../protocol.js';
import type { Stacked } from './reread.js';
import type { Log } from './task.js';

const LONGEST_CELL = 3000;
const LONGEST_DETAIL = 200_000;
const MOST_FIELDS = 1000;
/** The row shows these in places of their own. */
const SHOWN_APART = ['topic', 'msg', 'stack', 'cause'];

const REQUEST_ID = new Field('request_id');

const cut = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most)}… (cut)` : text;
const showLine = (text: string): string =>
  escapeText(cut(withoutColor(text), LONGEST_CELL).replace(/\r?\n\s*/g, ' '));
const showLines = (text: string): string =>
  cut(text, LONGEST_DETAIL)
    .split(/\r?\n/)
    .map((line) => line.split('\t').map(escapeText).join('\t'))
    .join('\n');

function requestIdOf(record: MaskedRecord): string | undefined {
  const [id] = valuesIn(record, REQUEST_ID).filter((one) => one !== null && one !== '');
  return id === undefined ? undefined : textOrJson(id).slice(0, 500);
}

/** A file is called by its last name, unless another has the same. */
function shortNames(paths: string[]): Map<string, string> {
  const isAlone = (name: string): boolean =>
    paths.filter((path) => basename(path) === name).length === 1;
  return new Map(paths.map((path) => [path, isAlone(basename(path)) ? basename(path) : path]));
}

const clickable = (name: string | undefined, value: unknown): Value => ({
  text: showLines(textOrJson(value)),
  test: testOf(name, value),
});

export const jsonOf = ({ head, stack }: Stacked): string =>
  [head, ...stack].map((record) => `${jsonLine(record)}\n`).join('');

/** An entry's durations by their keys, in milliseconds. */
function durationsOf(record: MaskedRecord): Map<string, { ms: number; isAssumed: boolean }> {
  return new Map(
    TIMINGS.find(record).flatMap(({ field, value }) => {
      const { unit, amount = 0 } = quantityOf(value, field.unit) ?? {};
      return unit?.kind === 'duration'
        ? [[field.name, { ms: amount, isAssumed: unit.isAssumed === true }]]
        : [];
    }),
  );
}

/** Writes entries as the list shows them. */
export class EntryWriter {
  readonly #render: (record: MaskedRecord) => string;
  readonly #showsNoise: boolean;
  readonly #names: Map<string, string>;

  static async create({ display, sources }: Log): Promise<EntryWriter> {
    return new EntryWriter(
      (await createRenderer(display, sources)).render,
      display.all === true,
      sources,
    );
  }

  private constructor(
    render: (record: MaskedRecord) => string,
    showsNoise: boolean,
    sources: string[],
  ) {
    this.#names = shortNames(sources);
    this.#render = render;
    this.#showsNoise = showsNoise;
  }

  /** The line that the terminal would show, on one line. */
  lineOf({ head }: Stacked): string {
    return cut(this.#render(head).trimEnd(), LONGEST_CELL).replace(/\n\s*|(?<=⚠️|⏱) {2}/g, ' ');
  }

  /** The fields that have no place of their own in a row. A text line's are in its text already. */
  #otherFields(head: MaskedRecord, columns: string[]): { name: string; value: unknown }[] {
    if (isTextLine(head)) return [];
    return leavesOf({ ...head, entry: this.#showsNoise ? shownEntryOf(head) : withoutNoise(head) })
      .map(({ field: { name }, value }) => ({ name, value }))
      .filter(({ name }) => !columns.includes(name) && !SHOWN_APART.includes(name))
      .slice(0, MOST_FIELDS);
  }

  /** Makes the function that gives an entry's row, with its values in these fields. */
  rowReader(columns: string[]): (entry: Stacked) => Omit<Row, 'index'> {
    const valuesOf = columnsReader(columns);
    return (stacked) => {
      const { head, stack, place, lines } = stacked;
      const { data, topic, msg } = head.entry;
      const durations = durationsOf(head);
      const [first] = durations.values();
      function show(name: string, value: unknown): string {
        const duration = durations.get(name);
        if (duration && !duration.isAssumed) return showDuration(duration.ms);
        return value === undefined ? '' : showLine(textOrJson(value));
      }
      const error = head.entry.stack ?? (stack[0] && lineTextOf(stack[0]));
      const id = (name: string): string | undefined =>
        hasFields(data) && typeof data[name] === 'string' ? data[name] : undefined;
      const hasMessageApart = head.text?.hasHeader && data?.text;
      const rest = this.#otherFields(head, columns).map(
        ({ name, value }) => `${escapeText(name)}=${show(name, value)}`,
      );
      return {
        place,
        text: this.lineOf(stacked),
        ts: timeOf(head),
        level: LEVELS[rankOf(head) ?? -1],
        icon: isTextLine(head) ? undefined : ICONS.get(topic ?? ''),
        source: showLine(
          `${head.source ? `${this.#names.get(head.source) ?? head.source} | ` : ''}${labelOf(head)}`.trimEnd(),
        ),
        msg: showLine(
          textOrJson(
            hasMessageApart ? messageIn(head) : isTextLine(head) ? lineTextOf(head) : (msg ?? ''),
          ),
        ),
        error:
          error === undefined
            ? undefined
            : showLine(textOrJson(error).trim().split('\n', 1)[0] as string),
        lines: stack.length,
        cells: valuesOf(head).map((value, i) => show(columns[i] as string, value)),
        rest: cut(rest.join(' '), LONGEST_CELL),
        duration: first && { ms: first.ms, text: showDuration(first.ms) },
        span: id('span'),
        parent: id('parent'),
        request: lines && { id: requestIdOf(head) ?? 'without an id', lines },
      };
    };
  }
}

export function detailOf(stacked: Stacked, utc: boolean): Omit<Detail, 'around'> {
  const { head, stack: lines } = stacked;
  const { ns, topic, level, msg, data, stack, cause } = head.entry;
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
    msg: isTextLine(head) ? withoutColor(msg ?? '') : msg,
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
  return {
    fields,
    stack: showLines([...own, ...lines.map(lineTextOf)].join('\n')),
    raw: showLines([head, ...lines].map(({ raw }) => textOf(raw ?? '')).join('\n')),
    json: jsonOf(stacked),
    request: requestIdOf(head),
  };
}
