// What `levels()` and `emojilog/pino` both have of a pino logger.

import type { EventEmitter } from 'node:events';
import { host, LEVELS, numberOfRank } from '@emojilog/log/internal';

/** The release of pino whose interface and lines these follow. */
export const PINO_VERSION = '10.4.0';

export interface LevelMapping {
  values: Record<string, number>;
  labels: Record<number, string>;
}

export function mappingOf(values: Record<string, number>): LevelMapping {
  return {
    values,
    labels: Object.fromEntries(Object.entries(values).map(([label, value]) => [value, label])),
  };
}

export const PINO_LEVELS = mappingOf(
  Object.fromEntries(LEVELS.map((level, rank) => [level, numberOfRank(rank)])),
);

// pino-http infers a logger's custom levels, and can only do so from pino's own type. Without pino, this is `any`.
// biome-ignore lint/suspicious/noTsIgnore: it is an error only where pino is not installed
/** @ts-ignore */
type PinosOwnLogger<Custom extends string> = import('pino').Logger<Custom>;

/** The members that pino's types ask for, beyond levels and children. */
export interface PinoExtras<Custom extends string = never> extends EventEmitter {
  readonly version: string;
  useLevelLabels: boolean;
  // biome-ignore lint/suspicious/noExplicitAny: pino's types ask for a member for each custom level
  readonly customLevels: any;
  readonly useOnlyCustomLevels: boolean;
  onChild(child: PinosOwnLogger<Custom>): void;
}

/**
 * The prototype of a logger: an event emitter, where the runtime has them. Companions such as pino-http read a
 * logger's parts by private symbols of their own copy of pino. `partByName` gives those, such as `chindings`.
 */
export function pinoPrototype<Self>(partByName: (logger: Self, name: string) => unknown): object {
  const emitter = host?.getBuiltinModule('node:events').prototype ?? {};
  const base = Object.assign(Object.create(emitter), {
    version: PINO_VERSION,
    useLevelLabels: false,
    customLevels: {},
    useOnlyCustomLevels: false,
    onChild(): void {},
  });
  return new Proxy(base, {
    get(target, key, logger: Self) {
      const isPinos = typeof key === 'symbol' && key.description?.startsWith('pino.');
      return isPinos
        ? partByName(logger, String(key.description).slice('pino.'.length))
        : Reflect.get(target, key, logger);
    },
  });
}
