import { setFlagsFromString } from 'node:v8';

/** A question leaves much garbage, which two habits of V8 would let pile up. */
export function keepHeapSmall(): void {
  if (process.versions.bun || process.versions.deno) return;
  // It lets the heap grow fourfold before it collects.
  setFlagsFromString('--heap-growing-percent=30');
  // It takes the objects of a batch for long-lived, since they all survive until the batch ends.
  setFlagsFromString('--no-allocation-site-pretenuring');
}
