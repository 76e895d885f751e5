export { Transform, Writable } from 'readable-stream';
