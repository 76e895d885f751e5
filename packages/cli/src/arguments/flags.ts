import { STACK_STYLES, TIME_STYLES } from '@emojilog/format/internal';
import { FORMATS } from '@emojilog/runner';
import type { Options as Flag } from 'yargs';

const toggle = (describe: string, alias?: string): Flag => ({ type: 'boolean', describe, alias });
const text = (describe: string, alias?: string): Flag => ({ type: 'string', describe, alias });

/** Every flag, under the heading that `--help` gives it. */
export const GROUPS: Record<string, Record<string, Flag>> = {
  'Show:': {
    format: text(`${FORMATS.join(', ')}; fancy by default`, 'f'),
    pattern: text("a template such as '{time} {level} {msg}', or a preset"),
    raw: toggle('print the lines as they are in the input'),
    pager: toggle('--no-pager prints long output straight to the terminal'),
    ts: toggle('--no-ts hides the time'),
    data: toggle('--no-data hides the fields'),
    stack: text(`${STACK_STYLES.join(', ')}; alone it is full; --no-stack hides errors`),
    time: text(TIME_STYLES.join(', ')),
    utc: toggle('show and read times in UTC'),
    units: toggle('--no-units shows ts, ms and bytes as plain numbers'),
    color: toggle('force colour on, or off with --no-color'),
    expand: toggle('one field a line'),
    only: text('show only these fields, as in status,user.id'),
    hide: text('leave these fields out'),
    all: toggle("show other loggers' pid, hostname and v too"),
    map: text('map stack frames through a source map, or a folder of them'),
    redact: text('mask this path in the data; repeatable'),
    'redact-secrets': toggle('mask well-known secrets, in plain lines too'),
  },
  'Find:': {
    topic: text('only these topics, as in fetch,t*,-timing; --no-topic hides the emoji'),
    ns: text('only these namespaces, likewise; --no-ns hides the namespace'),
    level: text('this severity and above: trace, debug, info, warn, error, fatal'),
    since: text('from this time on: ISO, 09:00, 15m, yesterday'),
    until: text('up to this time'),
    grep: text('a regular expression; with several, any may match'),
    'ignore-case': toggle('--grep and ~ ignore letter case', 'i'),
    'all-match': toggle('every --grep must match'),
    invert: toggle('keep what --grep does not match'),
    where: text("tests such as 'status>=500 and method in (PUT, POST)'"),
    requests: toggle('join the lines of each request into one entry'),
    'with-lines': toggle("print the selected requests' own lines"),
    'sort-by': text('order by this field, the largest first'),
    last: text('only the last N matches'),
    context: text('also show this many lines around each match', 'C'),
  },
  'Ask:': {
    diagnose: toggle('say what is wrong in the log; --diff gives it a baseline'),
    stats: toggle('an overview: counts, frequent errors and timings'),
    fields: toggle('list every field, with its type and its commonest values'),
    by: text("group by these fields, or by 'pattern(msg)'"),
    measure: text("such as 'count,p95(ms)'; also sum, avg, min, max, distinct"),
    every: text('also group by time, as in 10m'),
    top: text('only the N largest groups, or entries with --sort-by'),
    why: text("what sets apart the entries that pass a test, such as 'status>=500'"),
    diff: text('the message patterns that have changed since this other log, or this time'),
  },
  'Read:': {
    follow: toggle('keep reading, across rotation and truncation', 'F'),
    tail: text('start with the last N lines'),
    merge: toggle('interleave the files by time'),
    sort: toggle('order by time, also within a file'),
    field: text('where a part is, as in time=asctime; also level, msg, ns, error, request'),
    extract: text("fields of text lines, by named groups, as in 'took (?<ms>\\d+)'; repeatable"),
    layout: text("nginx's log_format or Apache's LogFormat, as it is in the configuration"),
    zone: text('of times that name none, such as UTC or Europe/Berlin; by default the local one'),
    encoding: text('of the input, such as gbk; by default UTF-8, UTF-16 or Windows-1252'),
    threads: text('how many read a large file; by default at most one a core, and 4'),
    'max-line': text('skip longer lines; 64MB by default'),
  },
  'Explore:': {
    web: toggle('explore the log in a browser, served on 127.0.0.1'),
    port: text('for --web; by default a free one'),
    open: toggle('--no-open only prints the address'),
    'max-kept': text('how much of a pipe --web keeps; 1GB by default'),
  },
};

export const FLAGS: Record<string, Flag> = Object.assign({}, ...Object.values(GROUPS));

export const EXAMPLES: [command: string, purpose: string][] = [
  ['node app.js | emojilog', 'watch a program'],
  ['emojilog app.log --level warn --since 1h', 'recent trouble'],
  ["emojilog app.log --where 'ms>500' -C 2", 'slow work, in context'],
  ['emojilog -F --tail 20 app.log', 'follow a file'],
  ['emojilog --merge api.log db.log.gz', 'one timeline'],
  ['emojilog api.log db.log --diagnose', 'what is wrong'],
  ['emojilog --stats app.log', 'an overview'],
  ["emojilog app.log --by route --measure 'p95(ms)'", 'which route is slow'],
  ["emojilog app.log --why 'status>=500'", 'what the failures share'],
  ['emojilog api.log db.log --requests --why failed', 'the same across lines'],
  ['emojilog --web api.log db.log.gz', 'in the browser'],
  ['emojilog -f json --redact-secrets app.log', 'a copy to share'],
];
