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

/** The members that pino's types ask for, beyond levels and children. */
export interface PinoExtras extends EventEmitter {
  readonly version: string;
  useLevelLabels: boolean;
  // biome-ignore lint/suspicious/noExplicitAny: pino's types ask for a member for each custom level
  readonly customLevels: any;
  readonly useOnlyCustomLevels: boolean;
  // biome-ignore lint/suspicious/noExplicitAny: any kind of child, as pino's types are generic here
  onChild: (child: any) => void;
}

/** With `customProps`, pino-http reads two of pino's private symbols, which only their names can find. */
export interface PrivateMembers<Self> {
  stringify(value: unknown): string | undefined;
  boundText(logger: Self): string;
}

/** The prototype of a logger: an event emitter, where the runtime has them. */
export function pinoPrototype<Self>({ stringify, boundText }: PrivateMembers<Self>): object {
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
      const name = typeof key === 'symbol' && key.description;
      if (name === 'pino.stringify') return stringify;
      return name === 'pino.chindings' ? boundText(logger) : Reflect.get(target, key, logger);
    },
  });
}
