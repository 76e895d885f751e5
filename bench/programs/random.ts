// Random numbers that are the same in every run, for generated logs.
let seed = 1;

export function random(): number {
  seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
  return seed / 2 ** 32;
}

export const pick = <T>(values: T[]): T => values[Math.floor(random() * values.length)];
