// The loggers that serve the service's requests. Each writes to stdout.
import { once } from 'node:events';
import type { Logger } from 'pino';
import { GLOBAL, type ServiceLog } from './service.ts';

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

function serviceOn(root: Logger): Contestant['request'] {
  let child = root;
  const log: ServiceLog = {
    info: (msg, data) => (data ? child.info(data, msg) : child.info(msg)),
    warn: (msg, data) => child.warn(data, msg),
    error: (msg, data, err) => child.error({ ...data, err }, msg),
  };
  return (id, handle) => {
    child = root.child({ request_id: id });
    handle(log);
  };
}

/** The same calls as pino gets, with the one line changed. */
async function adapter(): Promise<Contestant> {
  const { default: create } = await import('emojilog/pino');
  const root = create({ base: { name: 'app', ...GLOBAL } });
  return { request: serviceOn(root), finish: () => new Promise((resolve) => root.flush(resolve)) };
}

/** `asItComes` leaves `pid` and `hostname` in, as most of its users do. */
async function pino(mode: string, asItComes = false): Promise<Contestant> {
  const { default: create } = await import('pino');
  const [kind, size = 0] = mode.split('-');
  const destination = create.destination({
    dest: 1,
    sync: kind !== 'async',
    minLength: Number(size),
  });
  const root = asItComes
    ? create({ name: 'app' }, destination).child(GLOBAL)
    : create({ base: { name: 'app', ...GLOBAL } }, destination);
  return {
    request: serviceOn(root),
    finish() {
      const finished = once(destination, 'finish');
      destination.end();
      return finished;
    },
  };
}

export const contestants = { emojilog, adapter, pino };
