import { EVERYTHING, parseRules } from './filter-rules.js';
import { type Gate, type Rules, state } from './state.js';

function gateFor(ns: string | null): Gate {
  const bitsUnder = (rules: Rules | null | undefined): number => {
    if (!state.outlet) return 0;
    return ns !== null && rules ? rules(ns) : EVERYTHING;
  };
  return {
    open: bitsUnder(state.rules),
    allowed: bitsUnder(state.rulesWithoutLevel ?? state.rules),
  };
}

/** The gate of a namespace, or with `null` the one that no filter closes. */
export function gateOf(ns: string | null): Gate {
  const gate = state.gates.get(ns) ?? gateFor(ns);
  state.gates.set(ns, gate);
  return gate;
}

/** Whether any logger writes this kind of entry. */
export function isOpenAnywhere(bit: number): boolean {
  for (const [ns, gate] of state.gates) if (ns !== null && gate.open & bit) return true;
  return false;
}

/** To be called whenever the output or the rules change. */
export function updateGates(): void {
  for (const [ns, gate] of state.gates) Object.assign(gate, gateFor(ns));
}

/** The rules apply after the level. A logger with a level of its own goes by the rules alone. */
export function setRules(rules: string | null | undefined, level?: string): void {
  const after = (least: string): Rules => parseRules(`*=${least},${rules ?? ''}`);
  if (level) state.rules = after(level);
  else state.rules = rules ? parseRules(rules) : null;
  state.rulesWithoutLevel = level ? after('trace') : null;
  updateGates();
}
