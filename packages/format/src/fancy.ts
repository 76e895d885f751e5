import { noticeUnknownOptions } from '@emojilog/log/internal';
import { createLayout, LAYOUT_OPTIONS, type LayoutOptions } from './text/layout.js';
import { paintedEncoding } from './text/painted.js';
import { fancyStyle } from './text/style.js';
import { TextFormat, WRITE_OPTIONS, type WriteOptions } from './text-format.js';

export interface FancyOptions extends LayoutOptions, WriteOptions {
  /** By default, colour is used when the text goes to a terminal. */
  color?: boolean;
}

/** For people: `09:52:58 🚀 app my service port=433`. */
export default class FancyFormat extends TextFormat {
  constructor(options: FancyOptions = {}) {
    noticeUnknownOptions('FancyFormat', options, `${LAYOUT_OPTIONS} ${WRITE_OPTIONS}`);
    super(
      paintedEncoding(options.color, (color) => createLayout(fancyStyle(color), options)),
      options,
    );
  }
}
