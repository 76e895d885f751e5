// Text logs: node text-logs.js <access | hadoop> <count> > file
import fs from 'node:fs';
import { pick, random } from './random.ts';

const AGENTS = [
  'curl/8.5.0',
  'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 Chrome/126.0',
  'okhttp/4.12',
];
const PATHS = '/ /login /search?q=ID /cart /orders/ID /users/ID /products/ID /static/app.js'.split(
  ' ',
);
const THREADS = [
  'main',
  'IPC Server handler N on 62270',
  'AsyncDispatcher event handler',
  'RMCommunicator Allocator',
];
const MESSAGES = [
  'Progress of TaskAttempt attempt_1445144423722_ID_m_ID_0 is : 0.ID',
  'Assigned container container_1445144423722_0020_01_ID to attempt_1445144423722_0020_m_ID_0',
  'Resolved host-ID.example.com to /default-rack',
  'Recalculating schedule, headroom=<memory:ID, vCores:-N>',
  'Failed to renew lease for DFSClient_NONMAPREDUCE_ID_1 for N seconds.  Will retry shortly ...',
  'task_1445144423722_0020_m_ID Task Transitioned from SCHEDULED to RUNNING',
];
const below = (limit: number): number => Math.floor(random() * limit);
const filled = (text: string): string =>
  text.replace(/ID|\bN\b/g, (hole) => String(below(hole === 'N' ? 30 : 50_000)));

const KINDS: Record<string, (time: Date) => string> = {
  access(time) {
    const [, day, month, year, clock] = time.toUTCString().split(' ');
    const status = random() < 0.01 ? 502 : pick([200, 200, 200, 200, 301, 304, 404]);
    const request = `${pick(['GET', 'GET', 'POST'])} ${filled(pick(PATHS))} HTTP/1.1`;
    const referer = pick(['-', 'https://shop.example.com/']);
    return `203.0.${below(256)}.${below(256)} - - [${day}/${month}/${year}:${clock} +0000] "${request}" ${status} ${below(90_000)} "${referer}" "${pick(AGENTS)}"`;
  },
  hadoop(time) {
    const start = time.toISOString().slice(0, -1).replace('T', ' ').replace('.', ',');
    const part = below(12);
    const level = random() < 0.1 ? 'WARN' : 'INFO';
    return `${start} ${level} [${filled(THREADS[part % THREADS.length])}] org.apache.hadoop.mapreduce.v2.app.Part${'ABCDEFGHIJKL'[part]}: ${filled(MESSAGES[part % MESSAGES.length])}`;
  },
};

const lines: string[] = [];
for (let n = 0; n < Number(process.argv[3]); n++) {
  const line = KINDS[process.argv[2]](new Date(1_772_359_200_000 + n * 25));
  if (lines.push(`${line}\n`) === 1000) fs.writeSync(1, lines.splice(0).join(''));
}
fs.writeSync(1, lines.join(''));
