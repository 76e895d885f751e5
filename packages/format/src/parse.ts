/// <reference types="node" preserve="true" />
import type { Transform } from 'node:stream';
import { isRecord } from '@emojilog/log/value/normalize';
import ndjson from 'ndjson';

export interface ParseOptions {
  /** Skip a line that is no JSON object, instead of failing. */
  loose?: boolean;
}

/** ndjson in, entries out. A bad line is an error with the code `ERR_JSON_PARSE`. */
export function parse({ loose = false }: ParseOptions = {}): Transform {
  const stream = ndjson.parse();
  const parseRow = stream.mapper;
  let lineNumber = 0;
  // ndjson emits its error on `this`, without the line. Here it only has to come back empty.
  const quiet = { emit(): void {} };
  stream.mapper = (line) => {
    lineNumber++;
    const row = line.trim();
    const entry = parseRow.call(quiet, row);
    if (isRecord(entry)) return entry;
    if (loose || !row) return undefined;
    const message = `Line ${lineNumber} is not a JSON object: ${JSON.stringify(line.slice(0, 80))}. Use { loose: true } to skip such lines`;
    throw Object.assign(new SyntaxError(message), { code: 'ERR_JSON_PARSE', line, lineNumber });
  };
  return stream;
}
