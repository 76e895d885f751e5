const EVERY_MS = 250;
/** An answer that is slow to work out may take no more than this share of the time. */
const MOST_SHARE = 0.2;

/** An answer on a terminal that is drawn again in its place, for as long as input comes. */
export class LiveAnswer {
  #linesShown = 0;
  #due = 0;

  /** Takes the answer off the screen. */
  erase(): string {
    const text = this.#linesShown ? `\r\x1b[${this.#linesShown}A\x1b[J` : '';
    this.#linesShown = 0;
    return text;
  }

  /** Over time the latest rows matter, and otherwise the first. */
  redraw(show: () => string, isCaughtUp: boolean, keepsEnd: boolean): string {
    const start = performance.now();
    if (start < this.#due && !isCaughtUp) return '';
    let lines = show().trimEnd().split('\n');
    const room = Math.max(3, (process.stdout.rows || 24) - 1);
    const first = keepsEnd ? Math.min(lines.indexOf('') + 2, room - 2) : room - 1;
    if (lines.length > room)
      lines = [
        ...lines.slice(0, first),
        `… ${lines.length - room + 1} more lines`,
        ...lines.slice(lines.length - (room - 1 - first)),
      ];
    const erased = this.erase();
    this.#linesShown = lines.length;
    this.#due = start + Math.max(EVERY_MS, (performance.now() - start) / MOST_SHARE);
    // A line that wrapped would spoil the count of those to erase.
    return `${erased}\x1b[?7l${lines.join('\n')}\x1b[?7h\n`;
  }
}
