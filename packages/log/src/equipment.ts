import type { Entry, Output } from './entry.js';
import { sparseReporter } from './report.js';

/** The logger's hold on its output. */
export interface Connection {
  write(entry: Entry): void;
  flush(): unknown;
  release?(): void;
}

/**
 * The two large parts that the core needs only when entries become text or wait in a stream: how a
 * value is seen, and the watch over streams. These stand-ins serve a web page that only prints live
 * objects to its console. Everywhere else, and with any format, transform or sink, `equip` runs.
 */
export const equipment = {
  look: (value: unknown, _key: string): unknown => value,
  see: (value: unknown): unknown => value,
  seeEntry: (entry: Entry): Entry => entry,
  connect(output: Output & { flush?(): unknown }): Connection {
    const report = sparseReporter();
    const failed = (thrown: unknown): void => report('the output threw', thrown);
    return {
      write: (entry) => void new Promise((resolve) => resolve(output.write(entry))).catch(failed),
      flush: () => output.flush?.(),
    };
  },
};
