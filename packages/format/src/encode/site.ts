import { anchorKey } from './keys.js';
import { Memo } from './memo.js';

/** Stands for a call site, which its message tells apart from others well enough. */
export class Site {
  /** Of the message, with its key. */
  readonly memo = new Memo<string>();
  /** Of the message alone. */
  readonly bareMemo = new Memo<string>();
  /** Has its own guess at the first key. */
  readonly data = anchorKey();
}

const SITE_COUNT = 64;
const SITES = Array.from({ length: SITE_COUNT }, () => new Site());
const NO_MESSAGE = new Site();

export function siteOf(msg: unknown): Site {
  if (typeof msg !== 'string' || msg.length < 4) return NO_MESSAGE;
  return SITES[
    (msg.charCodeAt(0) * 11 + msg.charCodeAt(1) * 5 + msg.charCodeAt(msg.length - 1) * 3) &
      (SITE_COUNT - 1)
  ] as Site;
}
