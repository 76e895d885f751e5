import { once } from 'node:events';
import fs from 'node:fs';
import logger from '@studio/log';
import Stringify from '@studio/ndjson/stringify.js';
import { MESSAGE } from '../programs/shapes.js';

export function create({ data, error, bound }, path) {
  const format = logger.pipe(new Stringify());
  const out = format.pipe(
    fs.createWriteStream(path, { fd: path ? undefined : 1, highWaterMark: 1 << 20 }),
  );
  const log = logger('app', bound);
  const given = data ?? error;
  return {
    log: (i) => log.ok(MESSAGE, given?.(i)),
    ready: () => format.writableNeedDrain && once(format, 'drain'),
    finish: () => format.end() && once(out, 'finish'),
  };
}
