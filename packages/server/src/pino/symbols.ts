// The keys under which pino keeps a logger's parts. Companions read and replace those parts.

import { host } from '@emojilog/log/internal';

// biome-ignore format: a table
const PRIVATE = [
  'setLevel', 'getLevel', 'levelVal', 'levelComp', 'useLevelLabels', 'useOnlyCustomLevels', 'mixin', 'mixinMergeStrategy',
  'lsCache', 'chindings', 'asJson', 'write', 'redactFmt', 'time', 'timeSliceIndex', 'stream', 'stringify', 'stringifySafe',
  'stringifiers', 'end', 'formatOpts', 'messageKey', 'errorKey', 'nestedKey', 'nestedKeyStr', 'msgPrefix', 'wildcardFirst',
] as const;

/** A destination with this property is told of each line before it gets it. */
export const METADATA: unique symbol = Symbol.for('pino.metadata');

/** A companion such as pino-caller takes its symbols from the installed pino. So do we, if there is one. */
function installedSymbols(): Record<string, symbol> {
  for (const from of [host?.argv[1], import.meta.url]) {
    try {
      const load = process.getBuiltinModule('node:module').createRequire(from as string);
      // Our stand-in would lead back here.
      return load('pino/package.json').standsInFor ? {} : load('pino/lib/symbols.js');
    } catch {
      // pino need not be installed.
    }
  }
  return {};
}

const installed = installedSymbols();

export const symbols = {
  ...(Object.fromEntries(
    PRIVATE.map((name) => [`${name}Sym`, installed[`${name}Sym`] ?? Symbol(`pino.${name}`)]),
  ) as Record<`${(typeof PRIVATE)[number]}Sym`, symbol>),
  serializersSym: Symbol.for('pino.serializers'),
  formattersSym: Symbol.for('pino.formatters'),
  hooksSym: Symbol.for('pino.hooks'),
  needsMetadataGsym: METADATA as typeof METADATA,
  transportUsesMultistreamSym: Symbol.for('pino.transport.usesMultistream'),
};
