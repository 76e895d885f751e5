/// <reference types="node" preserve="true" />
import type { Writable } from 'node:stream';
import type { ConnectionOptions } from 'node:tls';
import { atIdle, cancelAtExit } from '@emojilog/delivery';
import { checkChoice, host, noticeUnknownOptions, parseSize } from '@emojilog/log/internal';
import { BatchSink } from '../batch/index.js';
import { BATCH_OPTIONS, type BatchOptions } from '../batch/options.js';
import { Connection } from './connection.js';
import { FACILITIES, messageFormat } from './message.js';

export interface SyslogOptions extends BatchOptions {
  /** `'udp'` by default. */
  protocol?: 'udp' | 'tcp' | 'tls';
  /** `'localhost'` by default. */
  host?: string;
  /** 514 by default, and 6514 for TLS. */
  port?: number;
  /** `'user'` by default. */
  facility?: (typeof FACILITIES)[number];
  /** APP-NAME. The process's title by default. */
  app?: string;
  /** HOSTNAME. The machine's name by default. */
  hostname?: string;
  /** Longer entries are cut with a marker. 8,000 bytes by default, which rsyslog takes. */
  maxMessage?: number | string;
  /** `ca`, `cert`, `key` and the like, as in `node:tls`. */
  tls?: ConnectionOptions;
}

/** Sends entries as RFC 5424 messages, and reconnects when it has to. */
export function syslog(options: SyslogOptions = {}): Writable {
  if (!host) throw new TypeError('syslog() needs sockets, which this runtime does not have');
  noticeUnknownOptions(
    'syslog()',
    options,
    `protocol host port facility app hostname maxMessage tls ${BATCH_OPTIONS}`,
  );
  const protocol = checkChoice('protocol', options.protocol ?? 'udp', ['udp', 'tcp', 'tls']);
  const { host: server = 'localhost', port = protocol === 'tls' ? 6514 : 514, tls } = options;
  if (!(Number.isInteger(port) && port > 0 && port < 65_536))
    throw new TypeError(`Bad port ${port}: use a number from 1 to 65535`);
  if (tls && protocol !== 'tls')
    throw new TypeError(`The tls option would be ignored over ${protocol}: set protocol to 'tls'`);
  const longest = parseSize('maxMessage', options.maxMessage ?? 8000);
  const messageOf = messageFormat(
    FACILITIES.indexOf(checkChoice('facility', options.facility ?? 'user', FACILITIES)),
    options.hostname ?? process.getBuiltinModule('node:os').hostname(),
    options.app ?? process.getBuiltinModule('node:path').basename(process.title),
    protocol === 'udp' ? Math.min(longest, 65_000) : longest,
  );
  const connection = new Connection({ protocol, host: server, port, tls });
  const sink = new BatchSink(
    `syslog at ${server}:${port}`,
    (entries, signal) => connection.send(entries.map(messageOf), signal),
    { interval: 100, ...options },
  );
  atIdle(connection.end);
  return sink.once('close', () => {
    cancelAtExit(connection.end);
    connection.end();
  });
}
