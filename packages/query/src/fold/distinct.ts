import { hashOf } from '@emojilog/log/internal';

const EXACT = 100_000;
/** HyperLogLog with 2^14 registers, whose standard error is 0.8%. */
const INDEX_BITS = 14;
const REGISTERS = 1 << INDEX_BITS;
const LOW = 2 ** 32;

/** Counts different values: exactly while they are few, and by a sketch beyond. */
export class Distinct {
  /** Of 52 bits each: a register's number, and 32 bits to count zeros in. */
  #hashes = new Set<number>();
  #registers: Uint8Array | undefined;

  get isEstimated(): boolean {
    return this.#registers !== undefined;
  }

  /** In units of one hash. */
  get size(): number {
    return this.#registers ? REGISTERS / 32 : this.#hashes.size;
  }

  add(text: string): void {
    this.#addHash((hashOf(text) >>> 12) * LOW + hashOf(text, text.length + 0x9e3779b9));
  }

  #addHash(hash: number): void {
    const registers = this.#registers;
    if (!registers) {
      if (this.#hashes.add(hash).size > EXACT) this.#sketch();
      return;
    }
    const index = Math.floor(hash / LOW) % REGISTERS;
    registers[index] = Math.max(registers[index] as number, Math.clz32(hash % LOW) + 1);
  }

  #sketch(): void {
    this.#registers ??= new Uint8Array(REGISTERS);
    for (const hash of this.#hashes) this.#addHash(hash);
    this.#hashes = new Set();
  }

  /** Gives up exactness, if that saves memory. */
  shrink(): void {
    if (this.#hashes.size > REGISTERS / 32) this.#sketch();
  }

  merge(other: Distinct): void {
    for (const hash of other.#hashes) this.#addHash(hash);
    const theirs = other.#registers;
    if (!theirs) return;
    this.#sketch();
    this.#registers = this.#registers?.map((own, i) => Math.max(own, theirs[i] as number));
  }

  get count(): number {
    const registers = this.#registers;
    if (!registers) return this.#hashes.size;
    const empty = registers.filter((zeros) => zeros === 0).length;
    const raw = (0.7213 * REGISTERS ** 2) / registers.reduce((sum, zeros) => sum + 2 ** -zeros, 0);
    return Math.round(empty && raw < 3 * REGISTERS ? REGISTERS * Math.log(REGISTERS / empty) : raw);
  }
}
