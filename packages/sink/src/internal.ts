// What the other packages of this workspace may use. None of it is public.
export { type FileOptions, type FileSink, file } from './file/index.js';
