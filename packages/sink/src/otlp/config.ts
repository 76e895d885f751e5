import type { SecureContextOptions } from 'node:tls';
import {
  checkChoice,
  type Fields,
  fs,
  messageOf,
  parseDuration,
  report,
  snapshot,
} from '@emojilog/log/internal';
import type { BatchOptions } from '../batch/options.js';

/** Each option takes the place of its `OTEL_*` variable. */
export interface OtlpOptions extends BatchOptions {
  /** Where to post. One without a path gets `/v1/logs`. */
  url?: string;
  headers?: Record<string, string>;
  /** Attributes of the whole process, such as `service.name`. */
  resource?: object;
  compression?: 'gzip' | 'none';
  /** By default `'http/json'`, and `'http/protobuf'` once the store has refused that. */
  protocol?: 'http/json' | 'http/protobuf';
  /** `ca`, `cert` and `key`, as in `node:tls`. */
  tls?: SecureContextOptions;
}

const environment = (): Record<string, string | undefined> => globalThis.process?.env ?? {};

/** As the specification has it, a variable that is empty is not set, and a bad one is told of and ignored. */
function readVariable<T>(name: string, read: (value: string, name: string) => T): T | undefined {
  const value = environment()[name]?.trim();
  try {
    return value ? read(value, name) : undefined;
  } catch (error) {
    report(`ignored ${name}`, error);
    return undefined;
  }
}

/** The variable for logs, or else the general one. */
function variable<T>(suffix: string, read: (value: string, name: string) => T): T | undefined {
  return (
    readVariable(`OTEL_EXPORTER_OTLP_LOGS_${suffix}`, read) ??
    readVariable(`OTEL_EXPORTER_OTLP_${suffix}`, read)
  );
}

export const isOtelDisabled = (): boolean =>
  readVariable('OTEL_SDK_DISABLED', (value) => value.toLowerCase()) === 'true';

function checkHeaders(headers: Record<string, string>): Record<string, string> {
  for (const [name, value] of Object.entries(headers)) {
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name) || /[^\t -~\x80-\xff]/.test(value)) {
      throw new TypeError('Bad header: a name or a value has a character that HTTP does not allow');
    }
  }
  return headers;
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
  function choice<const T>(key: 'compression' | 'protocol', choices: readonly T[]): T | undefined {
    if (options[key] !== undefined) return checkChoice(key, options[key], choices);
    return variable(key.toUpperCase(), (value) =>
      checkChoice('value', value.toLowerCase(), choices),
    );
  }
  const service = readVariable('OTEL_SERVICE_NAME', String);
  return {
    url:
      options.url === undefined
        ? (variable('ENDPOINT', urlOf) ?? urlOf('http://localhost:4318', 'url'))
        : urlOf(options.url, 'url'),
    headers: {
      ...variable('HEADERS', (value, name) => checkHeaders(pairs(value, name))),
      ...checkHeaders(options.headers ?? {}),
    },
    gzip: choice('compression', ['none', 'gzip']) === 'gzip',
    protocol: choice('protocol', ['http/json', 'http/protobuf']),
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
      ...readVariable('OTEL_RESOURCE_ATTRIBUTES', pairs),
      ...(service && { 'service.name': service }),
      ...(snapshot(options.resource) as Fields),
    },
  };
}
