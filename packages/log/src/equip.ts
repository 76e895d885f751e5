import type { Output } from './entry.js';
import { equipment } from './equipment.js';
import { Outlet } from './output/outlet.js';
import { state } from './state.js';
import { look } from './value/look.js';
import { see, seeEntry } from './value/see.js';

let watching = false;

function connect(output: Output): Outlet {
  if (!watching)
    globalThis.process?.on?.('exit', () =>
      (state.outlet as Partial<Outlet> | null)?.reportLoss?.(),
    );
  watching = true;
  return new Outlet(output);
}

/** Puts the real parts in place of the core's stand-ins. */
export function equip(): void {
  Object.assign(equipment, { look, see, seeEntry, connect });
}
