/// <reference types="node" preserve="true" />

import type { Transform as NodeTransform, TransformCallback } from 'node:stream';
import { Transform } from '@emojilog/delivery';
import { isRecord } from '@emojilog/log/internal';
import { lineParser } from './lines.js';

export interface ParseOptions {
  /** Skip a line that is no JSON object, instead of failing. */
  loose?: boolean;
  /** The same, but such lines are written here, and so is the text before an entry on its line. */
  loose_out?: { write(text: string): unknown };
}

/** ndjson in, entries out. A bad line is an error with the code `ERR_JSON_PARSE`. */
export default class ParseTransform extends Transform {
  /** For `const { parse } = require('emojilog/format/parse')`. */
  static readonly parse = parse;
  readonly #options: ParseOptions;
  readonly #lines = lineParser((line, parseRow) => {
    this.#failure ??= this.#read(this.#lineNumber ? line : line.replace(/^\ufeff/, ''), parseRow);
  });
  #failure: SyntaxError | undefined;
  #lineNumber = 0;

  constructor(options: ParseOptions = {}) {
    super({ readableObjectMode: true });
    this.#options = options;
  }

  #read(line: string, parseRow: (json: string) => unknown): SyntaxError | undefined {
    const { loose, loose_out: others } = this.#options;
    const lineNumber = ++this.#lineNumber;
    const start = others ? Math.max(line.indexOf('{'), 0) : 0;
    const entry = parseRow(line.slice(start).trim());
    if (isRecord(entry)) {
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
    this.#lines.write(chunk);
    done(this.#failure);
  }

  override _flush(done: TransformCallback): void {
    this.#lines.end(() => done(this.#failure));
  }
}

export function parse(options?: ParseOptions): NodeTransform {
  return new ParseTransform(options);
}
