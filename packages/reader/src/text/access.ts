// A web server's access log, in the common or the combined format, under the names of `requestLogger()`.

import type { Fields } from '@emojilog/log/internal';
import type { Header } from '../origin.js';

const QUOTED = '(?:[^"\\\\]|\\\\.)*';
const ACCESS = new RegExp(
  [
    '^(?:(?<host>\\S+) )?(?<ip>\\S+) \\S+ (?<user>\\S+) ',
    '\\[(?<time>\\d\\d/\\w{3}/\\d{4}[: ][^\\]]{8,20})\\] ',
    `"(?<request>${QUOTED})" (?<status>\\d{3}) (?<bytes>\\d+|-)`,
    `(?: "(?<referer>${QUOTED})" "(?<user_agent>${QUOTED})")?`,
  ].join(''),
);
const REQUEST = /^(?<method>[A-Z]+) (?<url>.+?)(?: HTTP\/(?<http_version>[\d.]+))?$/;
/** nginx's own `main` format has X-Forwarded-For next. */
const FORWARDED_FOR = /^ "(-|[\da-f.:]+(?:, ?[\da-f.:]+)*)"/i;
/** `$request_time` is the one variable of nginx's that is usually put last, and has three decimals. */
const REQUEST_TIME = /^ (\d+\.\d{3})$/;

export function accessHeader(line: string): Header | undefined {
  const found = line.includes('] "') ? ACCESS.exec(line) : null;
  if (!found) return undefined;
  const {
    host,
    ip,
    user,
    time = '',
    request = '',
    status,
    bytes,
    referer,
    user_agent,
  } = found.groups as Record<string, string | undefined>;
  const forwarded = FORWARDED_FOR.exec(line.slice(found[0].length));
  const end = found[0].length + (forwarded?.[0].length ?? 0);
  const seconds = REQUEST_TIME.exec(line.slice(end))?.[1];
  const { method, url, http_version } = REQUEST.exec(request)?.groups ?? {};
  const all: Fields = {
    host,
    ip,
    user,
    method,
    url,
    request: method ? undefined : request,
    http_version,
    status: Number(status),
    bytes: Number(bytes) || 0,
    referer,
    user_agent,
    forwarded_for: forwarded?.[1],
    ms: seconds && Math.round(Number(seconds) * 1000),
  };
  const fields: Fields = {};
  for (const name in all)
    if (all[name] !== undefined && all[name] !== '-') fields[name] = all[name];
  const timeStart = line.indexOf(time);
  const level = Number(status) >= 500 ? 'error' : 'info';
  return {
    time,
    timeStart,
    level,
    fields,
    afterTime: timeStart + time.length + 1,
    end: seconds ? line.length : end,
  };
}
