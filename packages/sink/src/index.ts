export { type FileOptions, type FileSink, file } from './file/index.js';
