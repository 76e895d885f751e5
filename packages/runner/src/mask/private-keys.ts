// A private key in a text log spans lines, and only the first of them says what it is.

import { type LogRecord, type ReadRecord, withoutColor, withTextLine } from '@emojilog/reader';
import type { Follower } from '@emojilog/scanner';
import { KEY_START, MASK } from '@emojilog/secrets';

const KEY_OPENS = new RegExp(`${KEY_START.source}\\s*$`);
/** Base64 alone, or after a prefix; or one of the headers of an encrypted key. */
const KEY_LINE =
  /(?:^\s*[A-Za-z\d+/]+={0,2}|\s[A-Za-z\d+/]{16,}={0,2}|\s[A-Za-z\d+/]+={1,2})\s*$|(?:Proc-Type|DEK-Info|Version|Comment): /;
const KEY_CLOSES = /-----END [A-Z\d ]{0,30}PRIVATE KEY/;
/** Only the end of a line has to look like a part of a key. */
const LONGEST_END = 200;
const MOST_SPEAKERS = 256;

/** Sees all lines, also those that a filter leaves out, and remembers the ones that are inside a key. */
export class PrivateKeys {
  readonly #lines = new WeakSet<ReadRecord>();

  follower(): Follower {
    /** The speakers whose latest line began a key, or went on with one. */
    const open = new Set<string>();
    return {
      get isIdle() {
        return open.size === 0;
      },
      needs: (block) => open.size > 0 || block.includes('PRIVATE KEY'),
      see: (record) => {
        if (!record.text) return;
        const line = withoutColor(record.entry.msg ?? '');
        const closes = KEY_CLOSES.test(line);
        const isKey =
          open.delete(record.speaker) && (closes || KEY_LINE.test(line.slice(-LONGEST_END)));
        if (isKey) this.#lines.add(record);
        if (open.size >= MOST_SPEAKERS) open.delete(open.values().next().value as string);
        if (isKey ? !closes : KEY_OPENS.test(line)) open.add(record.speaker);
      },
    };
  }

  isInKey(record: ReadRecord): boolean {
    return this.#lines.has(record);
  }

  masked(record: ReadRecord): LogRecord {
    const aliases = record.aliases.filter(({ to }) => to[0] !== 'msg');
    return withTextLine({ ...record, aliases }, { msg: MASK }, { start: 0, afterTime: 0 });
  }
}
