import { PINO_LEVELS } from '../levels/pino-base.js';
import { Destination } from './destination.js';
import { METADATA } from './symbols.js';
import type {
  DestinationHandle,
  DestinationStream,
  MultiStreamOptions,
  StreamEntry,
} from './types.js';

interface Member {
  stream: DestinationStream & Partial<DestinationHandle>;
  level: number;
  id: number;
}

const TOLD = ['lastLevel', 'lastTime', 'lastMsg', 'lastObj', 'lastLogger'] as const;

/** Masking a call's arguments takes time, so streams of our own say when the level is all that they need. */
export const needsWholeCall = (
  stream: DestinationStream & { [METADATA]?: boolean; needsWholeCall?: boolean },
): boolean => stream[METADATA] === true && stream.needsWholeCall !== false;

/** Gives each line to every stream whose level it reaches; with `dedupe`, only to the highest of those. */
export class MultiStream implements DestinationStream {
  readonly [METADATA] = true;
  /** From the lowest level up. */
  readonly streams: Member[] = [];
  readonly streamLevels: Record<string, number>;
  lastId = 0;
  lastLevel = Infinity;
  readonly #dedupe: boolean;

  constructor(
    streams: readonly (StreamEntry | DestinationStream)[],
    { levels, dedupe }: MultiStreamOptions = {},
  ) {
    this.streamLevels = { ...PINO_LEVELS.values, silent: Infinity, ...levels };
    this.#dedupe = dedupe === true;
    for (const stream of streams) this.add(stream);
  }

  /** Whether any stream wants to be told more of a call than its level. */
  get needsWholeCall(): boolean {
    return this.streams.some(({ stream }) => needsWholeCall(stream));
  }

  get minLevel(): number {
    return this.streams[0]?.level ?? 0;
  }

  add(given: StreamEntry | DestinationStream): this {
    if (!given) return this;
    const entry = given as Partial<StreamEntry & DestinationStream>;
    const stream = entry.write ? (given as DestinationStream) : entry.stream;
    if (typeof stream?.write !== 'function')
      throw new Error(
        'stream object needs to implement either StreamEntry or DestinationStream interface',
      );
    const { levelVal, level: named = 'info' } = entry;
    const level = levelVal ?? (typeof named === 'number' ? named : this.streamLevels[named]);
    if (level === undefined)
      throw new Error(`unknown level ${named}: give multistream() the custom levels`);
    this.streams.unshift({ stream, level, id: ++this.lastId });
    this.streams.sort((a, b) => a.level - b.level);
    return this;
  }

  remove(id: number): this {
    const index = this.streams.findIndex((member) => member.id === id);
    if (index >= 0) this.streams.splice(index, 1);
    return this;
  }

  write(line: string): void {
    // A stream that relays lines may give the level by its name.
    const level = this.streamLevels[this.lastLevel] ?? this.lastLevel;
    let reached = this.streams.filter((member) => member.level <= level);
    const highest = reached.at(-1)?.level;
    if (this.#dedupe) reached = reached.filter((member) => member.level === highest);
    for (const { stream } of reached) {
      if (METADATA in stream)
        for (const key of TOLD) Reflect.set(stream, key, Reflect.get(this, key));
      if (stream instanceof Destination) stream.writeAt(level, line);
      else stream.write(line);
    }
  }

  /** The same streams, all from this level on. */
  clone(level: number): MultiStream {
    return new MultiStream(
      this.streams.map(({ stream }) => ({ stream, level })),
      { dedupe: this.#dedupe },
    );
  }

  emit(event: string, ...values: unknown[]): void {
    for (const { stream } of this.streams) stream.emit?.(event, ...values);
  }

  flush(done?: (error?: Error) => void): void {
    const flushes = this.streams.map(
      ({ stream }) =>
        new Promise<Error | undefined>((resolve) =>
          stream.flush ? stream.flush(resolve) : resolve(undefined),
        ),
    );
    Promise.all(flushes).then((errors) => done?.(errors.find(Boolean)));
  }

  flushSync(): void {
    for (const { stream } of this.streams) stream.flushSync?.();
  }

  end(): void {
    for (const { stream } of this.streams) {
      stream.flushSync?.();
      stream.end?.();
    }
  }
}
