const MOST = 5000;
const LONGEST = 300;

/** The same function, with the answers for the keys that a log repeats kept in bounded memory. */
export function memoize<T extends NonNullable<unknown> | null>(
  answer: (key: string) => T,
): (key: string) => T {
  const answers = new Map<string, T>();
  return (key) => {
    let known = answers.get(key);
    if (known !== undefined) return known;
    known = answer(key);
    if (answers.size === MOST) answers.clear();
    if (key.length <= LONGEST) answers.set(key, known);
    return known;
  };
}

/** A value that is made when it is first needed, because making it would slow the start. */
export function lazy<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}
