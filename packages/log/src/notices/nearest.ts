function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, i) => i);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swap = (row[j] as number) + (a[i] === b[j] ? 0 : 1);
      next.push(Math.min(swap, (row[j + 1] as number) + 1, (next[j] as number) + 1));
    }
    row = next;
  }
  return row[b.length] as number;
}

/** The name that a mistyped word is closest to, if it is close to any. */
export function nearest(word: string, names: readonly string[]): string | undefined {
  const ranked = names.map((name) => ({
    name,
    far: distance(word.toLowerCase(), name.toLowerCase()),
  }));
  return ranked.sort((a, b) => a.far - b.far).find(({ far }) => far <= Math.min(2, word.length / 2))
    ?.name;
}
