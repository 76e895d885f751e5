import { utf8 } from '@emojilog/log/internal';

/**
 * Ready-made JSON text. It is held as doubles because that is the widest store JavaScript has:
 * eight bytes a step, with no call into the runtime. UTF-8 never spells a NaN, whose bits could change.
 */
export class Fragment {
  readonly words: number[] = [];
  readonly size: number;

  constructor(text: string) {
    const bytes = utf8(`${text}\0\0\0\0\0\0\0`);
    const view = new DataView(bytes.buffer, bytes.byteOffset);
    this.size = bytes.length - 7;
    for (let at = 0; at < this.size; at += 8) this.words.push(view.getFloat64(at, true));
  }
}

/** May write up to seven bytes past the end that it returns. */
export function writeFragment(
  view: DataView,
  at: number,
  { words, size }: Pick<Fragment, 'words' | 'size'>,
): number {
  for (let i = 0; i * 8 < size; i++) view.setFloat64(at + i * 8, words[i] as number, true);
  return at + size;
}

export const LONGEST_CACHED = 128;
const MOST_CACHED = 2048;
/** A full cache is emptied after this many misses, so that it follows the app without churning. */
const PATIENCE = 200_000;

/** A map keyed by users' text, and therefore bounded. */
export class Cache<Value> {
  readonly #values = new Map<string, Value>();
  readonly #make: (key: string) => Value;
  readonly #forget: (value: Value) => void;
  #misses = 0;

  constructor(make: (key: string) => Value, forget: (value: Value) => void = () => {}) {
    this.#make = make;
    this.#forget = forget;
  }

  get(key: string): Value | undefined {
    let value = this.#values.get(key);
    if (value !== undefined || key.length > LONGEST_CACHED) return value;
    if (this.#values.size >= MOST_CACHED) {
      if (++this.#misses < PATIENCE) return undefined;
      this.#values.forEach(this.#forget);
      this.#values.clear();
      this.#misses = 0;
    }
    value = this.#make(key);
    this.#values.set(key, value);
    return value;
  }
}
