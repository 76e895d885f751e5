import { seeEntry } from '@emojilog/log/internal';
import { TextFormat, type WriteOptions } from './stream/text-format.js';
import { createLayout, type LayoutOptions } from './text/layout.js';
import { basicStyle } from './text/style.js';

export interface BasicOptions extends LayoutOptions, WriteOptions {}

/** Plain text with full dates: `2017-02-09T08:52:58.584Z 🚀 [app] my service port=433`. */
export default class BasicFormat extends TextFormat {
  constructor(options: BasicOptions = {}) {
    const layout = createLayout(basicStyle, options);
    super({ line: (entry) => `${layout(seeEntry(entry))}\n` }, options);
  }
}
