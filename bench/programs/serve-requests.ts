// One measurement of the service: node serve-requests.js <emojilog | pino:mode | floor> <requests a turn> <entries>
// It writes to stdout.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import { ENTRIES_A_REQUEST, GLOBAL, logEntry, type ServiceLog } from './service.ts';
import { timed } from './timed.ts';

interface Contestant {
  request(id: string, handle: (log: ServiceLog) => void): void;
  finish(): unknown;
}

async function emojilog(): Promise<Contestant> {
  const { logger } = await import('emojilog');
  const { setGlobalData, withContext } = await import('emojilog/context');
  (await import('emojilog/sink')).setup();
  setGlobalData(GLOBAL);
  const app = logger('app');
  const log: ServiceLog = {
    info: (msg, data) => app.ok(msg, data),
    warn: (msg, data) => app.warn(msg, data),
    error: (msg, data, error) => app.error(msg, data, error),
  };
  return {
    request: (id, handle) => withContext({ request_id: id }, () => handle(log)),
    finish: () => logger.flush(),
  };
}

async function pino(mode: string): Promise<Contestant> {
  const { default: create } = await import('pino');
  const [kind, size = 0] = mode.split('-');
  const destination = create.destination({
    dest: 1,
    sync: kind !== 'async',
    minLength: Number(size),
  });
  const root = create({ base: { name: 'app', ...GLOBAL } }, destination);
  let child = root;
  const log: ServiceLog = {
    info: (msg, data) => (data ? child.info(data, msg) : child.info(msg)),
    warn: (msg, data) => child.warn(data, msg),
    error: (msg, data, err) => child.error({ ...data, err }, msg),
  };
  return {
    request(id, handle) {
      child = root.child({ request_id: id });
      handle(log);
    },
    finish() {
      const finished = once(destination, 'finish');
      destination.end();
      return finished;
    },
  };
}

/** The calls' arguments and an async context, and then a ready-made line for each, written once a turn. */
async function floor(): Promise<Contestant> {
  const storage = new (await import('node:async_hooks')).AsyncLocalStorage();
  const line = Buffer.from(`${JSON.stringify({ msg: 'x'.repeat(240) })}\n`);
  const buffer = Buffer.alloc(1 << 20);
  let length = 0;
  function finish(): void {
    for (let at = 0; at < length; ) at += fs.writeSync(1, buffer, at, length - at);
    length = 0;
  }
  function write(): void {
    if (!length) process.nextTick(finish);
    buffer.set(line, length);
    length += line.length;
  }
  const log = { info: write, warn: write, error: write };
  return { request: (id, handle) => storage.run({ id }, handle, log), finish };
}

const [contestant = '', perTurn, count] = process.argv.slice(2);
const [name, mode = ''] = contestant.split(':');
const { request, finish } = await { emojilog, pino, floor }[name as 'pino'](mode);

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
