// The job is done first, as for raw lines, and what that gives is all that the page can search. So no
// search can tell anything of what was masked.

import { basename } from 'node:path';
import { escapeText, size, statusOf } from '@emojilog/log/internal';
import {
  codeOf,
  Failure,
  isSeekable,
  type Notice,
  open,
  option,
  readAt,
  reasonOf,
  seemsOtherCodePage,
} from '@emojilog/reader';
import {
  changesNothing,
  type Display,
  type Host,
  type Inputs,
  type Job,
  nameOf,
  prepareToShow,
} from '@emojilog/runner';
import type { Progress, Status } from '../protocol.js';
import { commandOf, type Start } from './copy-command.js';
import { optionsOf } from './query.js';
import { Searches } from './searches.js';
import { listen } from './server.js';
import { HAS_ENDED, type Lines, linesInFile, Spool } from './store.js';
import { forThePage } from './wording.js';

/** The page shows so many of the latest notices about the input. */
const MOST_NOTICES = 5;

export interface ExplorerOptions {
  port: number;
  /** How many bytes of a live input are kept. */
  maxKept: number;
  /** The flags that were typed, but for these, for "Copy command". */
  flags: string[];
}

export interface Explorer {
  address: string;
  /** Reads the input. Resolves at its end; the page stays up. */
  read(): Promise<void>;
}

/** One plain file needs no copy. */
function linesInPlace(
  { list: [file, ...others] }: Inputs,
  { follow, encoding }: Job['reading'],
): Lines | undefined {
  if (typeof file !== 'string' || file === '-' || others.length || follow || encoding)
    return undefined;
  if (!statusOf(file).isFile) return undefined;
  const opened = open(file);
  const head = readAt(opened.descriptor, 0);
  const isPlain =
    isSeekable(opened) &&
    !head.includes(0) &&
    !seemsOtherCodePage(head.subarray(0, head.lastIndexOf('\n') + 1));
  return isPlain ? linesInFile(opened.descriptor, opened.size as number) : undefined;
}

function checkFiles(files: string[]): void {
  for (const file of files) {
    try {
      if (file !== '-') statusOf(file);
    } catch (error) {
      throw new Failure(`${file}: ${reasonOf(error)}`, codeOf(error));
    }
  }
}

export async function startExplorer(
  inputs: Inputs,
  job: Job,
  display: Display,
  options: ExplorerOptions,
  host: Host,
): Promise<Explorer> {
  const { layout, format } = display;
  const { field = {}, extract, layout: ownLayout, zone, maxLine, threads } = job.reading;
  const [files, sources] = [
    inputs.list.filter((input) => typeof input === 'string'),
    inputs.list.map(nameOf),
  ];
  const notices: string[] = [];
  function report(notice: Notice): void {
    if (notices.push(forThePage(notice.message)) > MOST_NOTICES) notices.shift();
    host.report(notice);
  }
  const isTagged = sources.length > 1 || inputs.folders.length > 0;
  const merged = { ...job, order: { ...job.order, merge: isTagged } };
  const asLines: Display = { ...display, raw: 'tagged', isTerminal: false };
  const copy = await prepareToShow(inputs, merged, asLines, { ...host, report });
  checkFiles(files);
  const inPlace = changesNothing(job) ? linesInPlace(inputs, job.reading) : undefined;
  const spool = inPlace ? undefined : new Spool(inputs.hasEnd ? Infinity : options.maxKept);
  const lines = inPlace ?? (spool as Spool).lines;
  const searches = new Searches({
    lines,
    sources,
    reading: {
      field,
      extract,
      layout: ownLayout,
      zone,
      maxLine,
      threads,
      tagged: isTagged ? sources : undefined,
    },
    display: {
      ...display,
      format: format === 'basic' ? 'basic' : 'fancy',
      color: false,
      layout: { ...layout, expand: false, time: layout.time === 'delta' ? undefined : layout.time },
    },
  });
  const utc = layout.utc === true;
  const start: Start = {
    files,
    flags: options.flags,
    reading: {
      field: Object.entries(field).map((pair) => pair.join('=')),
      extract,
      layout: ownLayout,
      zone,
      utc,
    },
    hasChangedLines: !changesNothing(job),
  };
  const dropped = `the oldest entries are gone, since only ${size(options.maxKept).join('')} of the input is kept: ${option('maxKept')} raises that`;

  const address = await listen(options.port, async (asking, request) => {
    const isGrowing = !lines.bounds[HAS_ENDED];
    const reply = await searches.ask(asking, request);
    if (request.about !== 'progress') return reply;
    const progress = reply as Progress;
    return {
      ...progress,
      // A file that is still being unpacked or masked is not all there yet.
      isCaughtUp:
        progress.isCaughtUp &&
        progress.bytesRead === progress.bytes &&
        !(isGrowing && inputs.hasEnd),
      notices: [...(progress.epoch ? [forThePage(dropped)] : []), ...notices, ...progress.notices],
      title: escapeText(sources.map((name) => basename(name)).join(', ')),
      isLive: isGrowing && !inputs.hasEnd,
      utc,
      command: commandOf(optionsOf(asking, utc), start),
    } satisfies Status;
  });

  async function read(): Promise<void> {
    if (!spool) return;
    for (const notice of await copy((bytes) => spool.add(bytes))) report(notice);
    spool.end();
  }
  return { address, read };
}
