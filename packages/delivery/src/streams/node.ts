/// <reference types="node" preserve="true" />
import type * as Stream from 'node:stream';

// An `import` of a built-in module evaluates all of its lazy getters, which costs milliseconds.
const stream = process.getBuiltinModule('node:stream');

export const Transform: typeof Stream.Transform = stream.Transform;
export const Writable: typeof Stream.Writable = stream.Writable;
