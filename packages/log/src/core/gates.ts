import { EVERYTHING } from './filter-rules.js';
import { type Gate, state } from './state.js';

function openFor(ns: string | null): number {
  if (!state.outlet) return 0;
  return ns !== null && state.rules ? state.rules(ns) : EVERYTHING;
}

/** The gate of a namespace, or with `null` the one that no filter closes. */
export function gateOf(ns: string | null): Gate {
  const gate = state.gates.get(ns) ?? { open: openFor(ns) };
  state.gates.set(ns, gate);
  return gate;
}

/** To be called whenever the output or the rules change. */
export function updateGates(): void {
  for (const [ns, gate] of state.gates) gate.open = openFor(ns);
}
