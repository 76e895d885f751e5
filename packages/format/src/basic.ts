import { noticeUnknownOptions, snapshotEntry } from '@emojilog/log/internal';
import { createLayout, LAYOUT_OPTIONS, type LayoutOptions } from './text/layout.js';
import { basicStyle } from './text/style.js';
import { TextFormat, WRITE_OPTIONS, type WriteOptions } from './text-format.js';

export interface BasicOptions extends LayoutOptions, WriteOptions {}

/** Plain text with full dates: `2017-02-09T08:52:58.584Z 🚀 [app] my service port=433`. */
export default class BasicFormat extends TextFormat {
  constructor(options: BasicOptions = {}) {
    noticeUnknownOptions('BasicFormat', options, `${LAYOUT_OPTIONS} ${WRITE_OPTIONS}`);
    const layout = createLayout(basicStyle, options);
    super({ line: (entry) => `${layout(snapshotEntry(entry))}\n` }, options);
  }
}
