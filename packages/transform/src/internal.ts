// What the sinks and the CLI share with the transforms. Outside the contract.
export { pathsStep } from './redact/index.js';
export { ANY, ANY_DEPTH, parsePath, type Segment } from './redact/path.js';
export { secretsStep } from './redact/secrets.js';
