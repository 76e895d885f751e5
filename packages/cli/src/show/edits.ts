import { type Fields, hasFields, parsePath, put } from '@emojilog/log/internal';
import {
  Failure,
  type Found,
  factsOf,
  forFlag,
  type Item,
  type Move,
  type Reading,
  reasonOf,
} from '@emojilog/reader';
import type { Options } from '../arguments/options.js';
import { choose } from './fields.js';
import { type Mask, maskLine, masksOf } from './masks.js';
import { isOurs, pathsInEntry, withKin } from './origins.js';
import { createMapper } from './source-map.js';

/** Changes an item before it is shown or counted. Its record stays as it is. */
export type Edit = (item: Item) => void;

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
    if (typeof entry?.stack === 'string') entry.stack = map(entry.stack);
    if (typeof entry?.cause === 'string') entry.cause = map(entry.cause);
  };
}

function masking(mask: Mask): Edit {
  return (item) => {
    if (item.entry) item.entry = mask.entry(item.entry, item.reading as Reading);
    const text = item.text && maskLine(mask, item.text);
    // Around a plain line, the message is that line.
    if (item.entry?.msg && item.words !== undefined)
      item.entry.msg = maskLine(mask, item.entry.msg);
    if (item.words !== undefined)
      item.words = item.entry?.msg ?? (text === item.text ? item.words : text);
    if (item.facts && text !== item.text)
      item.facts = { ...item.facts, msg: factsOf(text)?.msg ?? text, data: undefined };
    item.text = text;
  };
}

function keepingOnly(names: string[]): Edit {
  const paths = names.map(parsePath);
  return ({ entry, reading }) => {
    if (!entry) return;
    const moved = pathsInEntry(paths, (reading as Reading).moves).filter(
      ([first]) => first === 'data',
    );
    entry.data = choose(entry.data, [...paths, ...moved.map((path) => path.slice(1))], true);
  };
}

const TEXT_PARTS = ['ns', 'msg', 'stack', 'cause'];

function hiding(names: string[]): Edit {
  const paths = names.map(parsePath);
  const ours: Move[] = TEXT_PARTS.filter((part) => names.includes(part)).map((part) => ({
    from: [part],
    to: [part],
  }));
  return (item) => {
    const { entry, reading } = item;
    if (!entry) return;
    const moves = [...(reading as Reading).moves, ...ours].filter(
      (move) => !move.quoted && !isOurs(move, entry),
    );
    const gone = [
      ...paths.map((path) => ['data', ...path]),
      ...withKin(pathsInEntry(paths, moves)),
    ];
    item.entry = choose(entry, gone, false) as Found;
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
    ...masksOf(options).map(masking),
  ];
  if (only) edits.push(forFlag('--only', () => keepingOnly(only)));
  if (hide) edits.push(forFlag('--hide', () => hiding(hide)));
  return edits;
}
