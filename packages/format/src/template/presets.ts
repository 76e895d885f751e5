import { compileTemplate, type Look, type Piece } from './template.js';

const LEVELS = '{time|dim} {level|upper|<5|severity} {ns|blue} {msg} {data} {error}';
const COMMON =
  '{data.ip|or:-} - - [{time:DD/MMM/YYYY:HH:mm:ss ZZ}] "{data.method|escape} {data.url|escape} HTTP/{data.http_version|or:1.1}" {data.status|or:-} {data.bytes|or:-}';

const PRESETS: Record<string, string> = {
  levels: LEVELS,
  short: '{emoji} {msg} {data} {error:message}',
  common: COMMON,
  combined: `${COMMON} "{data.referer|escape|or:-}" "{data.user_agent|escape|or:-}"`,
};

/** A preset's name, or a template. */
export function compilePattern(pattern: string, look: Look): Piece {
  if (!Object.hasOwn(PRESETS, pattern)) {
    if (pattern.includes('{')) return compileTemplate(pattern, look);
    throw new TypeError(
      `Unknown preset "${pattern}": use ${Object.keys(PRESETS).join(', ')}, or a template such as {time} {msg}`,
    );
  }
  const line = compileTemplate(PRESETS[pattern] as string, look);
  if (pattern !== 'common' && pattern !== 'combined') return line;
  // An entry that is no request would be a row of dashes, and its message lost.
  const other = compileTemplate(LEVELS, look);
  return (entry) => {
    if (!entry.data?.method || !entry.data.url) return other(entry);
    // Apache writes a dash for an empty body.
    return line(
      entry.data.bytes === 0 ? { ...entry, data: { ...entry.data, bytes: undefined } } : entry,
    );
  };
}
