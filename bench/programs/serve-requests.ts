// One measurement of the service: node serve-requests.js <emojilog | adapter | pino:mode > <requests a turn> <entries> <shop | booking>
// It writes to stdout.
import { randomUUID } from 'node:crypto';
import { logEntry as booking } from './booking.ts';
import { contestants } from './contestants.ts';
import { ENTRIES_A_REQUEST, type ServiceLog, logEntry as shop } from './service.ts';
import { timed } from './timed.ts';

const [contestant = '', perTurn, count, mix] = process.argv.slice(2);
const logEntry = mix === 'booking' ? booking : shop;
const [name, mode = ''] = contestant.split(':');
const { request, finish } = await contestants[name as 'pino'](mode);

let n = 0;
function handle(log: ServiceLog): void {
  for (let i = 0; i < ENTRIES_A_REQUEST; i++) logEntry(log, n++);
}

await timed(async () => {
  const [requests, entries] = [Number(perTurn), Number(count)];
  await new Promise<void>((resolve) => {
    (function turn(): void {
      for (let i = 0; i < requests; i++) request(randomUUID(), handle);
      setImmediate(n < entries ? turn : resolve);
    })();
  });
  await finish();
});
