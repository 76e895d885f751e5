// Node's own streams where there are any, and readable-stream elsewhere.
export { Transform, Writable } from '#streams';
