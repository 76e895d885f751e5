import { once } from 'node:events';
import pino from 'pino';
import { MESSAGE, type Shape, type Writer } from '../programs/shapes.ts';

/** The same fields as ours, and no more: no pid, no hostname, and of an error only its stack. */
export const SAME_FIELDS = {
  base: { ns: 'app' },
  formatters: { level: () => ({ topic: 'ok' }) },
  serializers: {},
};

/** The mode is `sync`, `buffered-<bytes>` or `async-<bytes>`. */
export async function create(
  { data, error, bound, redact }: Shape,
  path: string | undefined,
  mode: string,
): Promise<Writer> {
  const [kind, size = 0] = mode.split('-');
  const destination = pino.destination({
    dest: path ?? 1,
    sync: kind !== 'async',
    minLength: Number(size),
  });
  if (path && kind === 'async') await once(destination, 'ready');
  const root = pino(
    { ...SAME_FIELDS, redact: redact && { paths: redact, censor: '·····' } },
    destination,
  );
  const log = bound ? root.child(bound) : root;
  const given = error ? (i: number) => ({ stack: error(i).stack }) : data;
  return {
    log: given ? (i) => log.info(given(i), MESSAGE) : () => log.info(MESSAGE),
    finish() {
      const finished = once(destination, 'finish');
      destination.end();
      return finished;
    },
  };
}
