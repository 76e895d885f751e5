// Which writer serves a stream. All formats that go to stdout or to stderr share one.

import { guard, setBlocking } from '@emojilog/log/internal';
import { DroppingWriter } from './dropping-writer.js';
import { descriptorOf, StandardDevice } from './stdio.js';
import { WRITER, Writer } from './writer.js';

const standard = new Map<object, { device: StandardDevice; writer: Writer }>();
/** By destination, since stdout and stderr may be one pipe, which must have one queue. */
const dropping = new Map<string, DroppingWriter>();

/**
 * The writer of stdout, stderr or a `file()`; `undefined` for any other stream.
 * With `maxBuffer`, a pipe gets one that keeps so much and never waits.
 */
export function writerFor(stream: object, maxBuffer: number | undefined): Writer | undefined {
  const descriptor = descriptorOf(stream);
  if (!descriptor) return (stream as { [WRITER]?: Writer })[WRITER];
  let known = standard.get(stream);
  if (!known) {
    const device = new StandardDevice(stream, descriptor);
    known = { device, writer: new Writer(device) };
    standard.set(stream, known);
    if (device.immediate) guard(stream);
  }
  const { device } = known;
  if (device.isPipe) setBlocking(stream, maxBuffer === undefined);
  if (maxBuffer === undefined || !device.isPipe) return known.writer;
  const writer = dropping.get(device.destination) ?? new DroppingWriter(device);
  dropping.set(device.destination, writer);
  writer.maxBuffer = maxBuffer;
  return writer;
}
