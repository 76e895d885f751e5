/// <reference types="node" preserve="true" />
import type * as Stream from 'node:stream';

// An `import` of a built-in module evaluates all of its lazy getters, which costs milliseconds.
const stream = process.getBuiltinModule('node:stream');

export const Transform: typeof Stream.Transform = stream.Transform;
export const Writable: typeof Stream.Writable = stream.Writable;

/** Node's `process`; `undefined` in browsers and edge runtimes. */
export const host: NodeJS.Process | undefined = process;

export function allocate(size: number): Uint8Array {
  return Buffer.allocUnsafeSlow(size);
}

/** Writes text as UTF-8 into bytes from `allocate` that have room. Returns where it ends. */
export function writeText(bytes: Uint8Array, at: number, text: string): number {
  return at + (bytes as Buffer).write(text, at);
}
