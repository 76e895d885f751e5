import { ANY_DEPTH, Digits, type Fields, isObject, type Segment } from '@emojilog/log/internal';
import { MASK } from '@emojilog/secrets';

/** What is left of each path below a key. `a.b` also matches the one key `"a.b"`. */
export function below(paths: Segment[][], key: string): Segment[][] {
  return paths.flatMap((path) => {
    const [first, ...rest] = path;
    if (first === ANY_DEPTH) return rest.length ? [path, ...below([rest], key)] : [[]];
    if (typeof first !== 'string' || first === key) return [rest];
    const steps = key.split('.');
    const matches =
      steps.length > 1 && steps.every((step, i) => i >= path.length || path[i] === step);
    return matches ? [path.slice(steps.length)] : [];
  });
}

/** Only these paths of a value, or all but these. */
export function choose(value: unknown, paths: Segment[][], keep: boolean): unknown {
  if (paths.some((path) => !path.length)) return keep ? value : undefined;
  if (!paths.length || !isObject(value) || value instanceof Digits) return keep ? undefined : value;
  const chosen = Object.entries(value as Fields)
    .map(([key, member]) => [key, choose(member, below(paths, key), keep)] as const)
    .filter(([, member]) => member !== undefined);
  if (keep && !chosen.length) return undefined;
  return Array.isArray(value) ? chosen.map(([, member]) => member) : Object.fromEntries(chosen);
}

/** A value with the mask at these paths; the same one if it has none of them. */
export function maskAt(value: unknown, paths: Segment[][]): unknown {
  if (value !== undefined && paths.some((path) => !path.length)) return MASK;
  if (!paths.length || !isObject(value) || value instanceof Digits) return value;
  const members = Object.entries(value).map(
    ([key, member]) => [key, maskAt(member, below(paths, key))] as const,
  );
  if (members.every(([key, member]) => member === value[key])) return value;
  return Array.isArray(value) ? members.map(([, member]) => member) : Object.fromEntries(members);
}
