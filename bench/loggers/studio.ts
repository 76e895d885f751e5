import { once } from 'node:events';
import fs from 'node:fs';
import logger from '@studio/log';
// @ts-expect-error: it has no types
import Stringify from '@studio/ndjson/stringify.js';
import { MESSAGE, type Shape, type Writer } from '../programs/shapes.ts';

export function create({ data, error, bound }: Shape, path: string | undefined): Writer {
  const format = logger.pipe(new Stringify());
  const out = format.pipe(
    fs.createWriteStream(path ?? '', { fd: path ? undefined : 1, highWaterMark: 1 << 20 }),
  );
  const log = logger('app', bound as Record<string, string>);
  const given = data ?? error;
  return {
    log: (i) => log.ok(MESSAGE, given?.(i)),
    ready: () => format.writableNeedDrain && once(format, 'drain'),
    finish: () => format.end() && once(out, 'finish'),
  };
}
