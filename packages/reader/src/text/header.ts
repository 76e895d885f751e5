// The header of a text line: what stands before its time, that time, and what follows up to the message.

import { SYSLOG_LEVELS } from '@emojilog/log/internal';
import { lazy } from '../memoize.js';
import type { Header } from '../origin.js';
import { levelOfName } from '../record/levels.js';
import { ANY_TIME, USUAL_TIME } from '../time/spellings.js';
import { KNOWN_HEADERS, type KnownHeader, sourceOfPattern } from './known-headers.js';
import { levelNear } from './level-near.js';
import { levelOfWord, readTokens } from './tokens.js';

/** What may stand before the time, besides the leads of the known headers. */
const LEADS = [
  '<(?<priority>\\d{1,3})>(?:1 )?', // syslog, as it is sent
  '\\[?(?<word>[A-Za-z]{3,8}) *\\]?:?[ \\t|-]+(?:\\[(?<thread>[^\\]]{1,60})\\] )?', // a level first
  '(?:ts?|time|timestamp)="?', // logfmt that has other text in it
  '\\S{1,20} (?<epoch>\\d{10}) [\\d./-]{10} \\S{1,40} ', // a collector's label, time and node
  '[\\w/-]+\\.log\\S{0,40}[ :]', // the name of the file that the line is from
];
/** Seconds since 1970 are a time only with a fraction, or in brackets. */
const EPOCH = '\\d{10}\\.\\d{3,9}(?=\\]? )|(?<=\\[)\\d{10}(?=\\])';

interface Compiled {
  start: RegExp;
  knownHeaders: { known: KnownHeader; lead: RegExp | undefined; header: RegExp }[];
}

function compile(): Compiled {
  const own = KNOWN_HEADERS.flatMap(({ lead }) =>
    lead && !lead.startsWith('<') ? sourceOfPattern(lead).replace(/\(\?<\w+>/g, '(?:') : [],
  );
  return {
    start: new RegExp(
      `^(?<lead>|${[...own, ...LEADS].join('|')})(?<open>\\[?)(?<time>${ANY_TIME}|${EPOCH})[\\]"]?`,
    ),
    knownHeaders: KNOWN_HEADERS.map((known) => ({
      known,
      lead: known.lead === undefined ? undefined : new RegExp(`^${sourceOfPattern(known.lead)}$`),
      header: new RegExp(sourceOfPattern(known.header), 'y'),
    })),
  };
}

const compiled = lazy(compile);
/** The first alternative of `start`. It spares most logs the compiling of that, which takes a tenth of a second. */
const USUAL_START = new RegExp(`^(?<open>\\[?)(?<time>${USUAL_TIME})[\\]"]?`);

/** A clock without a date gives no time, but the line is still a logger's. */
const CLOCK_ONLY = /^\[?\d\d?:\d\d(?::\d\d(?:[.,]\d+)?| ?[AP]M)\]?(?=\s)/;
const SYSLOG_WITHOUT_TIME = /^<(\d{1,3})>1 (?=- )/;
/** Python's `ERROR:root:`, Maven's `[ERROR]`, logrus's `ERRO[0000]`, .NET's `fail:`. */
const LEVEL_FIRST = [
  /^(?<word>[A-Z]{4,8}):(?<ns>[A-Za-z_][\w.]*):/,
  /^\[ ?(?<word>[A-Za-z]{3,8}) ?\]:? */,
  /^(?<word>[A-Z]{4,8})(?:\[\d+\]|:|(?=[[ ])) */,
  /^(?<word>[a-z]{4,7}): /,
];

function takeGroups(
  header: Header,
  groups: Record<string, string | undefined>,
  known: KnownHeader,
): void {
  for (const name in groups) {
    const value = groups[name];
    if (value === undefined || name === 'priority') continue;
    if (name === 'level') header.level ??= known.levels?.[value] ?? levelOfName(value);
    else if (value === '-') continue;
    else if (name === 'ns') header.ns = value;
    else header.fields[name] = /^\d{1,15}$/.test(value) ? Number(value) : value;
  }
}

function fitsKnownHeader(line: string, header: Header, lead: string): boolean {
  for (const row of compiled().knownHeaders) {
    const { known } = row;
    const before = row.lead && lead ? row.lead.exec(lead) : undefined;
    if (row.lead && !before) continue;
    row.header.lastIndex = header.afterTime;
    const groups = row.header.exec(line)?.groups;
    if (
      !groups ||
      known.time?.test(header.time as string) === false ||
      levelOfWord(groups.host ?? '')
    )
      continue;
    header.end = row.header.lastIndex;
    if (known.continues) header.continues = true;

    takeGroups(header, { ...before?.groups, ...groups }, known);

    return true;
  }
  return false;
}

function timedHeader(line: string): Header | undefined {
  const start = USUAL_START.exec(line) ?? compiled().start.exec(line);
  if (!start) return undefined;
  const {
    lead = '',
    open = '',
    time,
    priority,
    word,
    thread,
    epoch,
  } = start.groups as Record<string, string | undefined>;
  const afterTime = start[0].length;
  const header: Header = {
    time,
    timeStart: lead.length + open.length,
    fields: {},
    afterTime,
    end: afterTime,
  };
  if (word !== undefined) {
    header.level = levelOfName(word);
    if (!header.level) return undefined;
    if (thread !== undefined) header.fields.thread = thread;
    if (open) header.decidedBy = afterTime;
  } else if (priority !== undefined) header.level = SYSLOG_LEVELS[Number(priority) % 8];
  else if (/^[A-Z](, \[)?$/.test(lead)) {
    header.level = levelOfName(lead[0]);
    if (!header.level) return undefined;
    // With the blank after it, the time cannot go on.
    header.decidedBy = afterTime + 1;
  }
  readTokens(line, header, () => fitsKnownHeader(line, header, lead));
  if (epoch !== undefined) Object.assign(header, { time: epoch, timeStart: lead.indexOf(epoch) });
  return header;
}

function untimedHeader(line: string): Header | undefined {
  const header: Header = {
    timeStart: 0,
    fields: {},
    afterTime: CLOCK_ONLY.exec(line)?.[0].length ?? 0,
    end: 0,
  };
  const [lead, priority] = SYSLOG_WITHOUT_TIME.exec(line) ?? [];
  if (lead) {
    Object.assign(header, {
      level: SYSLOG_LEVELS[Number(priority) % 8],
      afterTime: lead.length + 1,
    });
    return fitsKnownHeader(line, header, lead) ? header : undefined;
  }
  if (header.afterTime) {
    readTokens(line, header, () => false);
    return header;
  }
  for (const pattern of LEVEL_FIRST) {
    const found = pattern.exec(line);
    const level = found && levelOfWord(found.groups?.word as string);
    if (level) return { ...header, level, ns: found.groups?.ns, end: found[0].length };
  }
  return undefined;
}

/** `undefined` for a line that says neither its time nor its level. */
export function headerOf(line: string): Header | undefined {
  const header = timedHeader(line) ?? untimedHeader(line);
  if (header) header.level ??= levelNear(line, header.afterTime);
  return header?.time || header?.level ? header : undefined;
}
