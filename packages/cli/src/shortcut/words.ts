const SLOTS = 8192;
const LONGEST = 128;

interface Word<Value> {
  bytes: Uint8Array;
  value: Value;
}

/** What is known about the short strings that recur in a log, found by their bytes. Bounded. */
export class Words<Value> {
  /** Where the string that was last looked up ends, after its closing quote. */
  end = 0;
  readonly #slots: (Word<Value> | undefined)[] = new Array(SLOTS).fill(undefined);
  readonly #make: (text: string) => Value;
  #count = 0;

  constructor(make: (text: string) => Value) {
    this.#make = make;
  }

  /** Takes the place of an opening quote. `undefined` for anything but short, plain ASCII. */
  at(input: Uint8Array, quote: number): Value | undefined {
    if (input[quote] !== 34) return undefined;
    const start = quote + 1;
    let end = start;
    let hash = 0;
    for (let byte = input[end] as number; byte !== 34; byte = input[++end] as number) {
      if (byte < 32 || byte > 126 || byte === 92) return undefined;
      hash = (Math.imul(hash, 31) + byte) | 0;
    }
    this.end = end + 1;
    const length = end - start;
    for (
      let slot = Math.imul(hash, 0x9e3779b1) >>> 19, tries = 0;
      tries < 8;
      slot = (slot + 1) % SLOTS, tries++
    ) {
      const word = this.#slots[slot];
      if (word === undefined) return this.#add(slot, input.subarray(start, end));
      const { bytes } = word;
      if (bytes.length !== length) continue;
      let i = 0;
      while (i < length && bytes[i] === input[start + i]) i++;
      if (i === length) return word.value;
    }
    return undefined;
  }

  #add(slot: number, found: Uint8Array): Value | undefined {
    if (found.length > LONGEST || this.#count >= SLOTS / 2) return undefined;
    this.#count++;
    const value = this.#make(String.fromCharCode(...found));
    this.#slots[slot] = { bytes: Uint8Array.from(found), value };
    return value;
  }
}
