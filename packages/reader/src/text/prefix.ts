// What a container runtime or a platform puts before each line of a program.
import { isTextLine, type LogRecord } from '../log-record.js';
import { withoutColor } from './color.js';

const COMPOSE = '[\\w.-]+ +\\| ';
const KUBECTL = '\\[pod/\\S+\\] ';
/** stern's pod and container. A pod's name ends in an ordinal or in a hash. */
const STERN =
  '[a-z][a-z\\d-]*-(?:\\d+|[a-z\\d]{8,10}-[a-z\\d]{5}|(?=[a-z]{0,4}\\d)[a-z\\d]{5}) [a-z][a-z\\d-]* ';
const HEROKU = '(?:app|heroku)\\[[\\w.-]+\\]: ';
const LONGEST_LABEL = 200;
const LABEL = new RegExp(`^(?:${COMPOSE}|${KUBECTL}|${STERN})`);
const PREFIX = new RegExp(
  `^(?<label>\\S+ +\\| |\\[\\S+\\] |${STERN})?(?:(?<time>\\d{4}-\\d\\d-\\d\\dT\\S+) (?<writer>std(?:out|err) F |${HEROKU})?)?`,
);

/** Any two names may be a pod and its container, if what follows them is plainly a logger's line. */
export const TWO_NAMES = /^[a-z][\w.-]* [a-z][\w.-]* /;

/** The name of the program before a line, where a log has those of several. */
export function labelOf(record: LogRecord): string {
  const start = isTextLine(record) ? record.entry.msg : record.prefix;
  return (start && LABEL.exec(withoutColor(start.slice(0, LONGEST_LABEL)))?.[0]) ?? '';
}

/** `isSure` says that it cannot be the start of the program's own line. */
export function prefixOf(line: string): {
  prefix: string;
  time: string | undefined;
  isSure: boolean;
} {
  const found = PREFIX.exec(line) as RegExpExecArray;
  const { label, time, writer } = found.groups as Record<string, string | undefined>;
  return {
    prefix: found[0],
    time,
    isSure: writer !== undefined || (label !== undefined && LABEL.test(label)),
  };
}
