// What the other packages of this workspace may use. None of it is public.
export { compileWords } from './automaton.js';
export { mayHoldSecret, mayHoldSecretIn } from './hints.js';
export { isHarmlessValue, kindOfKey, QUERY_NAMES } from './keys.js';
export { Masker, type SecretsOptions } from './masker.js';
export { isValueKey } from './neighbours.js';
export { KEY_START } from './rules/words.js';
export { MASK } from './scan.js';
export { maskNamedValues, maskText } from './scanner.js';
