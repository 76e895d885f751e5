// What the other packages of this workspace may use. None of it is public.
export { writerFor } from './destinations.js';
export { type Device, endsMidLine } from './device.js';
export { afterExit, atExit, atIdle, cancelAtExit, exiting, unref } from './exit.js';
export { isIdle, keepFlowing } from './flow.js';
export { HEADROOM, LineBuffer, writeText } from './line-buffer.js';
export { EndOfTurn } from './pace.js';
export { BoundedQueue } from './queue.js';
export { descriptorOf, showsOnTerminal } from './stdio.js';
export { Transform, Writable } from './streams/index.js';
export { WRITER, Writer } from './writer.js';
