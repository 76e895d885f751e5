/// <reference types="node" preserve="true" />

import type { Transform } from 'node:stream';
import { ERROR, hashOf, noticeUnknownOptions, rank } from '@emojilog/log/internal';
import type { Key } from '../key.js';
import { keyReader } from '../key.js';
import { Stage } from '../stage.js';
import { checkRate, withSampleRate } from './rate.js';
import { type SpanSampleOptions, SpanSampler } from './spans.js';

interface SampleOptions {
  key?: Key;
  /** Adds `sample_rate` to the entries that are kept by chance: the number that each stands for. */
  record?: boolean;
}

/** Keeps that share of the entries, and all errors. Entries with the same key share their fate. */
export function sample(rate: number, options: SampleOptions = {}): Transform {
  checkRate(rate);
  noticeUnknownOptions('sample()', options, 'key record');
  const keyOf = options.key === undefined ? undefined : keyReader(options.key);
  return new Stage('sample', (entry) => {
    if (rank(entry) >= ERROR) return entry;
    const group = keyOf?.(entry);
    if ((group === undefined ? Math.random() : hashOf(group) / 2 ** 32) >= rate) return undefined;
    return options.record ? withSampleRate(entry, rate) : entry;
  });
}

/** Keeps each outermost span that failed or was slow, and that share of the others, with all their entries. */
sample.spans = (rate: number, options: SpanSampleOptions = {}): Transform => {
  checkRate(rate);
  noticeUnknownOptions('sample.spans()', options, 'slow maxSize');
  return new SpanSampler(rate, options);
};
