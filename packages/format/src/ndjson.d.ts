declare module 'ndjson' {
  import type { Transform } from 'node:stream';

  /** A split2 stream, which calls `mapper` with each line. */
  const ndjson: { parse(): Transform & { mapper(line: string): unknown } };
  export default ndjson;
}
