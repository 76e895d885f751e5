import type { SecureContextOptions } from 'node:tls';
import { fs } from '@emojilog/delivery/node-modules';
import type { Fields } from '@emojilog/log/core/entry';
import { checkChoice, parseDuration } from '@emojilog/log/notices/options';
import { messageOf } from '@emojilog/log/value/normalize';
import { snapshot } from '@emojilog/log/value/snapshot';
import type { BatchOptions } from '../batch/options.js';

/** Each option takes the place of its `OTEL_*` variable. */
export interface OtlpOptions extends BatchOptions {
  /** Where to post. One without a path gets `/v1/logs`. */
  url?: string;
  headers?: Record<string, string>;
  /** Attributes of the whole process, such as `service.name`. */
  resource?: object;
  compression?: 'gzip' | 'none';
  /** `'http/json'` by default. */
  protocol?: 'http/json' | 'http/protobuf';
  /** `ca`, `cert` and `key`, as in `node:tls`. */
  tls?: SecureContextOptions;
}

/** The variable for logs if it is set, or else the general one. An empty one is not set. */
function variable<T>(suffix: string, read: (value: string, name: string) => T): T | undefined {
  const name = [`OTEL_EXPORTER_OTLP_LOGS_${suffix}`, `OTEL_EXPORTER_OTLP_${suffix}`].find((one) =>
    process.env[one]?.trim(),
  );
  return name ? read((process.env[name] as string).trim(), name) : undefined;
}

/** `a=1,b=2`, percent-encoded. A message never quotes it, since it may hold a key. */
function pairs(value: string, name: string): Record<string, string> {
  return Object.fromEntries(
    value
      .split(',')
      .filter((pair) => pair.trim())
      .map((pair, index) => {
        try {
          const [, key, text] = /^([^=]+)=(.*)$/s.exec(pair.trim()) as unknown as [
            string,
            string,
            string,
          ];
          return [decodeURIComponent(key.trim()), decodeURIComponent(text.trim())];
        } catch {
          throw new TypeError(
            `Bad ${name}: part ${index + 1} is not key=value with valid percent-encoding`,
          );
        }
      }),
  );
}

function urlOf(value: string, name: string): URL {
  const url = URL.canParse(value) ? new URL(value) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new TypeError(`Bad ${name}: use a URL that starts with http:// or https://`);
  const isBase = name === 'url' ? url.pathname === '/' : !name.includes('_LOGS_');
  if (isBase) url.pathname = url.pathname.replace(/\/?$/, '/v1/logs');
  return url;
}

function fileOf(path: string, name: string): Buffer {
  try {
    return fs.readFileSync(path);
  } catch (cause) {
    throw new Error(`Bad ${name}: ${messageOf(cause)}`, { cause });
  }
}

export function configOf(options: OtlpOptions) {
  const choice = <const T>(key: 'compression' | 'protocol', choices: readonly [T, T]): T =>
    options[key] === undefined
      ? (variable(key.toUpperCase(), (value, name) =>
          checkChoice(name, value.toLowerCase(), choices),
        ) ?? choices[0])
      : checkChoice(key, options[key], choices);
  const { OTEL_RESOURCE_ATTRIBUTES = '', OTEL_SERVICE_NAME } = process.env;
  return {
    url:
      options.url === undefined
        ? (variable('ENDPOINT', urlOf) ?? urlOf('http://localhost:4318', 'url'))
        : urlOf(options.url, 'url'),
    headers: { ...variable('HEADERS', pairs), ...options.headers },
    gzip: choice('compression', ['none', 'gzip']) === 'gzip',
    binary: choice('protocol', ['http/json', 'http/protobuf']) === 'http/protobuf',
    // 0 means no limit there.
    timeout:
      options.timeout ??
      variable('TIMEOUT', (value, name) => parseDuration(name, value) || Infinity),
    tls: {
      ca: variable('CERTIFICATE', fileOf),
      cert: variable('CLIENT_CERTIFICATE', fileOf),
      key: variable('CLIENT_KEY', fileOf),
      ...options.tls,
    },
    resource: {
      'service.name': 'unknown_service:node',
      ...pairs(OTEL_RESOURCE_ATTRIBUTES, 'OTEL_RESOURCE_ATTRIBUTES'),
      ...(OTEL_SERVICE_NAME && { 'service.name': OTEL_SERVICE_NAME }),
      ...(snapshot(options.resource) as Fields),
    },
  };
}
