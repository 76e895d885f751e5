import { Writable } from 'node:stream';
import logger from 'emojilog';
import { JsonFormat } from 'emojilog/format';

export const MASK = '·····';
/** 09:52:58 in the tests' time zone. */
export const TS = 1486630378584;
export const entry = (more) => ({ ts: TS, ns: 'app', topic: 'launch', ...more });
export const ndjsonOf = (...entries) => entries.map((one) => `${JSON.stringify(one)}\n`).join('');
export const linesOf = (text) => (text ? text.replace(/\n$/, '').split('\n') : []);
export const parsed = (text) => linesOf(text).map((line) => JSON.parse(line));
export const upTo = (count) => Array.from({ length: count }, (_, i) => i);
export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** A stream that keeps what it is given, in `.entries`. */
export function collector() {
  const stream = new Writable({
    objectMode: true,
    write(one, _encoding, done) {
      stream.entries.push(one);
      done();
    },
  });
  return Object.assign(stream, { entries: [] });
}

/** Pipes the logger through the stages, and gives the array that the entries end up in. */
export function collect(...stages) {
  const end = collector();
  stages.reduce((from, to) => from.pipe(to), logger).pipe(end);
  return end.entries;
}

/** What a format makes of these entries. */
export function textOf(format, ...entries) {
  const chunks = [];
  format.on('data', (chunk) => chunks.push(chunk));
  for (const one of entries) format.write(one);
  return Buffer.concat(chunks).toString();
}

/** What the log calls in `work` print as JSON, after the stages. */
export function logged(work, ...stages) {
  const chunks = [];
  [...stages, new JsonFormat()]
    .reduce((from, to) => from.pipe(to), logger)
    .on('data', (chunk) => chunks.push(chunk));
  work(logger('app'));
  return Buffer.concat(chunks).toString();
}

/** How a value comes out as JSON. */
export const seen = (data, ...stages) =>
  JSON.parse(logged((log) => log.ok('x', data), ...stages)).data;

/** The messages of the failures that the logger reports from now on. */
export function notices() {
  const messages = [];
  logger.onError((error) => messages.push(error.message));
  return messages;
}

export function deepFreeze(value) {
  if (typeof value !== 'object' || !value || Object.isFrozen(value) || ArrayBuffer.isView(value))
    return value;
  Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}
