// What the other packages of this workspace may use. None of it is public.
export type { ComputedParts, Consumer, SecretsCheck, Shortcut } from './consumer.js';
export { Scanner, type ScannerOptions } from './scanner.js';
