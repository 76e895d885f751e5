export { redact } from './redact/index.js';
