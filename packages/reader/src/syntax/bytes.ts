// A raw line has one character for each byte, so that it can be printed as it was.

import { isUtf8 } from 'node:buffer';

const NOT_ASCII = /[^\0-\x7f]/;
/** Windows-1252 from 0x80 to 0x9f. Some Node versions decode that label as Latin-1. */
const WINDOWS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** UTF-8, with any byte that is not part of it taken as Windows-1252. */
export function textOf(raw: string): string {
  if (!NOT_ASCII.test(raw)) return raw;
  const whole = Buffer.from(raw, 'latin1');
  if (isUtf8(whole)) return whole.toString();
  return raw.replace(SEQUENCE, (found) => {
    const bytes = Buffer.from(found, 'latin1');
    if (isUtf8(bytes)) return bytes.toString();
    return found.replace(/[\x80-\x9f]/g, (one) => WINDOWS[one.charCodeAt(0) - 0x80] as string);
  });
}

export const rawOf = (text: string): string =>
  NOT_ASCII.test(text) ? Buffer.from(text).toString('latin1') : text;

/**
 * Western text has a few accented letters among plain ones. Other scripts in their code pages give
 * runs of bytes that are not UTF-8, or in Shift-JIS, of pairs with a rare first byte.
 */
export function seemsOtherCodePage(block: Buffer): boolean {
  if (isUtf8(block)) return false;
  const stray = block
    .toString('latin1')
    .replace(SEQUENCE, (found) => (found.length > 1 ? '\x01' : found));
  return /[\x80-\xff]\x01*[\x80-\xff]\x01*[\x80-\xff]|(?:[\x81-\x90][\x40-\xfc]){2}/.test(stray);
}
