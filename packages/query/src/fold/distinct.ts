// Counts different values: exactly while they are few, and by a sketch beyond.

import { hashOf } from '@emojilog/log/internal';

const EXACT = 100_000;
/** HyperLogLog with 2^14 registers, whose standard error is 0.8%. */
const REGISTERS = 1 << 14;
/** The correction of HyperLogLog's bias for many registers. */
const ALPHA = 0.7213;
/** A kept hash takes about as much memory as this many registers. */
const REGISTERS_A_HASH = 32;
const LOW = 2 ** 32;

export interface Distinct {
  hashes: Set<number>;
  /** Set once the count is an estimate. */
  registers: Uint8Array | undefined;
}

export const newDistinct = (): Distinct => ({ hashes: new Set(), registers: undefined });

/** A hash of 52 bits: a register's number, and 32 bits to count zeros in. */
export const wideHashOf = (text: string): number =>
  (hashOf(text) >>> 12) * LOW + hashOf(text, text.length + 0x9e3779b9);

/** Its memory, in units of one hash. */
export const sizeOfDistinct = ({ hashes, registers }: Distinct): number =>
  registers ? REGISTERS / REGISTERS_A_HASH : hashes.size;

export function addDistinct(distinct: Distinct, hash: number): void {
  const { hashes, registers } = distinct;
  if (registers) {
    const index = Math.floor(hash / LOW) % REGISTERS;
    registers[index] = Math.max(registers[index] as number, Math.clz32(hash % LOW) + 1);
  } else if (hashes.add(hash).size > EXACT) sketch(distinct);
}

function sketch(distinct: Distinct): Uint8Array {
  distinct.registers ??= new Uint8Array(REGISTERS);
  for (const hash of distinct.hashes) addDistinct(distinct, hash);
  distinct.hashes = new Set();
  return distinct.registers;
}

/** Gives up exactness, if that saves memory. */
export function shrinkDistinct(distinct: Distinct): void {
  if (distinct.hashes.size > REGISTERS / REGISTERS_A_HASH) sketch(distinct);
}

/** The later one stays as it is. */
export function mergeDistinct(earlier: Distinct, { hashes, registers }: Distinct): void {
  for (const hash of hashes) addDistinct(earlier, hash);
  if (registers)
    earlier.registers = sketch(earlier).map((own, i) => Math.max(own, registers[i] as number));
}

export function countOfDistinct({ hashes, registers }: Distinct): number {
  if (!registers) return hashes.size;
  const empty = registers.filter((zeros) => zeros === 0).length;
  const raw = (ALPHA * REGISTERS ** 2) / registers.reduce((sum, zeros) => sum + 2 ** -zeros, 0);
  // While many registers are empty, their number tells more.
  return Math.round(empty && raw < 3 * REGISTERS ? REGISTERS * Math.log(REGISTERS / empty) : raw);
}
