// Seeded text logs, in which a few kinds of line repeat with usual values and with odd ones.
import { randomOf } from './random-logs.js';

const ODD = [
  '-',
  '',
  '0',
  '007',
  '1.50',
  '-1',
  '1e3',
  'true',
  'a b',
  'é',
  'a"b',
  '\\x22',
  'a=b',
  'INFO',
  '1,5',
  ' a',
  'a ',
  "'=a",
  '{"a":1}',
  '[x]',
  'a, b',
  '::1',
  'unix:',
  '2026-03-01',
  'token=Zq7xK9vTm2Rw',
  '\x1b[31mx',
  'a.b.c:',
  'a[1]: b',
  '| x',
  'Total',
];

const VALUES = {
  ip: ({ below }) => `10.0.${below(300)}.${below(9)}`,
  n: ({ below }) => `${below(10 ** below(6))}`,
  s: ({ below }) => (below(3000) / 1000).toFixed(3),
  word: ({ pick }) => pick(['ann', 'shop.example', 'web-1', 'curl/8']),
  url: ({ pick, below }) => pick(['/', `/users/${below(99)}`, '/pay?a=1']),
  status: ({ pick }) => pick([200, 200, 404, 502]),
  level: ({ pick }) => pick(['INFO', 'INFO', 'WARN', 'ERROR']),
  clock: ({ below }) => `10:${below(6)}${below(10)}:0${below(10)}`,
  msg: ({ pick, below }) =>
    pick([
      `order ${below(999)} paid`,
      'error while saving',
      `took ms=${below(9)} sample_rate=2`,
      'done',
      'timeout of zebra',
      'Cart: empty',
    ]),
};

const COMMON = '<ip> - <word> [01/Mar/2026:<clock> +0000] "GET <url> HTTP/1.1" <status> <n>';
export const OWN_LAYOUT =
  '$remote_addr|$request_time|$status|$http_user_agent|$upstream_addr|$extra';

/** Each is a header, if any, and the lines that may follow. */
export const KINDS = {
  access: [
    '',
    COMMON,
    `${COMMON} "<word>" "<word>"`,
    `${COMMON} "-" "<word>" "<ip>" <s>`,
    `web-1  | ${COMMON}`,
    `${COMMON} "-" "-" <n> "<word>" "<word>" <n>ms`,
  ],
  servers: [
    '',
    'GET <url> <status> <s> ms - <n>',
    'INFO:     <ip>:<n> - "GET <url> HTTP/1.1" <status> <word>',
    '[2026-03-01T<clock>.100Z] "GET <url> HTTP/1.1" <status> <word> <n> <n> <n> <n> "<ip>" "<word>" "<word>" "<word>" "<ip>:80"',
    '2026-03-01T<clock>.100000Z <word> <ip>:<n> <ip>:80 <s> <s> <s> <status> <status> <n> <n> "GET <url> HTTP/1.1" "<word>" - -',
  ],
  own: ['', '<ip>|<s>|<status>|<word>|<ip>|<n>', '{"level":30,"msg":"<word>"}'],
  headers: [
    '',
    '2026-03-01 <clock>,123 <level> [pool-<n>] org.a.B: <msg>',
    '2026-03-01T<clock>Z <level> <msg>',
    'Mar  1 <clock> <word> sshd[<n>]: <msg>',
    '2026-03-01 <clock> <n> <level> a.b - <msg>',
    '\tat a.B.c(B.java:<n>)',
  ],
  csv: [
    'time,level,msg,status,ms,user',
    '2026-03-01T<clock>Z,<level>,<msg>,<status>,<s>,<word>',
    '2026-03-01T<clock>Z,<level>,"<msg>",<status>,<n>,"<word>"',
    '2026-03-01T<clock>Z,<level>,"two\nlines",,,',
  ],
  w3c: [
    '#Fields: date time c-ip cs-uri-stem sc-status time-taken',
    '2026-03-01 <clock> <ip> <url> <status> <n>',
  ],
  spans: [
    '',
    '{"level":30,"time":1772359200000,"msg":"<word>","ms":<n>}',
    '2026-03-01 <clock> ERROR failed\nError: <word>\n    at zebra (a.js:<n>)',
    '{\n"level": 50,\n"a": [\n{"level":30}\n]\n}',
    '2026-03-01T<clock>Z stdout P {"level":30,\n2026-03-01T<clock>Z stdout F "msg":"<word>"}',
    '2026-03-01 <clock> INFO -----BEGIN PRIVATE KEY-----\n2026-03-01 <clock> INFO Zq7xK9vTm2RwZq7xK9vTm2Rw\n2026-03-01 <clock> INFO -----END PRIVATE KEY-----',
    'a-1  | 2026-03-01 <clock> ERROR x\nb-1  | 2026-03-01 <clock> INFO y\na-1  |     at zebra (a.js:1)',
  ],
};

export function randomTextLog(kind, seed, count) {
  const random = randomOf(seed);
  const [header, ...all] = KINDS[kind];
  // With only two kinds of line, a log can be cut well now and then.
  const templates = kind === 'spans' ? [all[0], all[0], random.pick(all)] : all;
  const value = (_, name) => (random.below(25) ? VALUES[name](random) : random.pick(ODD));
  const lines = Array.from({ length: count }, () =>
    random.pick(templates).replace(/<(\w+)>/g, value),
  );
  return Buffer.from(`${[header, ...lines].join('\n').trimStart()}\n`);
}

/** Blocks of whole lines, of random sizes, so that every line is at the edge of one in some run. */
export function cut(bytes, { below }) {
  const blocks = [];
  for (let at = 0; at < bytes.length; ) {
    const end = bytes.indexOf(10, at + below(below(4) ? 8000 : 100)) + 1 || bytes.length;
    blocks.push(bytes.subarray(at, end));
    at = end;
  }
  return blocks;
}
