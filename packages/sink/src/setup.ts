/// <reference types="node" preserve="true" />
import type { Transform } from 'node:stream';
import { fs } from '@emojilog/delivery/node-modules';
import BasicFormat from '@emojilog/format/basic';
import FancyFormat from '@emojilog/format/fancy';
import JsonFormat from '@emojilog/format/json';
import type { WriteOptions } from '@emojilog/format/text-format';
import logger from '@emojilog/log';
import { rankOfName } from '@emojilog/log/core/entry';
import { isOff, parseRules } from '@emojilog/log/core/filter-rules';
import { checkChoice } from '@emojilog/log/notices/options';
import { report } from '@emojilog/log/notices/report';
import { messageOf } from '@emojilog/log/value/normalize';
import type { SecretsOptions } from '@emojilog/secrets/masker';
import { redact } from '@emojilog/transform/redact';
import { type FileOptions, file } from './file/index.js';

const FORMATS = ['json', 'fancy', 'basic', 'gcp', 'aws', 'ecs'] as const;

export interface SetupOptions extends WriteOptions {
  /** The lowest severity, or `'off'`. `LOG_LEVEL` overrides it. By default all is logged. */
  level?: string;
  /** Filter rules, which apply after the level. `LOG_FILTER` overrides them. */
  filter?: string;
  /** A file of rules that apply after those, and that is read again on SIGHUP. */
  filterFile?: string;
  /** `LOG_FORMAT` overrides it. By default fancy on a terminal, and JSON elsewhere. */
  format?: (typeof FORMATS)[number];
  /** A file to write in place of stdout. `LOG_FILE` overrides it. */
  file?: string;
  /** Rotation and retention of that file. */
  fileOptions?: FileOptions;
  /** Paths to mask, as `redact()` takes them. */
  redact?: readonly string[];
  /** Options for `redact.secrets()`, or `false` to go without. */
  secrets?: SecretsOptions | false;
}

/** Reads the variable if it is set, or else the option. An error names the one that was used. */
function setting<T>(
  name: 'level' | 'filter' | 'format' | 'file',
  options: SetupOptions,
  read: (value: string) => T,
): T | undefined {
  const variable = `LOG_${name.toUpperCase()}`;
  const given = process.env[variable]?.trim();
  const value = given || options[name];
  try {
    return value ? read(value) : undefined;
  } catch (cause) {
    throw new TypeError(`${given ? variable : `setup({ ${name} })`}: ${messageOf(cause)}`, {
      cause,
    });
  }
}

function checked(rules: string): string {
  parseRules(rules);
  return rules;
}

/** One rule a line, or several with commas; `#` starts a comment. */
function rulesIn(path: string): string {
  try {
    return checked(fs.readFileSync(path, 'utf8').replace(/#.*/g, '').replace(/\r?\n/g, ','));
  } catch (cause) {
    throw new TypeError(`${path}: ${messageOf(cause)}`, { cause });
  }
}

function formatOf(name: (typeof FORMATS)[number], options: WriteOptions): Transform {
  if (name === 'fancy') return new FancyFormat(options);
  if (name === 'basic') return new BasicFormat(options);
  return new JsonFormat({ ...options, schema: name === 'json' ? undefined : name });
}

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

let stopWatching: (() => void) | undefined;
let closeLast: (() => void) | undefined;

/** The output that most apps need: secrets masked, fancy on a terminal, JSON elsewhere. */
export function setup(options: SetupOptions = {}): void {
  const { filterFile, secrets, sync, overflow, maxBuffer } = options;
  const level = setting('level', options, (name) => {
    if (!isOff(name)) rankOfName(name);
    return `*=${name}`;
  });
  const fixed = [level, setting('filter', options, checked)];
  const allRules = (): string =>
    [...fixed, filterFile && rulesIn(filterFile)].filter(Boolean).join(',');
  const rules = allRules();
  const formatName = setting('format', options, (name) =>
    checkChoice('format', name.toLowerCase(), FORMATS),
  );
  const stages = [
    ...(options.redact?.length ? [redact(...options.redact)] : []),
    ...(secrets === false ? [] : [redact.secrets(secrets)]),
  ];
  const sink = setting('file', options, (path) => file(path, options.fileOptions));
  stages.push(
    formatOf(formatName ?? (!sink && process.stdout.isTTY ? 'fancy' : 'json'), {
      sync: sync || SERVERLESS.some((name) => process.env[name]),
      overflow,
      maxBuffer,
    }),
  );
  stages.reduce((from, to) => from.pipe(to)).pipe(sink ?? process.stdout);
  logger.pipe(stages[0] as Transform);
  if (rules || filterFile) logger.filter(rules);

  closeLast?.();
  closeLast = () => sink?.destroy();
  stopWatching?.();
  if (!filterFile) return;
  function reload(): void {
    try {
      logger.filter(allRules());
    } catch (error) {
      report('the old filter rules stay', error);
    }
  }
  process.on('SIGHUP', reload);
  stopWatching = () => void process.off('SIGHUP', reload);
}
