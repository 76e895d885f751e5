export { Transform, Writable } from 'readable-stream';

export const host = undefined;

const encoder = new TextEncoder();

export function allocate(size: number): Uint8Array {
  return new Uint8Array(size);
}

export function writeText(bytes: Uint8Array, at: number, text: string): number {
  return at + encoder.encodeInto(text, bytes.subarray(at)).written;
}
