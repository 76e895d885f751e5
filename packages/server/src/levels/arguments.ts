import {
  errorInside,
  type Fields,
  inline,
  isError,
  isObject,
  isRecord,
  merge,
  messageOf,
  normalize,
  snapshot,
} from '@emojilog/log/internal';

function fill(kind: string, value: unknown): string {
  if (kind === 'c') return '';
  if (isError(value)) return `${inline(value.name)}: ${messageOf(value)}`;
  if (kind === 'j') return String(JSON.stringify(snapshot(value)));
  const text = inline(value);
  const number =
    kind === 'd'
      ? Number(text)
      : kind === 'i'
        ? Number.parseInt(text, 10)
        : Number.parseFloat(text);
  // Where console would print NaN, the value is kept.
  return 'dif'.includes(kind) && typeof value !== 'bigint' && !Number.isNaN(number)
    ? String(number)
    : text;
}

/**
 * Sorts console's or pino's arguments, and drops none. Placeholders and loose primitives make the
 * message, the first error is the error, objects make the data, and the rest goes to `data.args`.
 */
export function sortArguments(
  given: unknown[],
  /** Changes an object before it is put into the message; without it, the first text has no placeholders. */
  prepare?: (value: unknown) => unknown,
): { msg: string | undefined; data: Fields | undefined; error: unknown } {
  const args = given.map(errorInside);
  const rest = [...args];
  const leading = isObject(rest[0]) && typeof rest[1] === 'string' ? rest.splice(0, 1) : [];
  const words: string[] = [];
  const error: unknown = args.find(isError);
  if (prepare && typeof rest[0] === 'string' && rest.length > 1) {
    const format = rest.shift() as string;
    words.push(
      format.replace(/%([sdifjoOc%])/g, (hole, kind) =>
        kind === '%'
          ? '%'
          : rest.length
            ? fill(kind, isError(rest[0]) ? rest.shift() : prepare(rest.shift()))
            : hole,
      ),
    );
  }

  // These only hold the place of an argument that is not given.
  while (rest.length && rest.at(-1) === undefined) rest.pop();
  if (isObject(args[0]) && args[1] === null) rest.splice(1, 1);
  let data: Fields | undefined;
  const others: unknown[] = [];
  for (const value of [...leading, ...rest]) {
    if (!isObject(value)) words.push(inline(value));
    else if (value !== error) {
      const fields = !isError(value) && isRecord(normalize(value)) && merge(value);
      if (
        !fields ||
        (data && Object.keys(fields).some((key) => Object.hasOwn(data as Fields, key)))
      )
        others.push(value);
      else data = data ? merge(data, fields) : fields;
    }
  }
  if (others.length)
    data = merge(data, { args: data && 'args' in data ? [data.args, ...others] : others });
  return { msg: words.length ? words.join(' ') : undefined, data, error };
}
