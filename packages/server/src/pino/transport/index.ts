import type { Fields } from '@emojilog/log/internal';
import { destination, Emitter, refuseOthers } from '../destination.js';
import { MultiStream } from '../multistream.js';
import { METADATA } from '../settings.js';
import type { DestinationHandle, DestinationStream, TransportOptions } from '../types.js';
import { Pretty } from './pretty.js';
import { roll } from './roll.js';
import { ThreadedTransport } from './thread.js';

const OWN_TARGETS: Record<string, (options: Fields) => DestinationStream> = {
  'pino/file': ({ destination: dest, ...others }) =>
    destination({ ...others, dest: dest as string }),
  'pino-pretty': (options) => new Pretty(options),
  'pino-roll': roll,
};

/** A target is looked for from each file that led to this call, and then from the working folder. */
function urlOf(target: string, callers: string[]): string {
  const { createRequire } = process.getBuiltinModule('node:module');
  const { pathToFileURL } = process.getBuiltinModule('node:url');
  if (target.startsWith('file://')) return target;
  const frames =
    new Error().stack?.match(/(?<=[ (])(?:file:\/\/|[A-Z]:\\|\/).*(?=:\d+:\d+)/g) ?? [];
  for (const from of [...callers, ...frames, `${process.cwd()}/`]) {
    try {
      return pathToFileURL(createRequire(from).resolve(target)).href;
    } catch {
      // The next place may have it.
    }
  }
  throw new Error(`unable to determine transport target for "${target}": is it installed?`);
}

function streamOf(given: TransportOptions, all: TransportOptions): DestinationStream {
  const { target, options = {}, pipeline } = given;
  if (target && Object.hasOwn(OWN_TARGETS, target))
    return OWN_TARGETS[target]?.(
      all.sync ? { ...options, sync: true } : options,
    ) as DestinationStream;
  const targets = pipeline ?? (target ? [{ target, options }] : []);
  if (!targets.length) throw new TypeError('A transport needs a target, targets or a pipeline');
  if (all.sync)
    throw new TypeError(
      `emojilog/pino cannot honour the option "sync" of the transport ${targets[0]?.target}`,
    );
  const stages = targets.map(({ target, options = {} }) => ({
    url: target === 'pino/file' ? null : urlOf(target, [all.caller ?? []].flat()),
    options,
  }));
  return new ThreadedTransport(targets.map((one) => one.target).join(' | '), stages, all.worker);
}

/** Several targets behind the members that one has. */
class Targets extends Emitter {
  readonly [METADATA] = true;
  lastLevel = Infinity;
  readonly #all: MultiStream;

  constructor(all: MultiStream) {
    super();
    this.#all = all;
    this.on('message', (message) => all.emit('message', message));
    const streams = all.streams.map(({ stream }) => stream as DestinationHandle);
    for (const event of ['ready', 'close'])
      Promise.all(
        streams.map((stream) => new Promise((resolve) => stream.once(event, resolve))),
      ).then(() => this.emit(event));
  }

  write(line: string): void {
    this.#all.lastLevel = this.lastLevel;
    this.#all.write(line);
  }

  readonly flush = (done?: () => void): void => this.#all.flush(done);
  readonly flushSync = (): void => this.#all.flushSync();
  readonly end = (): void => this.#all.end();
}

export function transport(options: TransportOptions): DestinationHandle {
  refuseOthers(
    'transport',
    options,
    'target targets pipeline options level levels dedupe sync worker caller',
  );
  const { targets, levels, dedupe } = options;
  if (targets && options.target) throw new Error('only one of target or targets can be specified');
  if (!targets) return streamOf(options, options) as DestinationHandle;
  // As in pino, each of several targets starts at info, and a single one takes whatever is logged.
  const entries = targets.map((one) => ({
    stream: streamOf(one, options),
    level: one.level ?? (targets.length > 1 ? 'info' : 0),
  }));
  return new Targets(new MultiStream(entries, { levels, dedupe })) as unknown as DestinationHandle;
}
