#!/usr/bin/env node
import { parseArguments } from './arguments/parse.js';
import { complain, Failure } from './failure.js';
import { run } from './run/run.js';
import { isTerminal } from './terminal.js';

async function main(): Promise<void> {
  const options = parseArguments(process.argv.slice(2));
  if (!options.files.length && isTerminal(0)) parseArguments(['--help']);
  else await run(options);
}

main().catch((error) => {
  if (!(error instanceof Failure)) throw error;
  complain(error.message, error.exitCode);
  // A server or a followed file would keep the process alive.
  process.exit();
});
