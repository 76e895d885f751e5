export const ANY = Symbol('*');
export const ANY_DEPTH = Symbol('**');
export type Segment = string | typeof ANY | typeof ANY_DEPTH;

const SEGMENT =
  /(?:^|(?<=.)\.)(\*\*?|[^.[\]*'"\s](?:[^.[\]*'"]*[^.[\]*'"\s])?)(?=[.[]|$)|\[(?:(\d+|\*)|'([^']*)'|["`]([^"`]*)["`])\]/sy;

/** Splits `users[*].pin` or `h['x-key']` into its keys and wildcards. */
export function parsePath(path: string): Segment[] {
  if (typeof path !== 'string')
    throw new TypeError(`Bad path ${String(path)}: it must be a string`);
  const segments: Segment[] = [];
  SEGMENT.lastIndex = 0;
  do {
    const at = SEGMENT.lastIndex;
    const match = SEGMENT.exec(path);
    if (!match) {
      throw new TypeError(
        `Bad path ${JSON.stringify(path)} at character ${at + 1}: write it like a.b, a[0], a['x.y'], a[*].b or **.b`,
      );
    }
    const bare = match[1] ?? match[2];
    segments.push(
      bare === '*' ? ANY : bare === '**' ? ANY_DEPTH : ((bare ?? match[3] ?? match[4]) as string),
    );
  } while (SEGMENT.lastIndex < path.length);
  return segments;
}
