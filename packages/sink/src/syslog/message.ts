import { type Entry, isTime, rank, Snapshot, snapshotEntry } from '@emojilog/log/internal';

/** In the order of their codes. */
export const FACILITIES = [
  ...[
    'kern',
    'user',
    'mail',
    'daemon',
    'auth',
    'syslog',
    'lpr',
    'news',
    'uucp',
    'cron',
    'authpriv',
    'ftp',
    'ntp',
    'audit',
    'alert',
    'clock',
  ],
  ...['local0', 'local1', 'local2', 'local3', 'local4', 'local5', 'local6', 'local7'],
] as const;

/** For trace to fatal: debug, debug, informational, warning, error, critical. */
const SEVERITIES = [7, 7, 6, 4, 3, 2];

/** A header field is printable ASCII without blanks, and `-` when there is none. */
const field = (value: unknown, longest: number): string =>
  String(value ?? '')
    .replace(/[^!-~]/g, '_')
    .slice(0, longest) || '-';

/** In ASCII, a message needs no byte-order mark, which many readers would leave in the text. */
const asciiJson = (entry: Entry): string =>
  JSON.stringify(entry).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** Makes the function that gives an entry's RFC 5424 message: the topic is MSGID, its JSON is MSG. */
export function messageFormat(
  facility: number,
  hostname: string,
  app: string,
  longest: number,
): (entry: Entry) => string {
  const origin = `${field(hostname, 255)} ${field(app, 48)} ${process.pid}`;
  return (entry) => {
    const time =
      isTime(entry.ts) && entry.ts >= 0 && entry.ts < 2.5e14
        ? new Date(entry.ts).toISOString()
        : '-';
    const header = `<${facility * 8 + (SEVERITIES[rank(entry)] as number)}>1 ${time} ${origin} ${field(entry.topic, 32)} - `;
    let json = asciiJson(entry);
    // A server would cut or split a longer message, and so break its JSON.
    for (
      let room = longest - header.length;
      header.length + json.length > longest && room > 32;
      room *= 0.75
    ) {
      json = asciiJson(snapshotEntry(entry, new Snapshot(room)));
    }
    return header + json;
  };
}
