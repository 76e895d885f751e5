// What a plain line says of itself: the time that it starts with, and a level near its start.

import { type Level, levelTopics } from '@emojilog/topics';
import type { Found } from '../item.js';
import { levelOfName, onScale, SCALES } from '../record/levels.js';
import { ANY_TIME, readTime } from '../time.js';

/** What may stand before the time. */
const LEADS = [
  '<(?<priority>\\d{1,3})>(?:1 )?', // syslog, as it is sent
  '(?<letter>[IWEF])(?=\\d{4} )', // klog
  '(?<ruby>[DIWEF]), ', // Ruby's Logger
  '\\[?(?<word>[A-Za-z]{3,8}) *\\]?:?[ \\t|-]+(?:\\[[^\\]]{1,60}\\] )?', // a level first
  '(?<client>\\S{2,80}(?: \\S{1,80}){2,3}) (?=\\[\\d\\d/)', // a web server's access log
  '(?:ts?|time|timestamp)="?', // logfmt that has other text in it
  '\\d+:[MSCX] ', // Redis
  '\\[Nest\\] \\d+ +- ',
];
const TIMED = new RegExp(`^(?:|${LEADS.join('|')})\\[?(?<time>${ANY_TIME})\\]?`);
/** A clock without a date gives no time, but the line is still a logger's. */
const CLOCK_ONLY = /^\[?\d\d:\d\d:\d\d(?:[.,]\d+)?\]?(?=\s)/;
/** Python's `ERROR:root:`, Maven's `[ERROR]`, logrus's `ERRO[0000]`, .NET's `fail:`. */
const LEVEL_FIRST = /^(?:\[ ?([A-Za-z]{3,8}) ?\]|([A-Z]{4,8})(?=[:[ ])|([a-z]{4,7}): )/;
const STATUS = /^ "(?:[^"\\]|\\.){0,4000}" ([1-5])\d\d /;

const NEAR = 160;
const MOST_BLANKS = 12;
/** A word in capitals; or in any case, set off by brackets, tabs, bars or `level=`, or before a colon. */
const LEVEL_WORD =
  /(?<![\w/-])([A-Z]{3,11})\d?(?![\w/=-])|(?:[[<(\t|]|\blevel=|\[\w+:) ?([A-Za-z]{3,11})(?= *[\]>)\t|]|(?<=level=\w+)\b)|(?<=^ +|: | - )([A-Za-z]{4,11})(?=:| - )|^ +([a-z]{4,7}) |\]: (Error|Fatal|Warning) /g;
/** Names of levels that are everyday words in a line of text. */
const TOO_COMMON = /^(http|config|default|success|fine|note|exception)$/i;

function levelNear(text: string): Level | undefined {
  const start = text.slice(0, NEAR);
  LEVEL_WORD.lastIndex = 0;
  for (let match = LEVEL_WORD.exec(start); match; match = LEVEL_WORD.exec(start)) {
    const word = (match[1] ?? match[2] ?? match[3] ?? match[4] ?? match[5]) as string;
    const level = !TOO_COMMON.test(word) && levelOfName(word);
    if (!level) continue;
    const isNear =
      match.index < MOST_BLANKS || start.slice(0, match.index).split(/ +/).length <= MOST_BLANKS;
    return isNear ? level : undefined;
  }
  return undefined;
}

function factsWith(ts: number | undefined, level: Level | undefined, msg: string): Found {
  return { ts, topic: level && levelTopics[level], level, msg };
}

/** `msg` is the line after its time. `undefined` for a line that says neither time nor level. */
export function factsOf(line: string): Found | undefined {
  const timed = TIMED.exec(line);
  const { time, priority, letter, ruby, word, client } = timed?.groups ?? {};
  if (timed && (word === undefined || levelOfName(word))) {
    const rest = line.slice(timed[0].length);
    const status = client && STATUS.exec(rest)?.[1];
    let level = levelOfName(letter ?? ruby ?? word);
    if (priority) level = onScale(SCALES.syslog, Number(priority) % 8);
    if (status) level = status === '5' ? 'error' : 'info';
    return factsWith(readTime(time), level ?? levelNear(rest), rest.trimStart());
  }
  const clock = CLOCK_ONLY.exec(line)?.[0];
  const rest = line.slice(clock?.length);
  const first = LEVEL_FIRST.exec(line)?.findLast((group) => group !== undefined);
  const level = clock ? levelNear(rest) : first && !TOO_COMMON.test(first) && levelOfName(first);
  return level ? factsWith(undefined, level, rest.trimStart()) : undefined;
}
