import { type Entry, snapshot, sparseReporter } from '@emojilog/log/internal';
import width from 'fast-string-width';
import { compilePattern } from './template/presets.js';
import { show } from './template/template.js';
import { paintedEncoding } from './text/painted.js';
import { TextFormat, type WriteOptions } from './text-format.js';

export interface PatternOptions extends WriteOptions {
  /** By default, colour is used when the text goes to a terminal. */
  color?: boolean;
  utc?: boolean;
}

type Part = (entry: Entry) => unknown;

function joining(parts: readonly Part[]): (entry: Entry) => string {
  if (!Array.isArray(parts) || parts.some((part) => typeof part !== 'function')) {
    throw new TypeError(
      'PatternFormat takes a template, the name of a preset, or a list of functions',
    );
  }
  const report = sparseReporter();
  function textOf(part: Part, entry: Entry): string {
    try {
      return show(snapshot(part(entry)));
    } catch (thrown) {
      report('a function of PatternFormat threw', thrown, '');
      return '[Threw]';
    }
  }
  return (entry) =>
    parts
      .map((part) => textOf(part, entry))
      .filter(Boolean)
      .join(' ');
}

/** Lines from a template, a preset, or functions whose results are joined with blanks. */
export default class PatternFormat extends TextFormat {
  constructor(pattern: string | readonly Part[], options: PatternOptions = {}) {
    const utc = options.utc === true;
    super(
      paintedEncoding(options.color, (color) =>
        typeof pattern === 'string'
          ? compilePattern(pattern, { color, utc, width })
          : joining(pattern),
      ),
      options,
    );
  }
}
