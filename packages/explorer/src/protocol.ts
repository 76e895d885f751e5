// What the page and the command say to each other. Logged text arrives with its controls spelled out.

/** Which entries are wanted. Each part is as a person would type it, and empty if it is not set. */
export interface Query {
  /** Words, or an expression. */
  search: string;
  /** More expressions, which must all hold. */
  where: string[];
  since: string;
  until: string;
  /** `requests` if the lines of each request are to be one entry. */
  of: string;
}

/** What is asked of those entries, as the options of the same names take it. */
export interface Details {
  by: string;
  measure: string;
  every: string;
  top: string;
  /** A field, with `-` before it for the largest first. */
  sort: string;
}

/** What each pass over the log answers. A pass is asked for under its name. */
export interface Answers {
  status: Listing;
  /** The timeline of the log without the query. */
  whole: Timeline | undefined;
  fields: FieldCard[];
  table: Chart;
  why: Explanation;
  /** `undefined` until all has been read. */
  diagnosis: Diagnosis | undefined;
}
export type Pass = keyof Answers;

/** Every request names the page that asks, and counts that page's passes, so that a late one is known. */
export interface Asking {
  page: string;
  serial: number;
  pass: Pass;
  query: Query & Details;
}

export interface Progress<Answer = unknown> {
  answer: Answer;
  /** Changes when the entries that are left get other numbers. */
  epoch: number;
  total: number;
  bytesRead: number;
  bytes: number;
  /** All that there is so far has been read. */
  isCaughtUp: boolean;
  notices: string[];
}

export interface Status<Answer = unknown> extends Progress<Answer> {
  title: string;
  /** More may come. */
  isLive: boolean;
  utc: boolean;
  command: string;
}

/** Columns of `ms` each. A narrower timeline's columns always fit into a wider one's. */
export interface Timeline {
  from: number;
  ms: number;
  entries: number[];
  errors: number[];
  /** How many requests have a duration, and the sum of those. */
  timed: number[];
  took: number[];
}

export interface Listing {
  timeline: Timeline | undefined;
  /** The fields that seem to matter in this log, each with its usual length. */
  columns: [field: string, characters: number][];
  /** The log's first lines come several to a request. */
  hasRequests: boolean;
}

/** A value, with the expression that keeps only the entries that have it, if there is one. */
export interface Value {
  text: string;
  test?: string;
}

export interface FieldCard {
  /** As expressions have it, and as it is shown. */
  field: string;
  name: string;
  count: number;
  /** Not set if there are too many values to count. */
  distinct?: number;
  values: (Value & { count: number })[];
  /** For a measurement: equal steps from its least value to its greatest. */
  bins?: (Value & { count: number })[];
  isDuration: boolean;
}

export interface Chart {
  by: string[];
  measures: { name: string; msInUnit?: number; isRate?: boolean }[];
  every?: number;
  rows: { time?: number | null; keys: Value[]; values: (number | null)[]; shown: string[] }[];
}

export interface Explanation {
  matching: number;
  rest: number;
  findings: (Required<Value> & {
    matching: number;
    rest: number;
    shares: string[];
    same: boolean;
  })[];
  /** What is said in place of findings. */
  verdict?: string;
}

export interface Diagnosis {
  summary: string;
  /** What it could not check. */
  unchecked?: string;
  findings: (Required<Value> & {
    of: 'lines' | 'requests';
    /** Without an end, it lasts. */
    period?: [from: number, to?: number];
  })[];
}

export interface Row {
  index: number;
  /** Finds the entry again whatever the query: the byte where its line starts, and its number there. */
  place: string;
  /** The line as the terminal shows it, without colours. */
  text: string;
  ts?: number;
  level?: string;
  icon?: string;
  source?: string;
  msg: string;
  /** The first line of its error, and how many more lines belong to it. */
  error?: string;
  lines?: number;
  /** Its values in the columns that were asked for, and its other fields. */
  cells: string[];
  rest: string;
  duration?: { ms: number; text: string };
  span?: string;
  parent?: string;
  /** If it is a request: its id, and the positions of its lines. */
  request?: { id: string; lines: number[] };
}

export interface Detail {
  fields: (Value & { name: string; field?: string })[];
  stack: string;
  raw: string;
  json: string;
  /** The id of its request or trace, if it has one. */
  request: string | undefined;
  /** The entries before and after it in the log, and itself. */
  around: Pick<Row, 'place' | 'text'>[];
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

export const IS_ERROR = 'level>=error';
export const HAS_FAILED = 'failed';

/** In double quotes, as an expression has them. */
export const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** Whether the search box holds an expression: it starts with a field and a comparison, or with `!field`. */
export const isExpression = (search: string): boolean =>
  /^[\s(]*(?:!\(*[a-z_@]|(?:not[\s(]+)?(?:pattern\([^()]+\)|[a-z_@*[][\w.@$*[\]'"-]*)\s*(?:!?[=<>~]|\s(?:not\s+)?in\s*\())/i.test(
    search,
  );

/** What an entry must all contain. Double quotes hold a phrase together. */
export const searchWords = (search: string): string[] =>
  isExpression(search)
    ? []
    : [...search.matchAll(/"([^"]+)"|\S+/g)].map(([word, phrase]) => phrase ?? word);
