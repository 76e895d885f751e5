// biome-ignore-all lint/suspicious/noExplicitAny: requests and errors of any framework, told by their shape
import { type Fields, put } from '@emojilog/log/internal';
import type { SerializerFn } from './types.js';

const hasMessage = (value: any): boolean => typeof value?.message === 'string';

/** VError and its kin have a function for a cause. */
function causeOf(error: any): any {
  const cause = typeof error.cause === 'function' ? error.cause() : error.cause;
  return hasMessage(cause) ? cause : undefined;
}

/** The error and its causes, and whether they went round in a circle. The one that closed it is there twice. */
function causesOf(error: any): { chain: any[]; isCircular: boolean } {
  const chain = [error];
  for (let cause = causeOf(error); cause; cause = causeOf(cause)) {
    const isCircular = chain.includes(cause);
    chain.push(cause);
    if (isCircular) return { chain, isCircular };
  }
  return { chain, isCircular: false };
}

function textsWithCauses(error: any): { message: string; stack: string } {
  const { chain, isCircular } = causesOf(error);
  // A VError has its cause's message in its own already.
  const isTold = (i: number): boolean => typeof chain[i - 1]?.cause === 'function';
  const messages = chain.map((one, i) =>
    i === 0 ? one.message : isTold(i) ? '' : `: ${one.message}`,
  );
  const stack = chain.map((one) => one.stack || '').join('\ncaused by: ');
  return isCircular
    ? { message: `${messages.join('')}: ...`, stack: `${stack}\ncauses have become circular...` }
    : { message: messages.join(''), stack };
}

/** Custom serializers reach the original through `raw`, which is not written. */
const withRaw = (fields: Fields, raw: unknown): any =>
  Object.defineProperty(fields, 'raw', { value: raw, writable: true, configurable: true });

function serializeError(error: any, nestsCause: boolean, ancestors: unknown[]): any {
  if (!hasMessage(error)) return error;
  const inner = (value: unknown): unknown =>
    serializeError(value, nestsCause, [...ancestors, error]);
  const isNew = (value: unknown): boolean => value !== error && !ancestors.includes(value);
  const { message, stack } = nestsCause ? error : textsWithCauses(error);
  const type = typeof error.constructor === 'function' ? error.constructor.name : error.name;
  const fields: Fields = { type, message, stack };
  if (Array.isArray(error.errors)) fields.aggregateErrors = error.errors.filter(isNew).map(inner);
  if (nestsCause && hasMessage(error.cause) && isNew(error.cause))
    fields.cause = inner(error.cause);
  for (const key in error) {
    const value = error[key];
    if (fields[key] !== undefined || key === 'raw') continue;
    if (!hasMessage(value)) put(fields, key, value);
    else if (key !== 'cause' && isNew(value)) put(fields, key, inner(value));
  }
  return withRaw(fields, error);
}

const err = (error: any): any => serializeError(error, false, []);
const errWithCause = (error: any): any => serializeError(error, true, []);

function req(request: any): any {
  const connection = request.info ?? request.socket;
  const path = typeof request.path === 'string' ? request.path : undefined;
  const fields = {
    id: typeof request.id === 'function' ? request.id() : request.id || request.info?.id,
    method: request.method,
    url: request.originalUrl || path || (request.url?.path ?? request.url),
    query: request.query || undefined,
    params: request.params || undefined,
    headers: request.headers,
    remoteAddress: connection?.remoteAddress,
    remotePort: connection?.remotePort,
  };
  return withRaw(fields, request.raw ?? request);
}

function res(response: any): any {
  const statusCode = response.headersSent ? response.statusCode : null;
  return withRaw({ statusCode, headers: response.getHeaders?.() }, response);
}

const wrapping =
  (standard: SerializerFn) =>
  (custom: SerializerFn): SerializerFn =>
    custom === standard ? custom : (value) => custom(standard(value));

export const stdSerializers = {
  err,
  errWithCause,
  req,
  res,
  mapHttpRequest: (request: any): { req: any } => ({ req: req(request) }),
  mapHttpResponse: (response: any): { res: any } => ({ res: res(response) }),
  wrapErrorSerializer: wrapping(err),
  wrapRequestSerializer: wrapping(req),
  wrapResponseSerializer: wrapping(res),
};
