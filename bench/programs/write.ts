// One measurement: node write.js <logger>[:mode] <shape> <count> <file, or - for stdout>
import { shapes } from './shapes.ts';
import { timed } from './timed.ts';

const LOGGERS = {
  emojilog: () => import('../loggers/emojilog.ts'),
  logtape: () => import('../loggers/logtape.ts'),
  pino: () => import('../loggers/pino.ts'),
  studio: () => import('../loggers/studio.ts'),
  winston: () => import('../loggers/winston.ts'),
};

const [contestant, name, count, target] = process.argv.slice(2);
const [module, mode] = contestant.split(':');
const { create } = await LOGGERS[module as 'pino']();
const { log, finish, ready } = await create(
  shapes[name],
  target === '-' ? undefined : target,
  mode,
);

function turn(from: number, to: number): void {
  for (let i = from; i < to; i++) log(i);
}

await timed(async () => {
  for (let i = 0; i < Number(count); i += 1000) {
    turn(i, i + 1000);
    // Like a server, let the event loop turn; asynchronous loggers write here.
    await new Promise(setImmediate);
    await ready?.();
  }
  await finish();
});
