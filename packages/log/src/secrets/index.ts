// What a secret looks like, for redaction and for the request logger. Outside the contract, and
// apart from the other internals so that a program without either does not load it.
export { hintsIn } from './hints.js';
export { remembering, secretKeyTest } from './keys.js';
export { maskNamedValues, maskText } from './text.js';

export const MASK = '·····';
