import { once } from 'node:events';
import fs from 'node:fs';
import winston from 'winston';
import { MESSAGE, type Shape, type Writer } from '../programs/shapes.ts';

export function create({ data, error, bound }: Shape, path: string | undefined): Writer {
  const stream = fs.createWriteStream(path ?? '', {
    fd: path ? undefined : 1,
    highWaterMark: 1 << 20,
  });
  const transport = new winston.transports.Stream({ stream });
  const log = winston.createLogger({
    format: winston.format.json({ deterministic: false }),
    defaultMeta: { ns: 'app', ...bound },
    transports: [transport],
  });
  const given = error ? (i: number) => ({ stack: error(i).stack }) : data;
  return {
    log: (i) => log.log({ level: 'info', message: MESSAGE, ts: Date.now(), ...given?.(i) }),
    ready: () => stream.writableNeedDrain && once(stream, 'drain'),
    async finish() {
      await once(log.end(), 'finish');
      await once(stream.end(), 'finish');
    },
  };
}
