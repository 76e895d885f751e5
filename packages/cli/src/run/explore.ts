// `--web`. The other flags are applied first, as for `--raw`, and what that gives is all that the page
// can search. So no search can tell anything of what was masked.
import { spawn } from 'node:child_process';
import { basename } from 'node:path';
import {
  commandOf,
  HAS_ENDED,
  type Lines,
  linesInFile,
  listen,
  type Progress,
  Searches,
  Spool,
  type Status,
} from '@emojilog/explorer';
import { escapeText, size, statusOf } from '@emojilog/log/internal';
import { caveatsOf } from '@emojilog/query';
import {
  Failure,
  isSeekable,
  open,
  readAt,
  reasonOf,
  seemsOtherCodePage,
  sourceNameOf,
  tell,
  told,
} from '@emojilog/reader';
import type { Options } from '../arguments/options.js';
import { isTerminal } from '../terminal.js';
import { feed } from './feed.js';
import { print } from './output.js';
import { View } from './view.js';

/** With none of these, the lines that `--raw` gives are those of the input. */
const CHANGING =
  'topic ns level since until grep where context last tail sort only hide redact redactSecrets map'.split(
    ' ',
  );

const OPENERS: Record<string, string> = { darwin: 'open', win32: 'explorer' };

function openBrowser(address: string): void {
  const program = process.env.BROWSER || (OPENERS[process.platform] ?? 'xdg-open');
  spawn(program, [address], { stdio: 'ignore', detached: true })
    .on('error', () => tell(`cannot start ${program}: open the address yourself`))
    .unref();
}

/** One plain file needs no copy. */
function linesInPlace({
  files: [file = '-', ...others],
  follow,
  encoding,
}: Options): Lines | undefined {
  if (file === '-' || others.length || follow || encoding || !statusOf(file).isFile)
    return undefined;
  const opened = open(file);
  const head = readAt(opened.descriptor, 0);
  const isPlain =
    isSeekable(opened) &&
    !head.includes(0) &&
    !seemsOtherCodePage(head.subarray(0, head.lastIndexOf('\n') + 1));
  return isPlain ? linesInFile(opened.descriptor, opened.size as number) : undefined;
}

export async function explore(options: Options, hasEnd: boolean): Promise<void> {
  const { files, layout } = options;
  const web = options.web as NonNullable<Options['web']>;
  const view = await View.create({ ...options, raw: true });
  for (const file of files) {
    try {
      if (file !== '-') statusOf(file);
    } catch (error) {
      throw new Failure(`${file}: ${reasonOf(error)}`, 1);
    }
  }
  const isChanged = CHANGING.some((name) => ![undefined, false].includes(options[name as 'sort']));
  const inPlace = isChanged ? undefined : linesInPlace(options);
  const spool = inPlace ? undefined : new Spool(hasEnd ? Infinity : web.maxKept);
  const lines = inPlace ?? (spool as Spool).lines;
  const names = files.map(sourceNameOf);
  const searches = new Searches(lines, {
    ...options,
    format: options.format === 'basic' ? 'basic' : 'fancy',
    color: false,
    layout: { ...layout, expand: false, time: layout.time === 'delta' ? undefined : layout.time },
    tagged: names.length > 1 ? names : undefined,
  } as Options);

  const address = await listen(web.port, async (asking, question) => {
    const isLive = !lines.bounds[HAS_ENDED];
    const answer = await searches.ask(asking, question);
    if (question.about !== 'progress') return answer;
    const progress = answer as Progress;
    const dropped = progress.epoch
      ? [
          `the oldest entries are gone, since only ${size(web.maxKept).join('')} of the input is kept: --max-kept raises that`,
        ]
      : [];
    return {
      ...progress,
      // A file that is still being unpacked or masked is not all there yet.
      isCaughtUp:
        progress.isCaughtUp && progress.bytesRead === progress.bytes && !(isLive && hasEnd),
      notices: [...dropped, ...told, ...progress.notices].map(escapeText),
      title: escapeText(names.map((name) => basename(name)).join(', ')),
      isLive: isLive && !hasEnd,
      utc: layout.utc === true,
      command: commandOf(asking, options, isChanged),
    } satisfies Status;
  });
  await print(`${address}\n`);
  if (web.open) openBrowser(address);
  if (!spool) return;
  await feed(view, options, (bytes) => {
    spool.add(bytes);
    // Lets the server answer between blocks.
    return new Promise((resolve) => setImmediate(resolve));
  });
  const caveats = caveatsOf(view.selection);
  if (caveats) tell(caveats);
  if (!hasEnd && isTerminal(2)) tell('the input has ended; the page stays up until Ctrl-C');
  spool.end();
  // The program that wrote has ended, so there is nothing left to wait for after a Ctrl-C.
  process.removeAllListeners('SIGINT');
}
