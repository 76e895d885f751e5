// Random ids in the form of W3C Trace Context. Asking the system for each would cost more than a span.
import { host } from '@emojilog/log/internal';

const POOL_BYTES = 4096;
let pool = '';
let used = 0;

function refill(): void {
  const bytes = crypto.getRandomValues(new Uint8Array(POOL_BYTES));
  pool = host
    ? Buffer.from(bytes.buffer).toString('hex')
    : Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
  used = 0;
}

function randomHex(length: number): string {
  if (used + length > pool.length) refill();
  used += length;
  return pool.slice(used - length, used);
}

export const newSpanId = (): string => randomHex(16);
export const newTraceId = (): string => randomHex(32);
