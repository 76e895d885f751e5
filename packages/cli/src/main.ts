#!/usr/bin/env node
import { isatty } from 'node:tty';
import { wantsColor } from '@emojilog/format/internal';
import { MAX_LINE, type Options } from './arguments/options.js';
import { complain, Failure } from './failure.js';
import { run } from './run/run.js';

/** yargs doubles the start-up time, so it is loaded only when there is a flag to read. */
async function optionsFrom(args: string[]): Promise<Options> {
  if (args[0] === 'completion' || args.some((arg) => arg.startsWith('-'))) {
    const { parseArguments } = await import('./arguments/parse.js');
    return parseArguments(args);
  }
  const color = wantsColor(undefined, isatty(1));
  return { files: args, format: 'fancy', layout: {}, color, maxLine: MAX_LINE };
}

try {
  const options = await optionsFrom(process.argv.slice(2));
  if (!options.files.length && isatty(0)) await optionsFrom(['--help']);
  else await run(options);
} catch (error) {
  if (!(error instanceof Failure)) throw error;
  complain(error.message, error.exitCode);
}
