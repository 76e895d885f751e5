import type { Fields } from '@emojilog/log/internal';
import type { Masker } from '@emojilog/secrets';
import type { Fragment } from './fragment.js';
import { anchorKey, type Key } from './keys.js';

const WORD = 8;
/** Longer JSON is encoded anew each time. */
const LONGEST_MEMO = 1024;

/** The JSON of something as it was last masked and encoded, for as long as that recurs. */
export class Memo<Subject> implements Pick<Fragment, 'words' | 'size'> {
  subject: Subject | undefined;
  masker: Masker | undefined;
  readonly words: number[] = [];
  size = 0;

  /** Keeps the bytes that were just written. */
  keep(
    subject: Subject,
    masker: Masker | undefined,
    view: DataView,
    start: number,
    end: number,
  ): void {
    this.subject = end >= start && end - start <= LONGEST_MEMO ? subject : undefined;
    if (this.subject === undefined) return;
    this.masker = masker;
    this.size = end - start;
    // Stale bytes past the end could spell a NaN, whose bits may change.
    view.setFloat64(end, 0);
    for (let i = 0; i * WORD < this.size; i++)
      this.words[i] = view.getFloat64(start + i * WORD, true);
  }
}

/** The fields of one layer of data, where all its values are primitive. */
export class LayerMemo extends Memo<Fields> {
  /** Has its own guess at the first key. */
  readonly parent = anchorKey();
  readonly keys: Key[] = [];
  readonly values: unknown[] = [];
  count = 0;
  isFlat = true;

  begin(): void {
    this.subject = undefined;
    this.count = 0;
    this.isFlat = true;
  }

  note(key: Key, value: unknown): void {
    this.keys[this.count] = key;
    this.values[this.count++] = value;
    if (value !== null && (typeof value === 'object' || typeof value === 'function'))
      this.isFlat = false;
  }

  isUnchanged(layer: Fields): boolean {
    let i = 0;
    for (const name in layer) {
      if (i === this.count || this.keys[i]?.name !== name || this.values[i++] !== layer[name])
        return false;
    }
    return i === this.count;
  }
}
