// What the other packages of this workspace may use. None of it is public.
export type { Progress, Status } from './protocol.js';
export { PassRunner } from './server/pass.js';
export { commandOf } from './server/query.js';
export { Searches } from './server/searches.js';
export { listen } from './server/server.js';
export { HAS_ENDED, type Lines, linesInFile, Spool } from './server/store.js';
export type { Question, Task } from './server/task.js';
