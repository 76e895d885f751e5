// The transport `pino-roll`, as our own `file()`.

import { inline, paths } from '@emojilog/log/internal';
import { type FileOptions, file } from '@emojilog/sink/internal';
import { Destination, PINO_FILE_MODE, refuseOthers } from '../destination.js';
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

function refuse(option: string, value: unknown, way: string): never {
  throw new TypeError(
    `emojilog/pino cannot honour ${option}: ${inline(value)} of pino-roll: use ${way}`,
  );
}

function pathOf({ file: given, extension, dateFormat }: RollOptions): string {
  const name = typeof given === 'function' ? given() : given;
  if (!name) refuse('file', name, 'a path');
  const {
    dir,
    name: stem,
    ext,
  } = paths.parse((name.endsWith('/') ? `${name}app` : name).replaceAll('%', '%%'));
  const date = dateFormat?.replace(
    /([A-Za-z])\1*/g,
    (token) => DATE_TOKENS[token] ?? refuse('dateFormat', dateFormat, 'yyyy, MM, dd and HH'),
  );
  return paths.join(
    dir,
    [stem, date, (extension ?? (ext || 'log')).replace(/^\./, '')].filter(Boolean).join('.'),
  );
}

export function roll(options: RollOptions): Destination {
  refuseOthers(
    'pino-roll',
    options,
    'file size frequency extension dateFormat limit mkdir sync fsync mode minLength',
  );
  const { size, frequency, limit, mode = PINO_FILE_MODE, fsync = false } = options;
  const policy: FileOptions = { mode, fsync };
  // A size without a unit is in megabytes.
  if (size !== undefined)
    policy.maxSize = String(size)
      .replace(/\d$/, '$&m')
      .replace(/[kmg]$/i, '$&B');
  if (frequency !== undefined)
    policy.every = PERIODS[frequency] ?? refuse('frequency', frequency, 'daily or hourly');
  if (limit?.count !== undefined) policy.keep = limit.count;
  return new Destination(file(pathOf(options), policy), options.sync === true);
}
