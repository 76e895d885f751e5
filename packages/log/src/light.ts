// The main entry in a browser bundle: the core alone, which is equipped once a stream is imported.
export { default } from './core.js';
