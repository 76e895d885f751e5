import { escapeText } from '@emojilog/log/internal';
import { withoutColor } from '@emojilog/reader';

const KEPT = /(\t|\x1b\[[\d;:]*m)/;

/** Text that is no entry. Tabs stay, colours stay if wanted, and any other control is shown. */
export function showPlain(text: string, color: boolean): string {
  if (escapeText(text) === text) return text;
  const parts = (color ? text : withoutColor(text)).split(KEPT);
  const shown = parts.map((part, i) => (i % 2 ? part : escapeText(part))).join('');
  return shown.includes('\x1b') && !shown.endsWith('\x1b[0m') ? `${shown}\x1b[0m` : shown;
}
