import { statusOf } from '@emojilog/log/internal';
import type { Notice } from '@emojilog/reader';
import {
  commandLine,
  type Host,
  type Inputs,
  inputsOf,
  prepareToShow,
  type Write,
} from '@emojilog/runner';
import type { Command } from '../arguments/command.js';
import { report } from '../stderr.js';
import { isTerminal } from '../terminal.js';
import { interruptible } from './interrupt.js';
import { print } from './output.js';
import { Pager } from './pager.js';
import { Progress } from './progress.js';

/** Ctrl-C reaches the program that writes to us too, and what it logs on its way out matters. */
function outliveFirstInterrupt(): void {
  const stdin = statusOf(0);
  if (stdin.isPipe || stdin.isSocket) process.once('SIGINT', () => {});
}

/** A notice that advises to join requests gives the command for that. */
function withCommand(notice: Notice): Notice {
  if (notice.code !== 'needs-requests' && notice.code !== 'split-requests') return notice;
  return {
    ...notice,
    message: `${notice.message}, as in: ${commandLine(['--requests', ...process.argv.slice(2)])}`,
  };
}

function progressOf(
  { job, question, display }: Command,
  { list, hasEnd }: Inputs,
): Progress | undefined {
  // Behind a pipe there may be a pager, whose screen the line would spoil.
  const isUnseen = (): boolean =>
    (question && hasEnd) || !(display.isTerminal || statusOf(1).isPipe);
  if (job.reading.follow || job.reading.tail !== undefined || !isTerminal(2) || !isUnseen())
    return undefined;
  return new Progress(list as string[]);
}

export async function run(command: Command): Promise<void> {
  const { files, job, question, display, web } = command;
  const inputs = inputsOf(files.length ? files : ['-'], job.reading.follow === true, report);
  if (!inputs.list.length && !inputs.folders.length) return;
  if (inputs.list.length && inputs.list.every((file) => file === '-')) outliveFirstInterrupt();
  const host: Host = {
    guard: interruptible(job),
    // A script that asks for the last hour expects no message when there is nothing new.
    report: (notice) => (display.isTerminal || notice.code !== 'outside-period') && report(notice),
  };
  if (web) return (await import('./explore.js')).explore(inputs, command, web, host);

  const progress = progressOf(command, inputs);
  const pager = display.isTerminal && command.pager && inputs.hasEnd ? new Pager() : undefined;
  const write: Write = pager ? (bytes) => pager.write(bytes) : print;
  host.progress = progress?.add;
  const notices = question
    ? await (await import('./ask.js')).ask(inputs, { job, question, display }, host, (text) => {
        progress?.clear();
        return write(Buffer.from(text));
      })
    : await (await prepareToShow(inputs, job, display, host))(write);
  progress?.clear();
  await pager?.end();
  for (const notice of notices) host.report(withCommand(notice));
  // An answer has been given while its files are still being followed.
  if (job.reading.follow && question) process.exit();
}
