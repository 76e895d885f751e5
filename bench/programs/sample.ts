// The viewer's input: node sample.js <emojilog | pino | prometheus-json | prometheus-logfmt> <count> > file
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { contestants } from './contestants.ts';
import { prometheusLine } from './prometheus.ts';
import { ENTRIES_A_REQUEST, logEntry } from './service.ts';

const [dialect, given] = process.argv.slice(2);
const count = Number(given);

// About forty entries a second, so that the file covers hours and not the moment that it took to write.
let now = 1_772_359_200_000;
function tick(n: number): void {
  now += (n * 7919) % 51;
}
Date.now = () => now;

if (dialect.startsWith('prometheus')) {
  for (let from = 0; from < count; from += 1000) {
    let text = '';
    for (let n = from; n < from + 1000; n++, tick(n))
      text += prometheusLine(n, now, dialect.endsWith('json'));
    fs.writeSync(1, text);
  }
} else {
  const { request, finish } = await contestants[dialect as 'pino']('buffered-4096', true);
  for (let n = 0; n < count; ) {
    request(randomUUID(), (log) => {
      for (let i = 0; i < ENTRIES_A_REQUEST; i++, tick(n)) logEntry(log, n++);
    });
  }
  await finish();
}
