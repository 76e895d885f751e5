import type { Masker } from '@emojilog/secrets';
import type { Entry } from '../core/entry.js';

/** The global data, the logger's, the trace's, the context's and the span's, not yet merged: later layers win. */
export type Layers = readonly (object | undefined)[];

export const LAYER_COUNT = 5;

/** Only this layer can be the caller's own object. The others are replaced, never changed. */
export const LOGGER_LAYER = 1;

export const WRITE_DIRECT = Symbol('write direct');

/**
 * A stream of ours that can merge, mask and encode an entry in one walk, when nobody else is to see
 * it on the way. The text is the same as through `write()`, which serves whenever this says `false`.
 */
export interface DirectOutput {
  [WRITE_DIRECT](entry: Entry, layers?: Layers, masker?: Masker): boolean;
}

/** Layers come only with an entry that the logger has just made. These say so where there are none. */
export const NO_LAYERS = [] as unknown as Layers;
