import type { Output } from '../entry.js';
import { updateGates } from '../gate.js';
import { report } from '../report.js';
import { state } from '../state.js';
import { chainOf } from './chain.js';
import { Outlet } from './outlet.js';

let watching = false;

function reportLossAtExit(): void {
  const { outlet } = state;
  if (outlet?.dropped) report(`${outlet.dropped} entries were dropped`);
  if (outlet && [...chainOf(outlet.target)].some((link) => link.writableLength)) {
    report('exit cut off an asynchronous output: await logger.flush() first');
  }
}

/** Sets the output and returns it. `null` unsets it. */
export function pipe<T extends Output | null>(output: T): T {
  const outlet = output ? new Outlet(output) : null;
  state.outlet?.release();
  state.outlet = outlet;
  updateGates();
  if (!watching) globalThis.process?.on?.('exit', reportLossAtExit);
  watching = true;
  return output;
}

/** Resolves once every entry so far has been handed to the OS or acknowledged by its sink. */
export async function flush(): Promise<void> {
  await Promise.all(state.pending);
  await state.outlet?.flush();
}
