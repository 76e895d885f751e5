import { type Fields, hasFields, parsePath, put } from '@emojilog/log/internal';
import {
  Failure,
  type Found,
  forFlag,
  type Item,
  type Move,
  type Reading,
  reasonOf,
  TextReader,
} from '@emojilog/reader';
import { MASK } from '@emojilog/secrets';
import type { Options } from '../arguments/options.js';
import { choose } from './fields.js';
import { maskTextLine } from './masked-text.js';
import { type Mask, maskLine, masksOf, pathsMask } from './masks.js';
import { isOurs, pathsInEntry, pathsInRecord, withKin } from './origins.js';
import { createMapper } from './source-map.js';

/** Changes an item before it is shown or counted. */
export type Edit = (item: Item) => void;

/** Our own `src` and bunyan's have no column, so the line's first mapping stands for them. */
function mapCallSite(entry: Found, map: (text: string) => string): void {
  const src = entry.src ?? entry.data?.src;
  if (typeof src?.file !== 'string' || typeof src.line !== 'number') return;
  const frame = `at ${src.file}:${src.line}:0`;
  const [mapped, file, line] = /^at (.*):(\d+):\d+$/.exec(map(frame)) ?? [];
  if (!mapped || mapped === frame) return;
  const place = { ...src, file, line: Number(line) };
  if (entry.src) entry.src = place;
  else entry.data = { ...entry.data, src: place };
}

async function mapping(location: string): Promise<Edit> {
  let map: (text: string) => string;
  try {
    map = await createMapper(location);
  } catch (error) {
    throw new Failure(`${location}: ${reasonOf(error)}`, 1);
  }
  return (item) => {
    const { entry } = item;
    if (!entry) item.text = map(item.text);
    if (entry) mapCallSite(entry, map);
    if (typeof entry?.stack === 'string') entry.stack = map(entry.stack);
    if (typeof entry?.cause === 'string') entry.cause = map(entry.cause);
  };
}

function masking(mask: Mask, reader: TextReader): Edit {
  return (item) => {
    const { entry, text, words } = item;
    if (!entry) {
      item.text = maskTextLine(mask, reader, item, text);
      return;
    }
    // Around a plain line, the message is that line.
    const msg =
      entry.msg && words !== undefined ? maskTextLine(mask, reader, item, entry.msg) : entry.msg;
    item.entry = mask.entry(msg === entry.msg ? entry : { ...entry, msg }, item.reading as Reading);
    if (words !== undefined && item.entry.msg !== msg)
      Object.assign(item, { words: item.entry.msg, facts: undefined });
    item.text = text && maskLine(mask, text);
    const reading = item.reading as Reading;
    item.reading = { ...reading, record: mask.record(reading.record, reading) };
  };
}

function keepingOnly(names: string[]): Edit {
  const paths = names.map(parsePath);
  return ({ entry, reading, facts }) => {
    if (facts) facts.data = choose(facts.data, paths, true);
    if (!entry) return;
    const moved = pathsInEntry(paths, (reading as Reading).moves).filter(
      ([first]) => first === 'data',
    );
    entry.data = choose(entry.data, [...paths, ...moved.map((path) => path.slice(1))], true);
  };
}

const TEXT_PARTS = ['ns', 'msg', 'stack', 'cause'];

function hiding(names: string[], reader: TextReader): Edit {
  const paths = names.map(parsePath);
  const mask = pathsMask(names);
  const ours: Move[] = TEXT_PARTS.filter((part) => names.includes(part)).map((part) => ({
    from: [part],
    to: [part],
  }));
  return (item) => {
    // A text line is shown whole, so a hidden value has to be masked in it.
    if (!item.entry)
      item.text = names.includes('msg') ? MASK : maskTextLine(mask, reader, item, item.text);
    const { entry, reading, facts } = item;
    if (facts) facts.data = choose(facts.data, paths, false);
    if (facts && names.includes('msg'))
      Object.assign(facts, { msg: MASK, data: choose(facts.data, [['text']], false) });
    if (!entry) return;
    const moves = [...(reading as Reading).moves, ...ours].filter(
      (move) => !move.quoted && !isOurs(move, entry),
    );
    const gone = [
      ...paths.map((path) => ['data', ...path]),
      ...withKin(pathsInEntry(paths, moves)),
    ];
    item.entry = choose(entry, gone, false) as Found;
    const record = choose(reading?.record, pathsInRecord(paths, moves), false) ?? {};
    item.reading = { ...(reading as Reading), record: record as Fields };
  };
}

export function hideNoise({ entry, reading }: Item): void {
  const noise = reading?.noise ?? [];
  if (!entry || !hasFields(entry.data) || !noise.some((key) => key in entry.data)) return;
  const kept: Fields = {};
  for (const key of Object.keys(entry.data))
    if (!noise.includes(key)) put(kept, key, entry.data[key]);
  entry.data = kept;
}

/** The edits that the flags ask for, in the order in which they are made. */
export async function editsOf(options: Options): Promise<Edit[]> {
  const { map, only, hide } = options;
  const edits = [
    ...(map === undefined ? [] : [await mapping(map)]),
    ...masksOf(options).map((mask) => masking(mask, new TextReader(options.extract))),
  ];
  if (only) edits.push(forFlag('--only', () => keepingOnly(only)));
  if (hide) edits.push(forFlag('--hide', () => hiding(hide, new TextReader(options.extract))));
  return edits;
}
