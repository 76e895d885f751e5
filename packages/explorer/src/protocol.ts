// What the page and the command say to each other.

/** Which entries are wanted. Each part is as a person would type it, and empty if it is not set. */
export interface Query {
  /** Plain text, or an expression for `--where`. */
  search: string;
  /** More expressions, which must all hold. */
  where: string[];
  since: string;
  until: string;
  /** The field whose values are counted. */
  field: string;
}

/** Every request names the page that asks, and counts that page's searches, so that a late one is known. */
export interface Asking {
  page: string;
  serial: number;
  query: Query;
}

/** A value, with the expression that keeps only the entries that have it, if there is one. */
export interface Value {
  text: string;
  test?: string;
}
export type Count = Value & { count: number };

export interface Progress {
  /** Changes when the entries that are left get other numbers. */
  epoch: number;
  total: number;
  bytesRead: number;
  bytes: number;
  /** All that there is so far has been read. */
  isCaughtUp: boolean;
  /** Columns of `ms` each, with a count for each level and one for none. */
  timeline: { from: number; to: number; ms: number; counts: number[][] } | undefined;
  levels: Count[];
  namespaces: Count[];
  values: Count[];
  fields: string[];
  messages: { msg: string; count: number; test?: string }[];
  errors: { msg: string; error: string; frame: string; count: number; test?: string }[];
  timings: { msg: string; field: string; count: number; shown: string[]; test?: string }[];
  notices: string[];
}

export interface Status extends Progress {
  title: string;
  /** More may come. */
  isLive: boolean;
  utc: boolean;
  command: string;
}

export interface Row {
  index: number;
  /** As in the terminal, with its colour codes, on one line. */
  text: string;
  /** The same without time and fields. */
  brief: string;
  level?: string;
  ts?: number;
  duration?: { ms: number; text: string };
}

export interface Detail {
  fields: (Value & { name: string })[];
  stack: string;
  raw: string;
  /** The id of its request or trace, if it has one. */
  request: string | undefined;
}

/** Where loggers put the id that ties a request's entries together. */
export const REQUEST_FIELDS = [
  'request_id',
  'trace_id',
  'requestId',
  'traceId',
  'reqId',
  'req.id',
  'trace.id',
];

/** In double quotes, as `--where` reads them. */
export const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** Whether the search box holds an expression: it starts with a field and a comparison, or with `!field`. */
export const isExpression = (search: string): boolean =>
  /^[\s(]*(?:!\(*[a-z_@]|(?:not[\s(]+)?[a-z_@*[][\w.@$*[\]'"-]*\s*(?:!?[=<>~]|\s(?:not\s+)?in\s*\())/i.test(
    search,
  );
