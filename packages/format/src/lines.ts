// Text to rows of JSON. On Node that is the job of the ndjson package, loaded at its first use.
import { host } from '@emojilog/log/internal';

/** Takes a line, and the value that it spells in JSON, if any. */
type OnLine = (line: string, parse: (json: string) => unknown) => void;

export interface LineParser {
  write(chunk: Uint8Array): unknown;
  end(done: () => void): unknown;
}

interface Ndjson {
  parse(options: { strict: boolean }): LineParser & { mapper(row: string): unknown };
}

/** `undefined` in a browser, and in a bundle that has no node_modules beside it. */
function loadNdjson(): Ndjson | undefined {
  try {
    return host?.getBuiltinModule('node:module').createRequire(import.meta.url)('ndjson');
  } catch {
    return undefined;
  }
}

function parseOrSkip(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

function portableParser(onLine: OnLine): LineParser {
  const decoder = new TextDecoder();
  let open = '';
  return {
    write(chunk) {
      const lines = (open + decoder.decode(chunk, { stream: true })).split(/\r?\n/);
      open = lines.pop() as string;
      for (const line of lines) onLine(line, parseOrSkip);
    },
    end(done) {
      const last = open + decoder.decode();
      if (last) onLine(last, parseOrSkip);
      done();
    },
  };
}

/** Each line that a chunk completes is passed on before `write` returns. */
export function lineParser(onLine: OnLine): LineParser {
  const stream = loadNdjson()?.parse({ strict: false });
  if (!stream) return portableParser(onLine);
  const parseRow = stream.mapper.bind(stream);
  stream.mapper = (line) => void onLine(line, parseRow);
  return stream;
}
