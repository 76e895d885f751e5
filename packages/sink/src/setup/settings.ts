// What `setup()` is asked for: by its options, and by the environment, which overrides them.

import { WRITE_OPTIONS, type WriteOptions } from '@emojilog/format/internal';
import {
  checkChoice,
  fs,
  isOff,
  LEVELS,
  levelOfNumber,
  messageOf,
  parseRules,
  rankOfName,
} from '@emojilog/log/internal';
import type { SecretsOptions } from '@emojilog/secrets';
import type { Level } from '@emojilog/topics';
import type { RedactValue } from '@emojilog/transform/internal';
import type { FileOptions } from '../file/index.js';
import type { Branch } from '../tee.js';
import type { LineWriter } from './foreign.js';

const FORMATS = ['json', 'fancy', 'basic', 'gcp', 'aws', 'ecs', 'pino'] as const;
export type FormatName = (typeof FORMATS)[number];

/** A stream that takes text, such as `process.stdout` or `file()`; or a branch as `tee()` takes it. */
export type SetupOutput = NodeJS.WritableStream | Branch | LineWriter;

export interface SetupOptions extends WriteOptions {
  /** The lowest severity, or `'off'`. `LOG_LEVEL` overrides it. By default all is logged. */
  level?: string;
  /** Filter rules, which apply after the level. `LOG_FILTER` overrides them. */
  filter?: string;
  /** A file of rules that apply after those, and that is read again on SIGHUP. */
  filterFile?: string;
  /** `LOG_FORMAT` overrides it. By default fancy on a terminal, and JSON elsewhere. */
  format?: FormatName;
  /** A file to write in place of stdout. `LOG_FILE` overrides it. */
  file?: string;
  /** Rotation and retention of that file. */
  fileOptions?: FileOptions;
  /** Where entries go in place of stdout, all behind the same masking. */
  outputs?: readonly SetupOutput[] | Record<string, SetupOutput>;
  /** Paths to mask, as `redact()` takes them. */
  redact?: RedactValue;
  /** Options for `redact.secrets()`, or `false` to go without. */
  secrets?: SecretsOptions | false;
  /** Adds `pid` and `hostname` to every entry's data. */
  processInfo?: boolean;
}

export const SETUP_OPTIONS = `level filter filterFile format file fileOptions outputs redact secrets processInfo ${WRITE_OPTIONS}`;

/** `LOG_FORMAT` is often set for another tool. */
const OTHER_FORMAT_NAMES: Record<string, FormatName> = {
  pretty: 'fancy',
  console: 'fancy',
  color: 'fancy',
  colored: 'fancy',
  dev: 'fancy',
  development: 'fancy',
  human: 'fancy',
  text: 'basic',
  txt: 'basic',
  plain: 'basic',
  plaintext: 'basic',
  simple: 'basic',
  logfmt: 'basic',
  ndjson: 'json',
  jsonl: 'json',
  structured: 'json',
  stackdriver: 'gcp',
  google: 'gcp',
};

/** Platforms that freeze a process once it has answered set one of these. */
const SERVERLESS = [
  'AWS_LAMBDA_FUNCTION_NAME',
  'FUNCTION_TARGET',
  'K_SERVICE',
  'FUNCTIONS_WORKER_RUNTIME',
  'VERCEL',
  'NETLIFY',
  'DENO_DEPLOYMENT_ID',
];

function fromEnvironment(name: string): string | undefined {
  try {
    return globalThis.process?.env?.[name]?.trim();
  } catch {
    // Deno, without the permission.
    return undefined;
  }
}

export const isServerless = (): boolean => SERVERLESS.some(fromEnvironment);

/** Reads the variable if it is set, or else the option. An error names the one that was used. */
export function setting<T>(
  name: 'level' | 'filter' | 'format' | 'file',
  options: SetupOptions,
  read: (value: string) => T,
): T | undefined {
  const variable = `LOG_${name.toUpperCase()}`;
  const given = fromEnvironment(variable);
  const value = given || options[name];
  try {
    return value ? read(value) : undefined;
  } catch (cause) {
    throw new TypeError(`${given ? variable : `setup({ ${name} })`}: ${messageOf(cause)}`, {
      cause,
    });
  }
}

/** Also takes pino's numbers from 10 up, syslog's below, and the words for all and nothing. */
export function readLevel(given: string): string {
  if (isOff(given) || /^(none|quiet|disabled)$/i.test(given)) return 'off';
  if (/^(all|notset)$/i.test(given)) return 'trace';
  return (
    (/^\d+$/.test(given) && levelOfNumber(Number(given))) || (LEVELS[rankOfName(given)] as Level)
  );
}

export function readFormat(given: string): FormatName {
  const name = given.toLowerCase();
  return checkChoice('format', OTHER_FORMAT_NAMES[name] ?? name, FORMATS);
}

export function checkedRules(rules: string): string {
  parseRules(rules);
  return rules;
}

/** One rule a line, or several with commas; `#` starts a comment. */
export function rulesIn(path: string): string {
  try {
    return checkedRules(fs.readFileSync(path, 'utf8').replace(/#.*/g, '').replace(/\r?\n/g, ','));
  } catch (cause) {
    throw new TypeError(`${path}: ${messageOf(cause)}`, { cause });
  }
}
