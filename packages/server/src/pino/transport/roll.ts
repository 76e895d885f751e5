// The transport `pino-roll`, as our own `file()`, for where the package is not installed.

import { paths, report } from '@emojilog/log/internal';
import { type FileOptions, file } from '@emojilog/sink/internal';
import { Destination, PINO_FILE_MODE } from '../destination.js';
import type { DestinationOptions } from '../types.js';

interface RollOptions extends DestinationOptions {
  file?: string | (() => string);
  size?: number | string;
  frequency?: number | string;
  extension?: string;
  dateFormat?: string;
  limit?: { count?: number; removeOtherLogFiles?: boolean };
}

const PERIODS: Record<string, 'day' | 'hour'> = {
  daily: 'day',
  86400000: 'day',
  hourly: 'hour',
  3600000: 'hour',
};
const DATE_TOKENS: Record<string, string> = { yyyy: '%Y', MM: '%m', dd: '%d', HH: '%H', hh: '%H' };

const OPTIONS =
  'file size frequency extension dateFormat limit mkdir sync fsync mode minLength'.split(' ');
const DATE_TOKEN = /([A-Za-z])\1*/g;

export function unhonouredByRoll(options: RollOptions): string | undefined {
  const { frequency, dateFormat } = options;
  const [other] =
    Object.entries(options).find(([name, value]) => value && !OPTIONS.includes(name)) ?? [];
  if (other) return `the option "${other}"`;
  if (frequency !== undefined && !PERIODS[frequency]) return `the frequency ${frequency}`;
  return dateFormat?.match(DATE_TOKEN)?.some((token) => !DATE_TOKENS[token])
    ? `the dateFormat "${dateFormat}"`
    : undefined;
}

function pathOf({ file: given, extension, dateFormat }: RollOptions): string {
  const name = typeof given === 'function' ? given() : given;
  if (!name) throw new TypeError('pino-roll needs the option "file"');
  const {
    dir,
    name: stem,
    ext,
  } = paths.parse((name.endsWith('/') ? `${name}app` : name).replaceAll('%', '%%'));
  const date = dateFormat?.replace(DATE_TOKEN, (token) => DATE_TOKENS[token] as string);
  const ending = (extension ?? (ext || 'log')).replace(/^\./, '');
  // With an extension of its own, the `prod` in `api.prod` is a part of the name.
  const isEnding = ext === `.${ending}` || ext === '.log';
  return paths.join(dir, [isEnding ? stem : stem + ext, date, ending].filter(Boolean).join('.'));
}

export function roll(options: RollOptions): Destination {
  const { size, frequency, limit, mode = PINO_FILE_MODE, fsync = false } = options;
  if (limit?.removeOtherLogFiles)
    report(
      'removeOtherLogFiles cannot remove the files that pino-roll itself has numbered: install pino-roll',
    );
  const policy: FileOptions = { mode, fsync };
  // A size without a unit is in megabytes.
  if (size !== undefined)
    policy.maxSize = String(size)
      .replace(/\d$/, '$&m')
      .replace(/[kmg]$/i, '$&B');
  if (frequency !== undefined) policy.every = PERIODS[frequency] as 'day' | 'hour';
  if (limit?.count !== undefined) policy.keep = limit.count;
  return new Destination(file(pathOf(options), policy), options.sync === true);
}
