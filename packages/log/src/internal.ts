// Shared among the emojilog packages. Outside the contract: it may change in any release.
import { equip } from './equip.js';

export { allocate, host, Transform, Writable, writeText } from '#runtime';
export { merge } from './compose.js';
export * from './entry.js';
export * from './options.js';
export * from './output/chain.js';
export { Outlet } from './output/outlet.js';
export * from './report.js';
export * from './rules.js';
export { state } from './state.js';
export * from './stream/exit.js';
export * from './stream/flow.js';
export * from './stream/lines.js';
export * from './stream/queue.js';
export * from './stream/stat.js';
export * from './value/digits.js';
export * from './value/escape.js';
export * from './value/inline.js';
export * from './value/look.js';
export * from './value/see.js';
export { within } from './write.js';

equip();
