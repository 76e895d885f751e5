// What the other packages of this workspace may use. None of it is public.

export { firstEntryStart } from './entry-start.js';
export type { Follower, Masking, SecretsCheck } from './lenses.js';
export { TemplatePrinter } from './print/printer.js';
export type { ComputedParts, Printing } from './print/template.js';
export { type Learnt, type Scanned, Scanner, type ScannerOptions } from './scanner.js';
export type { Sought } from './skipper.js';
