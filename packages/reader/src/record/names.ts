// The general reading: what a key may mean, by its words, in any case and spelling.

import { type Fields, hasFields } from '@emojilog/log/internal';
import type { Path } from '../log-record.js';
import { memoize } from '../memoize.js';
import type { Place } from './fields.js';

export type Role = 'time' | 'level' | 'msg' | 'ns' | 'trace' | 'error' | 'type' | 'cause';

/** Names with their words run together. Of several in one record, the first that can be read wins. */
const NAMES: Partial<Record<Role, string>> = {
  time: 'time timestamp t ts datetime asctime instant date when created createdat loggedat occurredat starttime',
  level: 'level severity l lvl sev levelno priority pri',
  msg: 'msg message m textpayload event text body log summary description',
  ns: 'ns logger sourcecontext label category channel',
};

/** A key also has a role if it has one of the first words, and besides them only some of the second. */
const WORDS: [Role, core: string, beside: string][] = [
  [
    'time',
    'time timestamp ts datetime date epoch',
    'log event record entry stamp utc local iso 8601 rfc 3339 unix ms millis milliseconds sec secs seconds us micros ns nano nanos observed generated created received logged at',
  ],
  [
    'level',
    'level severity lvl',
    'log logging event error msg message syslog name text label str string number num no id value code',
  ],
  ['msg', 'msg message', 'log event short rendered formatted display text str string body'],
  ['ns', 'logger category', 'log name id'],
];

/** Where nothing better is found, one of these words in a key is enough. */
const HINTS: [Role, RegExp][] = [
  [
    'time',
    /^(?!.*\b(expir|birth|due|deadline|next|last|valid|updated|modified|end))(.*\b(time|timestamp|ts|datetime|date)\b|.* at$)/,
  ],
  ['level', /\b(level|severity|lvl)$|^(status|type|kind|at)$/],
  ['msg', /^(?!err|exc).* (msg|message)$/],
];

const HOLDER = '(err|error|exception|exc|ex|thrown|throwable)';
const ERROR_NAMES: [Role, RegExp][] = [
  [
    'trace',
    new RegExp(
      `^${HOLDER}(extended)?(stack|stacktrace|trace|traceback|backtrace|traceasstring|frames)$`,
    ),
  ],
  ['trace', /^(stack|stacktrace|traceback|backtrace|excinfo|exctext)$/],
  ['error', new RegExp(`^${HOLDER}(message|msg|value)$`)],
  ['error', new RegExp(`^${HOLDER}$`)],
  ['type', new RegExp(`^${HOLDER}+(type|name|class|classname|kind|exception)$`)],
  ['cause', new RegExp(`^${HOLDER}(cause|previous|innerexception)$`)],
];

/** Objects that loggers keep their own fields in. */
const CONTAINER =
  /^(log|logmeta|meta|metadata|record|entry|event|header|fields|context|extra|payload|jsonpayload|attr|attributes|properties)$/;
const IS_HOLDER = new RegExp(`^${HOLDER}$`);
const DEEPEST = 2;

/** What a rank is raised by. The lowest is tried first. */
const BY_WORDS = 3.5;
const NESTED = 100;
const BY_HINT = 1000;

interface Meaning {
  roles: { role: Role; rank: number }[];
  holds: 'fields' | 'error' | undefined;
}

/** `severityText` and `@severity.text` both give `severity` and `text`. Digits are a word, as in `iso8601`. */
export const wordsOf = (key: string): string[] =>
  (key.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? []).map((word) => word.toLowerCase());

function judge(key: string): Meaning {
  const words = wordsOf(key);
  const name = words.join('');
  const ranks = new Map<Role, number>();
  const offer = (role: Role, rank: number): void => {
    if (!ranks.has(role)) ranks.set(role, rank);
  };
  for (const [role, names] of Object.entries(NAMES)) {
    const rank = names.split(' ').indexOf(name);
    if (rank >= 0) offer(role as Role, rank);
  }
  for (const [role, core, beside] of WORDS) {
    const any = (list: string): string => `(?:${list.replaceAll(' ', '|')})`;
    if (new RegExp(`^${any(beside)}*${any(core)}${any(`${core} ${beside}`)}*$`).test(name))
      offer(role, BY_WORDS);
  }
  for (const [role, hint] of HINTS) if (hint.test(words.join(' '))) offer(role, BY_HINT);
  for (const [rank, [role, pattern]] of ERROR_NAMES.entries())
    if (pattern.test(name)) offer(role, rank);
  const roles = [...ranks].map(([role, rank]) => ({ role, rank }));
  if (IS_HOLDER.test(name)) return { roles, holds: 'error' };
  return { roles, holds: CONTAINER.test(name) ? 'fields' : undefined };
}

const NO_MEANING: Meaning = { roles: [], holds: undefined };
const LONGEST_NAME = 40;
/** No key without one of these has a meaning. It spares keys that are data, such as ids, the rest. */
const MAY_MEAN = /^[\W_]*[a-z][a-z\W_]*(\d{4})?$/i;
const meaningOf = memoize((key: string) =>
  key.length <= LONGEST_NAME && MAY_MEAN.test(key) ? judge(key) : NO_MEANING,
);

export interface Candidate extends Place {
  rank: number;
}
export type Candidates = Record<Role, Candidate[]>;

/** Found only by a word in its key, so it may well be something else. */
export const isGuess = (place: Place): boolean => (place as Candidate).rank >= BY_HINT;

/** The fields of a record that could play each role, the likeliest first. */
export function candidatesOf(record: Fields): Candidates {
  const found: Candidates = {
    time: [],
    level: [],
    msg: [],
    ns: [],
    trace: [],
    error: [],
    type: [],
    cause: [],
  };
  function add({ roles }: Meaning, path: Path, value: unknown, depth: number): void {
    for (const { role, rank } of roles) {
      const list = found[role];
      const candidate = { path, value, rank: rank + depth * NESTED };
      list.splice(list.findLastIndex((other) => other.rank <= candidate.rank) + 1, 0, candidate);
    }
  }
  function visit(holder: Fields, above: Path): void {
    for (const key of Object.keys(holder)) {
      const meaning = meaningOf(key);
      if (!meaning.roles.length && !meaning.holds) continue;
      const [path, value] = [[...above, key], holder[key]];
      if (!meaning.holds || !hasFields(value)) add(meaning, path, value, above.length);
      else if (meaning.holds === 'error') {
        for (const inner of Object.keys(value)) {
          const { roles } = meaningOf(`err.${inner}`);
          const ofErrors = roles.filter(({ role }) => !(role in NAMES));
          add({ roles: ofErrors, holds: undefined }, [...path, inner], value[inner], above.length);
        }
      } else if (above.length < DEEPEST) visit(value, path);
    }
  }
  visit(record, []);
  return found;
}
