declare module 'readable-stream' {
  export { Transform, Writable } from 'node:stream';
}
