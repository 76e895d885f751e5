// The viewer's input: node sample.js <emojilog | pino> <count> <file>. Lines are 200 bytes on average.
import fs from 'node:fs';

const [dialect, count, path] = process.argv.slice(2);
const TOPICS = ['ok', 'fetch', 'timing', 'disk', 'send', 'warn'];
const NAMES = ['api', 'api orders', 'db', 'cache', 'worker'];
const MESSAGES = [
  'request completed',
  'cache miss',
  'query finished',
  'job queued',
  'sent receipt',
  'retrying upstream',
  'opened',
];
const descriptor = fs.openSync(path, 'w');
for (let from = 0; from < Number(count); from += 1000) {
  let text = '';
  for (let i = from; i < from + 1000; i++) {
    const [ts, ns, topic, msg] = [
      1_486_630_378_584 + i * 3,
      NAMES[i % 5],
      TOPICS[i % 6],
      MESSAGES[i % 7],
    ];
    const data = {
      n: i,
      method: 'GET',
      url: `/api/v1/orders/${(i * 7919) % 100_000}`,
      status: 200,
      ms: (i % 5000) / 10,
      user: { id: i % 977, role: 'buyer' },
    };
    const entry =
      dialect === 'pino'
        ? { level: topic === 'warn' ? 40 : 30, time: ts, name: ns, ...data, msg }
        : { ts, ns, topic, msg, data };
    text += `${JSON.stringify(entry)}\n`;
  }
  fs.writeSync(descriptor, text);
}
