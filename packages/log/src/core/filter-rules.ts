import { type Level, levelTopics, type Topic, topics } from '@emojilog/topics';
import { LEVELS, rank, rankOfName } from './entry.js';

export const TOPICS = Object.keys(topics) as Topic[];
export const EVERYTHING = -1;

/** Each topic and each level has one bit, so that a log call asks the filter with a single `&`. */
export function bitOf(topic: string, level?: Level): number {
  return 1 << (level ? TOPICS.length + LEVELS.indexOf(level) : TOPICS.indexOf(topic as Topic));
}

function bitsWhere(test: (kind: { topic: Topic; level?: Level }) => boolean): number {
  return [
    ...TOPICS.map((topic) => ({ topic, level: undefined })),
    ...LEVELS.map((level) => ({ topic: levelTopics[level], level })),
  ].reduce((bits, kind) => (test(kind) ? bits | bitOf(kind.topic, kind.level) : bits), 0);
}

export function checkTopic(name: string): void {
  if (!TOPICS.includes(name as Topic)) {
    throw new TypeError(`Unknown topic "${name}": use one of ${TOPICS.join(', ')}`);
  }
}

/** Whether a name in the place of a level means that nothing is logged. */
export const isOff = (name: string): boolean => /^(off|silent)$/i.test(name);

function bitsOf(choice: string): number {
  if (isOff(choice)) return 0;
  if (/^\[.*\]$/.test(choice)) {
    const names: string[] = choice.slice(1, -1).match(/[^\s,]+/g) ?? [];
    names.forEach(checkTopic);
    return bitsWhere(({ topic }) => names.includes(topic));
  }
  const least = rankOfName(choice);
  return bitsWhere((kind) => rank(kind) >= least);
}

export const escapeRegExp = (text: string): string => text.replace(/[$()*+.?[-^{-}]/g, '\\$&');

/** A glob as the source of a regular expression; `*` stands for any text. */
export const globSource = (glob: string): string => glob.split(/\*+/).map(escapeRegExp).join('.*');

/** Matches a namespace and its children. */
export function namespacePattern(glob: string): RegExp {
  return new RegExp(`^${globSource(glob)}(?: |$)`, 's');
}

/** Turns filter rules into a function from a namespace to the bits that are on for it. */
export function parseRules(text: string): (ns: string) => number {
  const rules = (text.match(/(?:\[[^\]]*\]|[^,])+/g) ?? [])
    .filter((rule) => rule.trim())
    .map((rule) => {
      const [, minus, glob, choice] = /^\s*(-?)\s*([^=]*?)\s*(?:=\s*(.*?)\s*)?$/s.exec(rule) ?? [];
      if (!glob || (minus && choice !== undefined)) {
        throw new TypeError(`Bad rule "${rule.trim()}": use ns, -ns, ns=level or ns=[topics]`);
      }
      const bits = minus ? 0 : choice === undefined ? EVERYTHING : bitsOf(choice);
      return { pattern: namespacePattern(glob), minus, bits };
    });
  const otherwise = rules.every((rule) => rule.minus) ? EVERYTHING : 0;
  return (ns) => rules.findLast((rule) => rule.pattern.test(ns))?.bits ?? otherwise;
}
