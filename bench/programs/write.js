// One measurement: node write.js <logger>[:mode] <shape> <count> <file, or - for stdout>
import { shapes } from './shapes.js';

const [contestant, name, count, target] = process.argv.slice(2);
const [module, mode] = contestant.split(':');
const { create } = await import(`../loggers/${module}.js`);
const { log, finish, ready } = await create(
  shapes[name],
  target === '-' ? undefined : target,
  mode,
);

function turn(from, to) {
  for (let i = from; i < to; i++) log(i);
}

const start = process.hrtime.bigint();
for (let i = 0; i < Number(count); i += 1000) {
  turn(i, i + 1000);
  // Like a server, let the event loop turn; asynchronous loggers write here.
  await new Promise(setImmediate);
  await ready?.();
}
await finish();
const end = process.hrtime.bigint();
console.error(
  JSON.stringify({ start: Number(start), end: Number(end), kB: process.resourceUsage().maxRSS }),
);
