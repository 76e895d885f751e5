import { type Entry, seeEntry } from '@emojilog/log/internal';
import { encodeEntry } from './encode/entry.js';
import { type Encoding, TextFormat, type WriteOptions } from './stream/text-format.js';

export interface JsonOptions extends WriteOptions {}

const OWN: Encoding = {
  line: (entry: Entry) => `${JSON.stringify(seeEntry(entry))}\n`,
  encode: encodeEntry,
};

/** One line of JSON for each entry. */
export default class JsonFormat extends TextFormat {
  constructor(options: JsonOptions = {}) {
    super(OWN, options);
  }
}
