import logger from 'emojilog';
import JsonFormat from 'emojilog/format/json';
import { file } from 'emojilog/sink';
import { redact } from 'emojilog/transform';
import { MESSAGE } from '../programs/shapes.js';

export function create({ data, error, bound, redact: paths, secrets }, path) {
  const head = paths
    ? logger.pipe(redact(...paths))
    : secrets
      ? logger.pipe(redact.secrets())
      : logger;
  head.pipe(new JsonFormat()).pipe(path ? file(path) : process.stdout);
  const log = bound ? logger('app').with(bound) : logger('app');
  const given = data ?? error;
  return {
    log: given ? (i) => log.ok(MESSAGE, given(i)) : () => log.ok(MESSAGE),
    finish: logger.flush,
  };
}
