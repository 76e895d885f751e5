import { getStreamFileSink } from '@logtape/file';
import { configure, dispose, getLogger, type LogRecord } from '@logtape/logtape';
import { MESSAGE, type Shape, type Writer } from '../programs/shapes.ts';

// Its own JSON formatter writes an ISO time, which costs more than the same fields as ours.
const formatter = ({ timestamp, category, level, rawMessage, properties }: LogRecord): string =>
  `${JSON.stringify({ ts: timestamp, ns: category[0], topic: level, msg: rawMessage, data: properties })}\n`;

export async function create(
  { data, error, bound }: Shape,
  path: string | undefined,
): Promise<Writer> {
  // Its plain file sink waits for the disk after each write, and is a hundred times slower.
  await configure({
    sinks: { out: getStreamFileSink(path ?? '/dev/stdout', { formatter, highWaterMark: 1 << 20 }) },
    loggers: [
      { category: 'app', sinks: ['out'] },
      { category: ['logtape', 'meta'], lowestLevel: 'fatal' },
    ],
  });
  const log = bound ? getLogger('app').with(bound) : getLogger('app');
  const given = error ? (i: number) => ({ stack: error(i).stack }) : data;
  return { log: (i) => log.info(MESSAGE, given?.(i)), finish: dispose };
}
