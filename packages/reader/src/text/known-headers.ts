// Headers that the general reading would get wrong. To add one, add a row. A `{name}` stands for a
// field, `{name:kind}` for one of a kind below, `(…)?` for what may be missing, and a blank for any blanks.

import { escapeRegExp } from '@emojilog/log/internal';
import type { Level } from '@emojilog/topics';

export interface KnownHeader {
  name: string;
  /** What stands before the time. */
  lead?: string;
  /** What stands after it. */
  header: string;
  /** The spelling that the time must have, where the header alone could be the start of a sentence. */
  time?: RegExp;
  /** What the values of `{level}` mean, if they are no names of levels. */
  levels?: Record<string, Level>;
  /** The line adds to the entry before it. */
  continues?: true;
}

const KINDS: Record<string, string> = {
  word: '\\S+?',
  number: '\\d+',
  letter: '[A-Z]',
  name: '[A-Za-z][\\w.-]*',
  tag: '[^\\s:[]+',
  module: '[A-Za-z_][\\w:]*',
  words: '[^\\s:[][^:[]{0,40}?',
  inside: '[^\\]]*',
  mark: '[.*#-]',
  sd: '-|(?:\\[(?:[^\\]\\\\]|\\\\.)*\\])+',
  detail: 'STATEMENT|DETAIL|HINT|CONTEXT|QUERY|LOCATION',
  capitals: '[A-Z]{3,7}\\d?',
  level: 'TRACE|DEBUG|INFO|NOTICE|WARN|WARNING|ERROR|CRITICAL|ALERT|EMERGENCY',
};

const SYSLOG_TIME = /^[A-Z][a-z]{2} +\d+ \d\d:|^\d{4}-\S+T\S+[+-]\d\d:?\d\d$/;
const APACHE_TIME = /^[A-Z][a-z]{2} [A-Z][a-z]{2} /;

// biome-ignore format: a table
export const KNOWN_HEADERS: KnownHeader[] = [
  { name: 'syslog, RFC 5424', lead: '<{priority:number}>1 ', header: ' {host} {ns} {pid} {msgid} {structured:sd}( )?' },
  { name: 'klog', lead: '{level:letter}', header: ' {thread:number} {caller}] ' },
  { name: 'Redis', lead: '{pid:number}:{role:letter} ', header: ' {level:mark} ', levels: { '.': 'debug', '-': 'debug', '*': 'info', '#': 'warn' } },
  { name: 'Ruby', lead: '{level:letter}, [', header: ' #{pid:number}] {_} -- ({ns:name})?: ' },
  { name: 'NestJS', lead: '[Nest] {pid:number} - ', header: ' {level:capitals} ([{ns:inside}] )?' },
  { name: 'Android', header: ' {pid:number} {thread:number} {level:letter} {ns:words}( )?:( )?' },
  { name: 'nginx', header: ' [{level:name}] {pid:number}#{thread:number}: (*{connection:number} )?' },
  { name: 'Apache', header: ' [({ns:name})?:{level:name}] [pid {pid:number}(:tid {thread:number})?] ([client {client:inside}] )?', time: APACHE_TIME },
  { name: 'Apache', header: ' [{level:name}] ', time: APACHE_TIME },
  { name: 'Monolog', header: ' {ns:name}.{level:level}: ' },
  { name: 'env_logger', header: ' {level:level} {ns:module}] ' },
  { name: 'MySQL', header: ' {thread:number} [{level:name}] [{code:inside}] [{ns:name}] ', levels: { System: 'info' } },
  { name: 'PostgreSQL', header: ' [{pid:number}] ({user}@{database} )?{_:detail}: ', continues: true },
  { name: 'PostgreSQL', header: ' [{pid:number}] {user}@{database} {level:capitals}: ' },
  { name: 'syslog', header: ' {host} {ns:tag}[{pid:number}]:( )?' },
  { name: 'syslog', header: ' {host} {ns:tag}: ', time: SYSLOG_TIME },
  { name: 'syslog', header: ' {host} {ns:words}[{pid:number}]( {_})?: ', time: SYSLOG_TIME },
];

const PARTS = /\{(\w+)(?::(\w+))?\}|\)\?|./g;

/** A row's pattern as the source of a regular expression with named groups. */
export function sourceOfPattern(pattern: string): string {
  return pattern.replace(PARTS, (part, name, kind = 'word') => {
    if (name) return name === '_' ? `(?:${KINDS[kind]})` : `(?<${name}>${KINDS[kind]})`;
    if (part === '(') return '(?:';
    return part === ')?' ? part : part === ' ' ? ' +' : escapeRegExp(part);
  });
}
