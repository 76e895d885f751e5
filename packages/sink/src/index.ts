export { batch } from './batch/index.js';
export type { BatchOptions } from './batch/options.js';
export { type FileOptions, type FileSink, file } from './file/index.js';
export { type Memory, type MemoryOptions, memory } from './memory.js';
export type { OtlpOptions } from './otlp/config.js';
export { otlp } from './otlp/index.js';
export { type SetupOptions, setup } from './setup.js';
export { type SyslogOptions, syslog } from './syslog/index.js';
export { type Branch, type Tee, tee } from './tee.js';
