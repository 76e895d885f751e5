#!/usr/bin/env node
import { parseArguments } from './arguments/parse.js';
import { complain, Failure } from './failure.js';
import { run } from './run/run.js';
import { isTerminal } from './terminal.js';

try {
  const options = parseArguments(process.argv.slice(2));
  if (!options.files.length && isTerminal(0)) parseArguments(['--help']);
  else await run(options);
} catch (error) {
  if (!(error instanceof Failure)) throw error;
  complain(error.message, error.exitCode);
}
