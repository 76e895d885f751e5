// Random logs in many dialects: a few shapes, each with many values, and some lines damaged.

/** A seeded source of choices. */
export function randomOf(seed) {
  let state = seed * 2654435761 + 1;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  return { below, pick: (list) => list[below(list.length)] };
}

const words = (text) => text.split(' ');
const USUAL_TEXTS = [
  'a',
  'abc def',
  'timeout',
  'GET',
  'order 17 placed',
  'Köln 東京 😀',
  'a long text that takes more than one load of sixteen bytes',
];
const ODD_TEXTS = [
  ...[
    '',
    ' ',
    'x ',
    "it's",
    '\x7f',
    '\x9b',
    '\u202e',
    '\u00a0',
    '\t',
    '\ue000',
    '500',
    'true',
    'E: x y',
    '},{',
    '$&',
    '00:31:30',
    'token=abc',
    'password:',
    '--token',
    '-u',
    'a:b',
    'AUTH',
    '{}',
    String.raw`{\"a\":1}`,
    String.raw`time\u001b[0mout`,
    'DB_PASSWORD',
  ],
  ...words(
    String.raw`\" \\ \/ \n a\r\nb \t \b \u0074imeout \u00e9 \ud83d\ude00 \ud83d \udc00x \u000a \u001b[2J \u202e \u12 \x \ `,
  ),
  String.raw`Traceback (most recent call last):\n  File \"a\"\nE: x`,
];
const NUMBERS = words('0 1 7 200 500 503 12.5 0.25 1500 99.95 123456789012');
const ODD_NUMBERS = words(
  '-1 1.50 -0 1e3 1E+2 01 1. - 0.0000001 0.000001 9007199254740993 123456789.1234567 1e999 NaN null',
);
const KEYS = words(
  'a b c status ms ms_db bytes ts_x duration url user 7 __proto__ pid v name time date msg err error stack topic level ns data log type é password tokens value',
);
const TS = 1_486_630_378_584;

/** Each gives the members that its lines start with. `t` is a time, `s` a text and `l` picks a level. */
const DIALECTS = [
  ({ t, s, l }) =>
    `"ts":${t.ms},"ns":"${l(['app', 'app db'])}","topic":"${l(['ok', 'error', 'novel'])}","msg":${s()}`,
  ({ t, s, l }) => `"ts":${t.ms},"ns":"app","topic":"${l(['ok', 'warn'])}","stack":${s()}`,
  ({ t, s, l }) =>
    `"level":${l([30, 40, 50, 70, 3])},"time":${t.ms},"pid":1,"name":"shop","msg":${s()}`,
  ({ t, s, l }) =>
    `"level":"${l(['info', 'ERROR', 'audit'])}","ts":${t.seconds},"logger":"db","msg":${s()},"error":${s()}`,
  ({ t, s, l }) =>
    `"asctime": ${t.iso}, "levelname": "${l(['INFO', 'WARNING'])}", "message": ${s()}`,
  ({ t, s }) => `"@t":${t.iso},"@mt":"{A} done","A":${s()}`,
  ({ t, s, l }) =>
    `"timestamp":${t.iso},"severity":"${l(['INFO', 'ERROR'])}","jsonPayload":{"message":${s()},"a":${s()}}`,
  ({ t, s, l }) =>
    `"t":{"$date":${t.iso}},"s":"${l(['I', 'E'])}","c":"NET","msg":${s()},"attr":{"b":${s()}}`,
  ({ t, s }) =>
    `"instant":{"epochSecond":${t.whole},"nanoOfSecond":5000000},"level":"WARN","message":${s()}`,
  ({ t, s }) => `"level":50,"time":${t.ms},"err":{"type":"E","message":${s()},"code":${s()}}`,
  ({ t, s }) => `"log":${s()},"stream":"stdout","time":${t.iso}`,
  ({ s }) => `"message":${s()}`,
  ({ t, s, l }) =>
    `"level":${l([40, 50])},"time":${t.ms},"err":{"type":"E","message":${s()},"stack":"${l(['E: a', 'Traceback', ''])}${'\\n    at timeless (a.js:1:1)'.repeat(4)}"}`,
];
const PLAIN = [
  '',
  'plain',
  '\tat a.B.c(B.java:1)',
  'java.io.IOException: timeout',
  'panic: x',
  '2017-02-09 09:52:58 ERROR timeout',
  '{',
  '}',
  '[',
  'Traceback (most recent call last):',
  '2026-01-01T00:00:00Z stdout P {"a"',
];
/** Each gives a header, for a time in ISO and a function that picks. */
const HEADERS = [
  (iso, l) =>
    `${iso.replace('T', ' ').replace('.', ',').slice(0, -1)} ${l(['INFO', 'WARN', 'ERROR'])} [${l(['main', 'pool-1'])}] a.b.C: `,
  (iso, l) => `${iso}\t${l(['info', 'error'])}\t`,
  (iso, l) => `Feb  9 ${iso.slice(11, 19)} host ${l(['sshd[7]', 'cron'])}: ${l(['', 'error: '])}`,
  (iso, l) => `${l(['I', 'E'])}0209 ${iso.slice(11, 23)}000    12 main.go:5] `,
  (iso, l) => `${iso.slice(0, 19).replace('T', ' ')} UTC [41] ${l(['LOG', 'ERROR', 'DETAIL'])}:  `,
  (iso, l) => `[${iso}] [${l(['main', 'worker-2'])}] ${l(['DEBUG', 'FATAL'])} `,
];
const JUNK = ['', '"', '\\', '{', '}', ',', ' ', '\r', '\0', '=', '\ufeff'];

