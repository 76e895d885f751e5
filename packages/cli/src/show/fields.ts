import type { Fields } from '@emojilog/log/core/entry';
import { Digits } from '@emojilog/log/value/digits';
import { isObject } from '@emojilog/log/value/normalize';
import { ANY_DEPTH, parsePath, type Segment } from '@emojilog/log/value/path';

/** What is left of each path below a key. `a.b` also matches the one key `"a.b"`. */
function below(paths: Segment[][], key: string): Segment[][] {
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

function choose(value: unknown, paths: Segment[][], keep: boolean): unknown {
  if (paths.some((path) => !path.length)) return keep ? value : undefined;
  if (!paths.length || !isObject(value) || value instanceof Digits) return keep ? undefined : value;
  const chosen = Object.entries(value as Fields)
    .map(([key, member]) => [key, choose(member, below(paths, key), keep)] as const)
    .filter(([, member]) => member !== undefined);
  if (keep && !chosen.length) return undefined;
  return Array.isArray(value) ? chosen.map(([, member]) => member) : Object.fromEntries(chosen);
}

/** Makes the function that keeps only these paths of an entry's data, or all but these. */
export function fieldChoice(names: string[], keep: boolean): (data: unknown) => unknown {
  const paths = names.map(parsePath);
  return (data) => choose(data, paths, keep);
}
