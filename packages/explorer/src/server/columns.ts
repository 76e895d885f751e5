// Chooses the columns of the list from the first entries of the log.
import { isDurationField, leavesOf } from '@emojilog/query';
import { textOrJson } from '@emojilog/reader';
import type { Listing } from '../protocol.js';
import { entriesFrom } from './reread.js';
import { START } from './store.js';
import type { Task } from './task.js';

const SAMPLE = 300;
const ENOUGH_COLUMNS = 3;
const MOST_VALUES = 20;

const named =
  (pattern: RegExp) =>
  (name: string): boolean =>
    pattern.test(name);

/** In their order on the screen. Of each role's tests, the first that a field passes counts. */
const ROLES: ((name: string) => boolean)[][] = [
  [named(/^ns$/)],
  [named(/(^|[._])method$/i)],
  [named(/(^|[._])route$/i), named(/(^|[._])(url|uri|path)$/i)],
  [named(/(^|[._])status(_?code)?$/i)],
  [named(/^ms$/), isDurationField],
];
/** They have their place in the message's column, or tell little. */
const NEVER = /^(topic|level|msg|text|stack|cause|pid|tid)$|headers\.|\[\*\]/;

export function columnsOf(task: Task): { columns: Listing['columns']; isFinal: boolean } {
  const groups = entriesFrom(task, task.lines.bounds[START] as number, SAMPLE);
  const values = new Map<string, string[]>();
  for (const { name, holder, key } of groups.flatMap(({ head }) => leavesOf(head)))
    if (!NEVER.test(name) && !values.get(name)?.push(textOrJson(holder[key])))
      values.set(name, [textOrJson(holder[key])]);
  const of = (name: string): string[] => values.get(name) ?? [];
  const inAtLeast = (share: number): string[] =>
    [...values.keys()]
      .filter((name) => of(name).length >= groups.length * share)
      .sort((a, b) => of(b).length - of(a).length);
  const common = inAtLeast(0.1);
  const known = ROLES.flatMap((tests) => tests.flatMap((test) => common.filter(test)).slice(0, 1));
  const varied = inAtLeast(0.5).filter((name) => {
    const { size } = new Set(of(name));
    return !known.includes(name) && size > 1 && size <= Math.min(MOST_VALUES, of(name).length / 2);
  });
  const usualLength = (name: string): number =>
    of(name)
      .map(({ length }) => length)
      .sort((a, b) => a - b)[Math.floor(of(name).length * 0.9)] as number;
  const names = [...known, ...varied.slice(0, Math.max(0, ENOUGH_COLUMNS - known.length))];
  return {
    columns: names.map((name) => [name, usualLength(name)]),
    isFinal: groups.length === SAMPLE,
  };
}
