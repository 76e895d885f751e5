export { koaLogger, requestErrors, requestLogger } from './middleware.js';
export { type ReceiverOptions, receiver } from './receiver.js';
export type { RequestLoggerOptions } from './watch.js';
