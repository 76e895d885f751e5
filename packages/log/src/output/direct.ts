import type { Masker } from '@emojilog/secrets/masker';
import type { Entry } from '../core/entry.js';

/** Data that an entry gets from its surroundings, not yet merged: later layers win. */
export type Layers = readonly (object | undefined)[];

export const WRITE_DIRECT = Symbol('write direct');

/**
 * A stream of ours that can merge, mask and encode an entry in one walk, when nobody else is to see
 * it on the way. The text is the same as through `write()`, which serves whenever this says `false`.
 */
export interface DirectOutput {
  [WRITE_DIRECT](entry: Entry, layers?: Layers, masker?: Masker): boolean;
}
