// Where a header names no level, the start of the message may: `sshd[7]: error: …`.
import type { Level } from '@emojilog/topics';
import { levelOfWord } from './tokens.js';

const NEAR = 160;
const MOST_WORDS = 12;

/** In each, the one group is the word. */
const SET_OFF = [
  /(?<![\w/-])([A-Z]{3,11})\d?(?![\w/=-])/, // in capitals
  /(?:[[<\t|]|\[\w+:|^ +\(|\((?=[A-Z])) ?([A-Za-z]{3,11})(?= *[\]>)\t|])/, // in brackets, or between tabs or bars
  /\blevel=['"]?([A-Za-z]{3,11})\b/,
  /(?<=^ +|: | - )([A-Za-z]{4,11})(?=:| - )/, // before a colon or a dash
  /^ +([a-z]{4,7}) /, // right after the time
  /\]: (Error|Fatal|Warning) /, // as a daemon starts its complaint
];
const LEVEL_WORD = new RegExp(SET_OFF.map(({ source }) => source).join('|'), 'g');

export function levelNear(line: string, from: number): Level | undefined {
  const start = line.slice(from, from + NEAR);
  LEVEL_WORD.lastIndex = 0;
  for (let match = LEVEL_WORD.exec(start); match; match = LEVEL_WORD.exec(start)) {
    const level = levelOfWord(match.findLast((group) => group !== undefined) as string);
    if (level)
      return start.slice(0, match.index).split(/ +/).length <= MOST_WORDS ? level : undefined;
  }
  return undefined;
}
