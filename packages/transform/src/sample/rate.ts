import { type Entry, merge } from '@emojilog/log/internal';

export function checkRate(rate: number): void {
  if (!(typeof rate === 'number' && rate >= 0 && rate <= 1))
    throw new TypeError(`Bad rate ${rate}: use a number from 0 to 1`);
}

/** Adds how many others an entry stands for. One that was sampled before stands for that many times as many. */
export function withSampleRate(entry: Entry, rate: number): Entry {
  const data = merge(entry.data);
  data.sample_rate = (typeof data.sample_rate === 'number' ? data.sample_rate : 1) / rate;
  return { ...entry, data };
}
