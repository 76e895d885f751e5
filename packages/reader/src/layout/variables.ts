// What the variables of a layout mean. They have nginx's names, and any other is a field of its own name.

/** What a value looks like. A `text` is anything up to the sign that follows it in the layout. */
export const KINDS = {
  text: undefined,
  /** The same, but it may have blanks even where a blank ends it. */
  words: undefined,
  request: undefined,
  rest: '.*',
  count: '[+-]?\\d+',
  status: '-?\\d{1,3}',
  amount: '[+-]?\\d+(?:\\.\\d+)?',
  seconds: '\\d+\\.\\d{3}',
  method: '[A-Z]{3,16}',
  /** A client, or the proxies' list of them. */
  client: '[^\\s,"]+(?:, ?[^\\s,"]+)*',
  addresses: '(?=[\\w.-]*(?::|\\.\\w+\\.))[\\w.:-]+(?:, ?[\\w.:-]+)*',
  /** nginx has a value for each upstream server that it has tried. */
  attempts: '[^\\s"]+(?:(?:(?<=,)| :) [^\\s"]+)*',
  user: '[^\\s[]+(?: \\p{L}[^\\s[]*){0,3}?',
  localTime: '\\d\\d/\\w{3}/\\d{4}[: ]\\d\\d:\\d\\d:\\d\\d(?:\\.\\d+)?(?: [+-]\\d{4})?',
  isoTime: '\\d{4}-\\d\\d-\\d\\dT[\\d:.]+(?:Z|[+-][\\d:]+)?',
};

export type Kind = keyof typeof KINDS;

export interface Variable {
  name: string;
  /** The field that gets its value; `time` for the entry's time; none for a value that is left out. */
  field: string | undefined;
  kind: Kind;
  /** For a duration that becomes `ms`: the milliseconds in its unit. */
  factor?: number;
  /** The sign that each value starts with, so that it may follow another variable at once. */
  startsWith?: string;
  /** Its values are texts, also where they look like numbers. */
  isText?: true;
}

type Row = [names: string, field: string | undefined, kind: Kind, more?: Partial<Variable>];

const TEXT = { isText: true } as const;

// biome-ignore format: a table
const ROWS: Row[] = [
  ['_', undefined, 'text'],
  ['rest', undefined, 'rest'],
  ['time_local', 'time', 'localTime'],
  ['time_iso8601', 'time', 'isoTime'],
  ['msec', 'time', 'amount'],
  ['time', 'time', 'words'],
  ['remote_addr', 'ip', 'client', TEXT],
  ['remote_port', 'port', 'count'],
  ['remote_user', 'user', 'user', TEXT],
  ['host http_host server_name', 'host', 'text', TEXT],
  ['request', 'request', 'request', TEXT],
  ['request_method', 'method', 'method', TEXT],
  ['request_uri uri', 'url', 'text', { ...TEXT, startsWith: '/' }],
  ['http_version', 'http_version', 'text', TEXT],
  ['status', 'status', 'status'],
  ['body_bytes_sent bytes_sent', 'bytes', 'count'],
  ['request_length', 'request_length', 'count'],
  ['request_count', 'request_count', 'count'],
  ['http_referer', 'referer', 'text', TEXT],
  ['http_user_agent', 'user_agent', 'words', TEXT],
  ['http_x_forwarded_for proxy_add_x_forwarded_for', 'forwarded_for', 'client', TEXT],
  ['forwarded_for', 'forwarded_for', 'addresses', TEXT],
  ['request_id req_id http_x_request_id', 'request_id', 'text', TEXT],
  ['request_time', 'ms', 'seconds', { factor: 1000 }],
  ['duration_s', 'ms', 'amount', { factor: 1000 }],
  ['duration_ms', 'ms', 'amount', { factor: 1 }],
  ['duration_us', 'ms', 'amount', { factor: 0.001 }],
];

const KNOWN = new Map(
  ROWS.flatMap(([names, field, kind, more]) =>
    names.split(' ').map((name): [string, Variable] => [name, { name, field, kind, ...more }]),
  ),
);

export function variableNamed(name: string): Variable {
  const kind = name.startsWith('upstream_') ? 'attempts' : 'text';
  return KNOWN.get(name) ?? { name, field: name, kind };
}

/** Apache's directives, in nginx's notation. */
// biome-ignore format: a table
export const DIRECTIVES: Record<string, string> = {
  a: 'remote_addr', A: 'server_addr', b: 'body_bytes_sent', B: 'body_bytes_sent', D: 'duration_us', f: 'request_filename',
  h: 'remote_addr', H: 'server_protocol', I: 'request_length', k: 'connection_requests', l: '_', L: 'log_id',
  m: 'request_method', O: 'bytes_sent', p: 'server_port', P: 'pid', q: 'query_string', r: 'request', R: 'handler',
  s: 'status', S: 'bytes_transferred', T: 'duration_s', u: 'remote_user', U: 'uri', v: 'host', V: 'host',
  X: 'connection_status',
};

/** Those that take a name in braces, and what that name gets before it. */
export const NAMED_DIRECTIVES: Record<string, string> = {
  i: 'http_',
  o: 'sent_http_',
  C: 'cookie_',
  T: 'duration_',
  e: '',
  n: '',
  x: '',
};
