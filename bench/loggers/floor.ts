// No logger at all: the same loop, copying a ready-made line and writing 64 kB at a time.
import fs from 'node:fs';
import { MESSAGE, type Shape, type Writer } from '../programs/shapes.ts';

export function create({ data, error, bound }: Shape, path: string | undefined): Writer {
  const descriptor = path ? fs.openSync(path, 'a') : 1;
  const sample = 123_456;
  const entry = {
    ts: Date.now(),
    ns: 'app',
    topic: 'ok',
    msg: MESSAGE,
    data: data && { ...bound, ...data(sample) },
    stack: error?.(sample).stack,
  };
  const line = Buffer.from(`${JSON.stringify(entry)}\n`);
  const buffer = Buffer.alloc(128 << 10);
  let length = 0;
  function finish(): void {
    for (let at = 0; at < length; ) at += fs.writeSync(descriptor, buffer, at, length - at);
    length = 0;
  }
  return {
    log() {
      buffer.set(line, length);
      length += line.length;
      if (length >= 64 << 10) finish();
    },
    finish,
  };
}