export function randomLog(seed, count) {
  const { below, pick } = randomOf(seed);
  const odd = (usual, rare) => pick(below(12) ? usual : rare);
  const s = () => `"${odd(USUAL_TEXTS, ODD_TEXTS)}${below(9) ? '' : pick(ODD_TEXTS)}"`;
  const n = () => odd(NUMBERS, ODD_NUMBERS);
  const flag = () => pick(['true', 'false']);
  const times = (i) => {
    const ms = below(40) ? TS + i * 37_000_001 - below(2) * 90_000_000 : pick([35, 0, 1e21]);
    const iso = below(40)
      ? new Date(TS + i * 700).toISOString().replace('Z', below(9) ? 'Z' : '123Z')
      : pick(['soon', '2017-02-30T00:00:00Z', '2017-02-09 09:52:58,5']);
    return { ms, seconds: ms / 1000, whole: Math.floor(ms / 1000), iso: `"${iso}"` };
  };
  function valueMaker(depth) {
    if (depth > 1 || below(4)) return pick([s, s, n, n, flag]);
    if (below(2)) {
      const members = membersMaker(depth + 1);
      return () => `{${members()}}`;
    }
    const item = valueMaker(depth + 1);
    return () => `[${Array.from({ length: below(3) }, item)}]`;
  }
  function membersMaker(depth) {
    const members = Array.from({ length: 1 + below(3) }, () => [pick(KEYS), valueMaker(depth)]);
    return () => members.map(([key, value]) => `"${key}":${value()}`).join(',');
  }
  function shapeMaker() {
    const bare = bareShapeMaker();
    if (below(5)) return bare;
    return (i) =>
      `{"log":${JSON.stringify(`${bare(i)}\n`).replaceAll('&', '\\u0026')},"stream":"${pick(['stdout', 'stdout', 'stderr'])}","time":${times(i).iso}}`;
  }
  function bareShapeMaker() {
    const [lead, end] = [
      pick(['', '', '', '', 'web-1 | ', 'db-1 | ', 'said ', '@ stdout F ', 'web-1 | @ ']),
      pick(['', '', '', '\r']),
    ];
    const prefix = (i) => lead.replace('@', times(i).iso.slice(1, -1));
    if (!below(4)) {
      const header = pick(HEADERS);
      const words = () =>
        pick(['done', 'a=1 status=500', 'sent {"a":1}', 'time\x1b[0mout', s().slice(1, -1), s()]);
      return (i) => `${prefix(i)}${header(times(i).iso.slice(1, -1), pick)}${words()}${end}`;
    }
    if (!below(4)) {
      const bare = () =>
        odd(
          ['a', 'main.go:5', 'timeout', '3µs', "it's"],
          ['', '1', 'true', 'a\\b', 'a=b', '{}', '1x'],
        );
      const pairs = Array.from({ length: 3 }, () => [pick(KEYS), pick([s, n, bare, flag])]);
      return (i) =>
        `${prefix(i)}ts=${times(i).iso.slice(1, -1)} level=${pick(['info', 'error'])} msg=${s()} ${pairs.map(([key, value]) => `${key}=${value()}`).join(' ')}${end}`;
    }
    const dialect = below(DIALECTS.length);
    const members = membersMaker(0);
    const rest = dialect < 2 && below(4) ? () => `"data":{${members()}}` : members;
    return (i) => `${prefix(i)}{${DIALECTS[dialect]({ t: times(i), s, l: pick })},${rest()}}${end}`;
  }
  const shapes = Array.from({ length: 1 + below(6) }, shapeMaker);
  const lines = Array.from({ length: count }, (_, i) => {
    const line = pick(shapes)(i);
    if (!below(25)) return pick(['', '', 'web-1 | ', 'db-1 | ']) + pick(PLAIN);
    if (below(20)) return line;
    const at = below(line.length + 1);
    return (
      line.slice(0, at) + pick([...JUNK, pick(shapes)(i)]) + line.slice(at + pick([0, 1, 1000]))
    );
  });
  const bytes = Buffer.from(lines.join('\n') + pick(['\n', '']));
  if (!below(10)) bytes[below(bytes.length)] = 0x80 + below(0x80);
  return bytes;
}
