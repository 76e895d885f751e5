import { spawn } from 'node:child_process';
import { startExplorer } from '@emojilog/explorer';
import type { Host, Inputs } from '@emojilog/runner';
import type { Command } from '../arguments/command.js';
import { tell } from '../stderr.js';
import { isTerminal } from '../terminal.js';
import { keepHeapSmall } from './heap.js';
import { print } from './output.js';

const OPENERS: Record<string, string> = { darwin: 'open', win32: 'explorer' };

function openBrowser(address: string): void {
  const program = process.env.BROWSER || (OPENERS[process.platform] ?? 'xdg-open');
  spawn(program, [address], { stdio: 'ignore', detached: true })
    .on('error', () => tell(`cannot start ${program}: open the address yourself`))
    .unref();
}

export async function explore(
  inputs: Inputs,
  { job, display }: Command,
  web: NonNullable<Command['web']>,
  host: Host,
): Promise<void> {
  keepHeapSmall();
  const { address, read } = await startExplorer(inputs, job, display, web, host);
  await print(`${address}\n`);
  if (web.open) openBrowser(address);
  await read();
  if (!inputs.hasEnd && isTerminal(2)) tell('the input has ended; the page stays up until Ctrl-C');
  // The program that wrote has ended, so there is nothing left to wait for after a Ctrl-C.
  process.removeAllListeners('SIGINT');
}
