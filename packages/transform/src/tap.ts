/// <reference types="node" preserve="true" />
import type { Transform } from 'node:stream';
import {
  type Entry,
  rank,
  rankOfName,
  snapshotEntry,
  sparseReporter,
} from '@emojilog/log/internal';
import { checkFunction, Stage, whereThrown } from './stage.js';

/** Calls a function with a copy of each entry, or of each from a severity up. All entries go on. */
export function tap(
  effect: (entry: Entry) => unknown,
  { min = 'trace' }: { min?: string } = {},
): Transform {
  checkFunction('tap', effect);
  const least = rankOfName(min);
  const report = sparseReporter();
  const failed = (thrown: unknown): void => report('tap threw', thrown, whereThrown(thrown));
  return new Stage('tap', (entry) => {
    try {
      const result = rank(entry) >= least && effect(snapshotEntry(entry));
      if (result instanceof Promise) result.catch(failed);
    } catch (thrown) {
      failed(thrown);
    }
    return entry;
  });
}
