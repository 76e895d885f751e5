/** The last few of many things. */
export class Recent<T> {
  /** How many were pushed out since the last `take`. */
  lost = 0;
  readonly most: number;
  #ring: T[] = [];

  constructor(most: number) {
    this.most = most;
  }

  add(thing: T): void {
    if (this.#ring.length < this.most) this.#ring.push(thing);
    else if (this.most) this.#ring[this.lost++ % this.most] = thing;
    else this.lost++;
  }

  /** In no particular order. */
  values(): T[] {
    return this.#ring;
  }

  /** Empties it, oldest first. */
  take(): T[] {
    const start = this.most && this.lost % this.most;
    const things = [...this.#ring.slice(start), ...this.#ring.slice(0, start)];
    this.#ring = [];
    this.lost = 0;
    return things;
  }
}
