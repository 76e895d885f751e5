import type { Masker } from '@emojilog/secrets/masker';
import type { Fragment } from './fragment.js';

const WORD = 8;

/** The JSON of one text as it was last masked and encoded, for as long as that text recurs. */
export class Memo implements Pick<Fragment, 'words' | 'size'> {
  text = '';
  masker: Masker | undefined;
  readonly words: number[] = [];
  /** 0 while nothing is kept. */
  size = 0;

  /** Keeps the bytes that were just written for a text. */
  keep(text: string, masker: Masker | undefined, view: DataView, start: number, end: number): void {
    this.text = text;
    this.masker = masker;
    this.size = end - start;
    // Stale bytes past the end could spell a NaN, whose bits may change.
    view.setFloat64(end, 0);
    for (let i = 0; i * WORD < this.size; i++)
      this.words[i] = view.getFloat64(start + i * WORD, true);
  }
}
