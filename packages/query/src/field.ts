import { ANY, ANY_DEPTH, isObject, nearest, parsePath, type Segment } from '@emojilog/log/internal';
import { type Item, withoutColor } from '@emojilog/reader';
import type { Cell } from './cell.js';
import { leavesOf } from './leaves.js';

/** So many entries that lack a field are searched for the name that may have been meant. */
const MOST_SEARCHED = 500;

const NONE: Cell[] = [];
const valueIn = ({ holder, key }: Cell): unknown => holder[key];

/** The cells that a path leads to. `a.b` is also found under the one key `"a.b"`. */
function cellsAt(holder: unknown, path: Segment[], from = 0): Cell[] {
  const segment = path[from] as Segment;
  if (!isObject(holder)) return NONE;
  const isLast = from === path.length - 1;
  const under = (key: string, next = from + 1): Cell[] => {
    if (next < path.length) return cellsAt(holder[key], path, next);
    return holder[key] === undefined ? NONE : [{ holder, key }];
  };
  if (segment === ANY) return Object.keys(holder).flatMap((key) => under(key));
  if (segment === ANY_DEPTH) {
    const here = isLast
      ? Object.keys(holder).flatMap((key) => under(key))
      : cellsAt(holder, path, from + 1);
    return [...here, ...Object.keys(holder).flatMap((key) => under(key, from))];
  }
  const found = Object.hasOwn(holder, segment) ? under(segment) : NONE;
  const next = path[from + 1];
  if (found.length || typeof next !== 'string') return found;
  return cellsAt(holder, [`${segment}.${next}`, ...path.slice(from + 2)]);
}

/** A field that a person has named. */
export class Field {
  readonly name: string;
  /** Whether it was looked for in any item, and whether any has had it. */
  wasAsked = false;
  wasSeen = false;
  readonly #path: Segment[];
  /** The scanner brings the same item again and again, with other values in the same cells. */
  readonly #cellsOfReused = new WeakMap<Item, Cell[]>();

  readonly #otherNames = new Set<string>();
  #searchesLeft: number;

  constructor(name: string, { suggests = true } = {}) {
    this.#searchesLeft = suggests ? MOST_SEARCHED : 0;
    this.name = name;
    this.#path = parsePath(name);
  }

  #inData({ entry, facts }: Item): Cell[] {
    const own = cellsAt(entry?.data, this.#path);
    return own.length ? own : cellsAt(facts?.data, this.#path);
  }

  #inParts({ entry, facts, text, words }: Item): Cell[] {
    // A text line's message is the whole line.
    if (this.name === 'msg' && !entry)
      return [{ holder: { msg: words === undefined ? text : withoutColor(text) }, key: 'msg' }];
    const own = cellsAt(entry, this.#path);
    return own.length ? own : cellsAt(facts, this.#path);
  }

  inData(item: Item): unknown[] {
    return this.#inData(item).map(valueIn);
  }

  inFile({ reading }: Item): unknown[] {
    return cellsAt(reading?.record, this.#path).map(valueIn);
  }

  /** It is looked up in the data, then in the entry, then by its name in the file. */
  #find(item: Item): Cell[] {
    let cells = this.#inData(item);
    if (!cells.length) cells = this.#inParts(item);
    return cells.length ? cells : cellsAt(item.reading?.record, this.#path);
  }

  cells(item: Item): Cell[] {
    let cells = item.isReused ? this.#cellsOfReused.get(item) : undefined;
    if (!cells) {
      cells = this.#find(item);
      if (item.isReused) this.#cellsOfReused.set(item, cells);
      if (!cells.length && !this.wasSeen && this.#searchesLeft-- > 0)
        for (const { name } of leavesOf(item).slice(0, 200)) this.#otherNames.add(name);
    }
    this.wasAsked = true;
    if (cells.length) this.wasSeen = true;
    return cells;
  }

  /** A name that is spelled nearly as this one, or that has it as a part. */
  #meant(): string | undefined {
    const names = [...this.#otherNames];
    const wanted = this.name.toLowerCase();
    const hasPart = (name: string): boolean =>
      wanted.length > 2 && name.toLowerCase().includes(wanted);
    const lastOf = (name: string): string => name.replace(/^.*\./, '');
    const last = nearest(lastOf(this.name), names.map(lastOf));
    return (
      nearest(this.name, names) ??
      names.find((name) => lastOf(name) === last) ??
      names.filter(hasPart).sort((a, b) => a.length - b.length)[0]
    );
  }

  /** What to say if no entry has had it. */
  caveat(): string | undefined {
    if (!this.wasAsked || this.wasSeen) return undefined;
    const meant = this.#meant();
    return `no entry that was tested has a field "${this.name}"${meant ? `: did you mean ${meant}?` : ''}`;
  }

  values(item: Item): unknown[] {
    return this.cells(item).map(valueIn);
  }

  /** The first of its values; `undefined` if it has none. */
  value(item: Item): unknown {
    const cell = this.cells(item)[0];
    return cell?.holder[cell.key];
  }

  /** The cells that a test of it may read, without counting as a look. */
  peek(item: Item): Cell[] {
    const cells = this.#find(item);
    return this.name === 'level' ? [...cells, ...cellsAt(item.reading?.record, this.#path)] : cells;
  }
}

/** Whether fields of these names may depend on the time, which a record has under this key. */
export const mayReadTime = (names: string[], key: string): boolean =>
  names.some((name) => name.includes(key) || /\*|\b(ts|data)\b/.test(name));
