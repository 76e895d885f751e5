import logger from 'emojilog';
import JsonFormat from 'emojilog/format/json';
import { file } from 'emojilog/sink';
import { redact } from 'emojilog/transform';
import { MESSAGE, type Shape, type Writer } from '../programs/shapes.ts';

export function create(
  { data, error, bound, redact: paths, secrets }: Shape,
  path: string | undefined,
): Writer {
  const masking = paths ? redact(...paths) : secrets && redact.secrets();
  const format = new JsonFormat();
  if (masking) logger.pipe(masking).pipe(format);
  else logger.pipe(format);
  format.pipe(path ? file(path) : process.stdout);
  const log = bound ? logger('app').with(bound) : logger('app');
  const given = data ?? error;
  return {
    log: given ? (i) => log.ok(MESSAGE, given(i)) : () => log.ok(MESSAGE),
    finish: logger.flush,
  };
}
