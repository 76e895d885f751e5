/// <reference types="node" preserve="true" />
import { Writable } from '@emojilog/delivery';
import {
  type ConsoleOptions,
  consoleOutput,
  type Entry,
  sparseReporter,
} from '@emojilog/log/internal';
import { type TimeStyle, timeFormatter } from './text/time.js';

/** Hands entries to `console.log`, with `data` as a live object that developer tools can unfold. */
export default class ConsoleFormat extends Writable {
  constructor(options: Omit<ConsoleOptions, 'time'> & { time?: TimeStyle } = {}) {
    const time = timeFormatter(options.time ?? 'clock', options.utc === true);
    const output = consoleOutput({ ...options, time });
    const report = sparseReporter();
    super({
      objectMode: true,
      write(entry: Entry, _encoding, done) {
        try {
          output.write(entry);
        } catch (thrown) {
          report('the console threw', thrown);
        }
        done();
      },
    });
  }
}
