import { type Fields, noticeUnknownOptions } from '@emojilog/log/internal';
import { destination, LineEmitter } from '../destination.js';
import { MultiStream } from '../multistream.js';
import { METADATA } from '../symbols.js';
import type { DestinationHandle, DestinationStream, TransportOptions } from '../types.js';
import { Pretty, unhonouredByPretty } from './pretty.js';
import { roll, unhonouredByRoll } from './roll.js';
import { ThreadedTransport } from './thread.js';

/** A target that our own code can stand in for. It needs no thread, and no installed package. */
interface OwnTarget {
  open(options: Fields): DestinationStream;
  /** The first option that only the package itself can honour. */
  unhonoured?(options: Fields): string | undefined;
  /** Ours differs in a way that matters, so it serves only where the package is not installed. */
  isSecondChoice?: true;
}

const OWN_TARGETS: Record<string, OwnTarget> = {
  'pino/file': {
    open: ({ destination: dest, ...others }) => destination({ ...others, dest: dest as string }),
  },
  'pino-pretty': { open: (options) => new Pretty(options), unhonoured: unhonouredByPretty },
  // A shipper may depend on the names of its files.
  'pino-roll': { open: roll, unhonoured: unhonouredByRoll, isSecondChoice: true },
};

/** A target is looked for from each file that led to this call, and then from the working folder. */
function urlOf(given: string, { caller = [] }: TransportOptions): string | undefined {
  const { createRequire } = process.getBuiltinModule('node:module');
  const { pathToFileURL } = process.getBuiltinModule('node:url');
  // pino's plugins for bundlers say here where they have put each transport.
  const overrides: Record<string, string> =
    Reflect.get(globalThis, '__bundlerPathsOverrides') ?? {};
  const target = Object.hasOwn(overrides, given) ? (overrides[given] as string) : given;
  if (target.startsWith('file://')) return target;
  const frames =
    new Error().stack?.match(/(?<=[ (])(?:file:\/\/|[A-Z]:\\|\/).*(?=:\d+:\d+)/g) ?? [];
  for (const from of [...[caller].flat(), ...frames, `${process.cwd()}/`]) {
    try {
      return pathToFileURL(createRequire(from).resolve(target)).href;
    } catch {
      // The next place may have it.
    }
  }
  return undefined;
}

function ownStreamOf(
  { target = '', options = {} }: TransportOptions,
  all: TransportOptions,
): DestinationStream | undefined {
  const own = Object.hasOwn(OWN_TARGETS, target) ? OWN_TARGETS[target] : undefined;
  const unhonoured = own?.unhonoured?.(options);
  if (!own || ((unhonoured || own.isSecondChoice) && urlOf(target, all))) return undefined;
  if (unhonoured)
    throw new TypeError(
      `emojilog/pino needs ${target} itself for ${unhonoured}: install ${target}`,
    );
  return own.open(all.sync ? { ...options, sync: true } : options);
}

function threadOf(
  { target, options, pipeline }: TransportOptions,
  all: TransportOptions,
): DestinationStream {
  const targets = pipeline ?? (target ? [{ target, options }] : []);
  if (!targets.length) throw new TypeError('A transport needs a target, targets or a pipeline');
  const stages = targets.map(({ target, options = {} }) => {
    const url = target === 'pino/file' ? null : urlOf(target, all);
    if (url === undefined) throw new Error(`unable to determine transport target for "${target}"`);
    return { url, options };
  });
  const name = targets.map((one) => one.target).join(' | ');
  return new ThreadedTransport(name, stages, { ...all.worker, sync: all.sync });
}

const streamOf = (one: TransportOptions, all: TransportOptions): DestinationStream =>
  ownStreamOf(one, all) ?? threadOf(one, all);

/** Several targets behind the members that one has. */
class Targets extends LineEmitter {
  readonly [METADATA] = true;
  readonly needsWholeCall = false;
  lastLevel: number | undefined;
  readonly #all: MultiStream;
  readonly #streams: DestinationHandle[];

  constructor(all: MultiStream) {
    super();
    this.#all = all;
    this.#streams = all.streams.map(({ stream }) => stream as DestinationHandle);
    this.on('message', (message) => all.emit('message', message));
    this.on('newListener', (event) => {
      if (event !== 'error' || this.listenerCount('error')) return;
      for (const stream of this.#streams) stream.on('error', (error) => this.emit('error', error));
    });
    for (const event of ['ready', 'close'])
      Promise.all(
        this.#streams.map((stream) => new Promise((resolve) => stream.once(event, resolve))),
      ).then(() => this.emit(event));
  }

  write(line: string): boolean {
    // A line that no logger has told of, such as one that is relayed, has its level in it.
    this.#all.lastLevel = this.lastLevel ?? Number(/"level":(\d+)/.exec(line)?.[1] ?? Infinity);
    this.lastLevel = undefined;
    this.#all.write(line);
    this.wrote();
    return true;
  }

  override ref(): void {
    for (const stream of this.#streams) stream.ref();
  }

  override unref(): void {
    for (const stream of this.#streams) stream.unref();
  }

  flush(done?: () => void): void {
    this.#all.flush(done);
  }

  readonly flushSync = (): void => this.#all.flushSync();
  readonly end = (): void => this.#all.end();
}

export function transport<_Options = Fields>(options: TransportOptions): DestinationHandle {
  noticeUnknownOptions(
    'transport()',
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
