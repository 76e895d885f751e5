#!/usr/bin/env node
import { complain, Failure } from '@emojilog/reader';
import { parseArguments } from './arguments/parse.js';
import { run } from './run/run.js';
import { isTerminal } from './terminal.js';

async function main(): Promise<void> {
  const options = await parseArguments(process.argv.slice(2));
  if (!options.files.length && isTerminal(0)) await parseArguments(['--help']);
  else await run(options);
}

main().catch((error) => {
  if (!(error instanceof Failure)) throw error;
  complain(error.message, error.exitCode);
  // A server or a followed file would keep the process alive.
  process.exit();
});
