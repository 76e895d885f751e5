import type * as Stream from 'node:stream';
import { host } from '@emojilog/log/internal';
import * as portable from 'readable-stream';

// Jest's jsdom comes here too, and has Node's own.
const stream = host?.getBuiltinModule('node:stream') ?? portable;

export const Transform: typeof Stream.Transform = stream.Transform;
export const Writable: typeof Stream.Writable = stream.Writable;
