// What the other packages of this workspace may use. None of it is public.
export type { ComputedParts, Consumer, Shortcut } from './consumer.js';
export { Scanner } from './scanner.js';
export { eachValue } from './shape.js';
