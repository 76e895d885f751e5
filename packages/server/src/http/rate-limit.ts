const MINUTE = 60_000;
const MOST_CLIENTS = 10_000;

/** So many things a minute for each client, refilled evenly. */
export class RateLimit {
  readonly #perMinute: number;
  /** When each client's spending will have been made up for. */
  readonly #paidUntil = new Map<string, number>();

  constructor(perMinute: number) {
    this.#perMinute = perMinute;
  }

  /** Seconds until the client may go on; 0 if it may now. */
  wait(client: string): number {
    const ms =
      (this.#paidUntil.get(client) ?? 0) - performance.now() - MINUTE + MINUTE / this.#perMinute;
    return Math.max(0, Math.ceil(ms / 1000));
  }

  /** May overdraw, so that a batch larger than the limit is not refused for ever. */
  spend(client: string, count: number): void {
    const from = Math.max(this.#paidUntil.get(client) ?? 0, performance.now());
    this.#paidUntil.delete(client);
    this.#paidUntil.set(client, from + (count * MINUTE) / this.#perMinute);
    if (this.#paidUntil.size > MOST_CLIENTS)
      this.#paidUntil.delete(this.#paidUntil.keys().next().value as string);
  }
}
