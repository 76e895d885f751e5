// What the other packages of this workspace may use. None of it is public.
export { type Filter, filter } from './filter.js';
export { pathsStep, type RedactValue, redact } from './redact/index.js';
export { secretsStep } from './redact/secrets.js';
