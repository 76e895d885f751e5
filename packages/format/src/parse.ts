/// <reference types="node" preserve="true" />

import type { Transform as NodeTransform, TransformCallback } from 'node:stream';
import { Transform } from '@emojilog/delivery/streams';
import type { Fields } from '@emojilog/log/core/entry';
import { isRecord } from '@emojilog/log/value/normalize';

export interface ParseOptions {
  /** Skip a line that is no JSON object, instead of failing. */
  loose?: boolean;
  /** The same, but such lines are written here, and so is the text before an entry on its line. */
  loose_out?: { write(text: string): unknown };
}

function objectIn(json: string): Fields | undefined {
  try {
    const value: unknown = JSON.parse(json);
    return isRecord(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** ndjson in, entries out. A bad line is an error with the code `ERR_JSON_PARSE`. */
export default class ParseTransform extends Transform {
  /** For `const { parse } = require('emojilog/format/parse')`. */
  static readonly parse = parse;
  readonly #options: ParseOptions;
  readonly #decoder = new TextDecoder();
  /** The start of a line whose end has not come yet. */
  #open = '';
  #lineNumber = 0;

  constructor(options: ParseOptions = {}) {
    super({ readableObjectMode: true });
    this.#options = options;
  }

  #read(line: string): SyntaxError | undefined {
    const { loose, loose_out: others } = this.#options;
    const lineNumber = ++this.#lineNumber;
    const start = others ? Math.max(line.indexOf('{'), 0) : 0;
    const entry = objectIn(line.slice(start).trim());
    if (entry) {
      if (start) others?.write(line.slice(0, start));
      this.push(entry);
    } else if (others) others.write(`${line}\n`);
    else if (!loose && line.trim()) {
      const message = `Line ${lineNumber} is not a JSON object: ${JSON.stringify(line.slice(0, 80))}. Use { loose: true } to skip such lines`;
      return Object.assign(new SyntaxError(message), { code: 'ERR_JSON_PARSE', line, lineNumber });
    }
    return undefined;
  }

  override _transform(chunk: Uint8Array, _encoding: BufferEncoding, done: TransformCallback): void {
    const lines = this.#decoder.decode(chunk, { stream: true }).split('\n');
    lines[0] = this.#open + lines[0];
    this.#open = lines.pop() as string;
    let error: SyntaxError | undefined;
    for (const line of lines) error ??= this.#read(line.replace(/\r$/, ''));
    done(error);
  }

  override _flush(done: TransformCallback): void {
    const last = this.#open + this.#decoder.decode();
    done(last ? this.#read(last) : undefined);
  }
}

export function parse(options?: ParseOptions): NodeTransform {
  return new ParseTransform(options);
}
