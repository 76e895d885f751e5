// What the other packages of this workspace may use. None of it is public.
export { type ConsoleOptions, consoleOutput } from './browser/index.js';
export { layersOf, merge, mergeTwo, setGlobalPart } from './core/compose.js';
export {
  droppedEntry,
  type Entry,
  ERROR,
  type Fields,
  isTopic,
  LEVELS,
  levelOfNumber,
  numberOfRank,
  type Output,
  rank,
  rankOfName,
  SYSLOG_LEVELS,
  WARN,
} from './core/entry.js';
export { describeError } from './core/error.js';
export {
  bitOf,
  checkTopic,
  EVERYTHING,
  escapeRegExp,
  globSource,
  isOff,
  namespacePattern,
  parseRules,
  TOPICS,
} from './core/filter-rules.js';
export { gateOf, setRules } from './core/gates.js';
export { located } from './core/locate.js';
export { Log, type Logger, type Namespace } from './core/logger.js';
export { isSampled, rememberSampled } from './core/sampled.js';
export { countDropped, state } from './core/state.js';
export { UNIT, type Unit, type WithUnit } from './core/unit.js';
export { within, write } from './core/write.js';
export { nearest } from './notices/nearest.js';
export {
  checkChoice,
  checkCount,
  noticeUnknownOptions,
  parseDuration,
  parseSize,
} from './notices/options.js';
export { report, sparseReporter } from './notices/report.js';
export { BoundedOutput } from './output/bounded-output.js';
export { flushOutputs } from './output/current.js';
export {
  type DirectOutput,
  LAYER_COUNT,
  type Layers,
  LOGGER_LAYER,
  NO_LAYERS,
  WRITE_DIRECT,
} from './output/direct.js';
export { flushChain, undeliveredIn } from './output/flush.js';
export { chainOf, guard, holdsEntriesAfter, isPacker, type Link } from './output/links.js';
export {
  endThrownWrite,
  hasBegunToExit,
  mayBeStdio,
  pipesOf,
  setBlocking,
} from './output/node-internals.js';
export { type FileStatus, statusIfAny, statusOf } from './runtime/file-status.js';
export { host, isEdge, LONGEST_TIMER, NEWLINE, utf8 } from './runtime/host.js';
export { fs, isMainThread, paths } from './runtime/node-modules.js';
export { Digits, hasFields } from './value/digits.js';
export { CONTROLS, escapeJson, escapeText } from './value/escape.js';
export { firstFrame } from './value/frames.js';
export { hashOf } from './value/hash.js';
export { inline } from './value/inline.js';
export {
  copyFields,
  errorInside,
  isError,
  isObject,
  isOwn,
  isRecord,
  messageOf,
  normalize,
  put,
  read,
} from './value/normalize.js';
export { ANY, ANY_DEPTH, parsePath, type Segment } from './value/path.js';
export { detached, Snapshot, snapshot, snapshotEntry, TOO_DEEP } from './value/snapshot.js';
export { duration, isTime, showDuration, size, unitOf } from './value/units.js';
