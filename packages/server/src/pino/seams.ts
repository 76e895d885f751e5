// The parts of a logger that we keep in its settings, under the symbols by which companions know them.

import { decodeEncoded, Fragment } from '@emojilog/format/internal';
import { report } from '@emojilog/log/internal';
import { BOUND, SETTINGS, type Self } from './parts.js';
import { derived, type LoggerSettings } from './settings.js';
import { symbols } from './symbols.js';

type Seam = [get: (logger: Self) => unknown, set?: (logger: Self, value: never) => unknown];

function change(logger: Self, more: Partial<LoggerSettings>): void {
  logger[SETTINGS] = { ...logger[SETTINGS], ...more };
}

const familyOf = (logger: Self): LoggerSettings['family'] => logger[SETTINGS].family;

const SEAMS: Partial<Record<keyof typeof symbols, Seam>> = {
  serializersSym: [
    (logger) => logger[SETTINGS].serializers,
    (logger, serializers) => change(logger, { serializers }),
  ],
  formattersSym: [
    (logger) => logger[SETTINGS].formatters,
    (logger, formatters) => change(logger, derived(logger[SETTINGS], { formatters })),
  ],
  msgPrefixSym: [
    (logger) => logger[SETTINGS].msgPrefix,
    (logger, msgPrefix) => change(logger, { msgPrefix }),
  ],
  hooksSym: [
    (logger) => familyOf(logger).hooks,
    (logger, hooks) => Object.assign(familyOf(logger), { hooks }),
  ],
  timeSym: [
    (logger) => familyOf(logger).time,
    (logger, time) => Object.assign(familyOf(logger), { time }),
  ],
  chindingsSym: [
    (logger) => decodeEncoded(logger[BOUND]),
    (logger, text) => Reflect.set(logger, BOUND, new Fragment(text)),
  ],
  getLevelSym: [(logger) => () => logger.level],
  setLevelSym: [(logger) => (level: string) => Reflect.set(logger, 'level', level)],
  levelCompSym: [(logger) => familyOf(logger).isEnabled],
  useOnlyCustomLevelsSym: [(logger) => logger.useOnlyCustomLevels],
  lsCacheSym: [
    (logger) =>
      Object.fromEntries(
        Object.entries(logger[SETTINGS].starts).map(([level, { text }]) => [level, text]),
      ),
  ],
  timeSliceIndexSym: [(logger) => familyOf(logger).time().indexOf(':') + 1],
  stringifySym: [(logger) => familyOf(logger).plain.stringify],
  stringifySafeSym: [(logger) => familyOf(logger).plain.stringify],
  formatOptsSym: [(logger) => ({ stringify: familyOf(logger).plain.stringify })],
  stringifiersSym: [() => Object.freeze({})],
  endSym: [(logger) => familyOf(logger).end],
  nestedKeySym: [(logger) => familyOf(logger).options.nestedKey ?? null],
};

export const SEAM_PROPERTIES: PropertyDescriptorMap = Object.fromEntries(
  Object.entries(SEAMS).map(([name, [get, set]]) => [
    symbols[name as keyof typeof symbols],
    {
      get(this: Self) {
        return get(this);
      },
      set(this: Self, value: never) {
        if (set) set(this, value);
        else
          report(
            `emojilog/pino does not let ${name} be replaced: whatever tried needs pino itself`,
          );
      },
    },
  ]),
);

/** Another copy of pino has other symbols, which only their names can match with ours. */
export function partByName(logger: Self, name: string): unknown {
  const key = symbols[`${name}Sym` as keyof typeof symbols];
  return key && key in logger ? Reflect.get(logger, key) : undefined;
}
