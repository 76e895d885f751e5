import { setFlagsFromString } from 'node:v8';

/** A question with many groups leaves much garbage, and V8 would let the heap grow fourfold before it collects that. */
export function keepHeapSmall(): void {
  if (!process.versions.bun && !process.versions.deno)
    setFlagsFromString('--heap-growing-percent=30');
}
