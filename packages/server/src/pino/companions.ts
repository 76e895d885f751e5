// Some agents attach themselves while a package named `pino` is loaded. If one is running and has not, say so.

import { report } from '@emojilog/log/internal';
import { asJson } from './call.js';
import { AS_JSON, MIXIN, SETTINGS, type Self } from './parts.js';

interface Companion {
  name: string;
  /** Matches the path of a file that it has loaded. */
  file: RegExp;
  isAttached(logger: Self): boolean;
  /** What is missing without it, and how to mend that. */
  loss: string;
  mend: string;
}

const STAND_IN =
  'install the stand-in package, and import it as "pino" (docs/pino.md#the-stand-in-package)';
const REAL_PINO = "it patches pino's own files, so keep pino where you need that";

const COMPANIONS: Companion[] = [
  {
    name: "OpenTelemetry's instrumentation-pino",
    file: /[\\/]@opentelemetry[\\/]instrumentation-pino[\\/]/,
    isAttached: (logger) => logger[MIXIN] !== logger[SETTINGS].family.options.mixin,
    loss: 'lines get no trace ids and are not exported',
    mend: STAND_IN,
  },
  {
    name: 'dd-trace',
    file: /[\\/]dd-trace[\\/]index\.js$/,
    isAttached: (logger) => logger[AS_JSON] !== asJson,
    loss: 'lines get no trace ids',
    mend: STAND_IN,
  },
  {
    name: 'New Relic',
    file: /[\\/]newrelic[\\/]index\.js$/,
    isAttached: () => false,
    loss: 'lines are not forwarded or linked to traces',
    mend: REAL_PINO,
  },
  {
    name: 'Instana',
    file: /[\\/]@instana[\\/]core[\\/]/,
    isAttached: () => false,
    loss: 'warnings and errors are not in its traces',
    mend: REAL_PINO,
  },
];

/** The companions that are loaded, and of which nothing has been said yet. */
let watched: Companion[] | undefined;

function loadedCompanions(): Companion[] {
  // Any path gives the one cache, which also has the CommonJS files that were imported.
  const files = Object.keys(
    process.getBuiltinModule('node:module').createRequire(process.execPath).cache ?? {},
  );
  return COMPANIONS.filter(({ file }) => files.some((path) => file.test(path)));
}

/** An agent wraps `pino()`, so it has attached itself only once that has returned. */
export function noticeDetachedCompanions(logger: Self): void {
  watched ??= loadedCompanions();
  if (!watched.length) return;
  queueMicrotask(() => {
    const detached = watched?.filter(({ isAttached }) => !isAttached(logger)) ?? [];
    watched = watched?.filter((one) => !detached.includes(one));
    for (const { name, loss, mend } of detached)
      report(`${name} is loaded but has not attached itself to emojilog/pino, so ${loss}: ${mend}`);
  });
}
