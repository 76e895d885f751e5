import { type Entry, snapshotEntry } from '@emojilog/log/internal';
import type { Encoding } from '../text-format.js';
import { wantsColor } from './color.js';

/** An encoding whose colours follow the destination, unless the option or the environment decides. */
export function paintedEncoding(
  option: boolean | undefined,
  create: (color: boolean) => (entry: Entry) => string,
): Encoding {
  let color = wantsColor(option, false);
  let render = create(color);
  return {
    line: (entry) => `${render(snapshotEntry(entry))}\n`,
    target(isTerminal) {
      if (wantsColor(option, isTerminal) === color) return;
      color = !color;
      render = create(color);
    },
  };
}
