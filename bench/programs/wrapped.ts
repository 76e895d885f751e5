// The viewer's input in other forms: node wrapped.js <docker | compose | cri | text | odd | even> < pino's lines
import fs from 'node:fs';
import { createInterface } from 'node:readline';

const LEVELS: Record<number, string> = { 30: 'INFO', 40: 'WARN', 50: 'ERROR' };
const THREADS = ['main', 'IPC Server handler 19 on 62270', 'AsyncDispatcher event handler'];
const nanos = (time: number, n: number): string =>
  `${new Date(time).toISOString().slice(0, -1)}${100_001 + ((n * 7910) % 899_990)}Z`;
/** Go's encoder escapes these too. */
const goJson = (value: unknown): string =>
  JSON.stringify(value).replace(/[<>&]/g, (sign) => `\\u00${sign.charCodeAt(0).toString(16)}`);

const FORMS: Record<string, (line: string, n: number) => string | undefined> = {
  docker: (line, n) =>
    goJson({ log: `${line}\n`, stream: 'stdout', time: nanos(JSON.parse(line).time, n) }),
  compose: (line, n) => `shop-${1 + (n % 3)}  | ${line}`,
  cri: (line, n) => `${nanos(JSON.parse(line).time, n)} stdout F ${line}`,
  text(line, n) {
    const { time, level, msg, request_id } = JSON.parse(line);
    const start = new Date(time).toISOString().slice(0, -1).replace('T', ' ').replace('.', ',');
    return `${start} ${LEVELS[level]} [${THREADS[n % 3]}] org.example.shop.service.Part${n % 12}: ${msg} for request ${request_id}`;
  },
  odd: (line, n) => (n % 2 ? line : undefined),
  even: (line, n) => (n % 2 ? undefined : line),
};

const form = FORMS[process.argv[2]];
const lines: string[] = [];
let n = 0;
for await (const line of createInterface({ input: process.stdin })) {
  const written = form(line, n++);
  if (written && lines.push(`${written}\n`) === 1000) fs.writeSync(1, lines.splice(0).join(''));
}
fs.writeSync(1, lines.join(''));
