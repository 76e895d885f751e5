#!/usr/bin/env node
import { Failure, INVALID_OPTION } from '@emojilog/reader';
import { parseArguments } from './arguments/parse.js';
import { INTERRUPTED } from './run/interrupt.js';
import { run } from './run/run.js';
import { complain } from './stderr.js';
import { isTerminal } from './terminal.js';

/** Any other failure is that of a file, and gives 1. */
const EXIT_CODES: Record<string, number> = { [INVALID_OPTION]: 2, [INTERRUPTED]: 130 };

async function main(): Promise<void> {
  const command = await parseArguments(process.argv.slice(2));
  if (!command.files.length && isTerminal(0)) await parseArguments(['--help']);
  else await run(command);
}

main().catch((error) => {
  if (!(error instanceof Failure)) throw error;
  complain(error.message, EXIT_CODES[error.code]);
  // A server or a followed file would keep the process alive.
  process.exit();
});
