/** A file or a folder, several of them, or a stream of bytes or text. */
export type LogInput =
  string | URL | readonly (string | URL)[] | AsyncIterable<Uint8Array | string>;

/** One value, or several. */
type Some = string | readonly string[];

/** Something that you have to know before you take the result for the whole answer. */
export interface Notice {
  /** Says what kind of notice it is, such as `field-missing` or `approximate`. */
  code: string;
  message: string;
}

/** The options of the command, under the names of its flags. */
interface SharedOptions {
  topic?: Some;
  ns?: Some;
  level?: 'trace' | 'debug' | 'info' | 'warn' | 'error' | 'fatal';
  since?: string | number | Date;
  until?: string | number | Date;
  /** Times in the options that name no zone are in UTC, and not local. */
  utc?: boolean;
  grep?: Some;
  ignoreCase?: boolean;
  allMatch?: boolean;
  invert?: boolean;
  where?: Some;
  last?: number;
  /** The lines of each request become one entry. */
  requests?: boolean;
  top?: number;

  redact?: Some;
  redactSecrets?: boolean;
  hide?: Some;
  only?: Some;
  map?: string;

  tail?: number;
  merge?: boolean;
  sort?: boolean;
  field?:
    | Some
    | {
        time?: string;
        level?: string;
        msg?: string;
        ns?: string;
        error?: string;
        request?: string;
      };
  extract?: Some;
  /** nginx's `log_format` or Apache's `LogFormat`. */
  layout?: string;
  /** The zone of the log's times that name none. */
  zone?: string;
  encoding?: string;
  maxLine?: string | number;
  threads?: number;

  /** Stops the reading. */
  signal?: AbortSignal;
}

export interface ReadOptions extends SharedOptions {
  follow?: boolean;
  context?: number;
  withLines?: boolean;
  sortBy?: string;
}

export interface AskOptions extends SharedOptions {
  by?: Some;
  measure?: Some;
  /** A length of time such as `10m`, or milliseconds. */
  every?: string | number;
  fields?: boolean;
  stats?: boolean;
  /** What is wrong in the log. Secrets are masked, unless `redactSecrets` is false. */
  diagnose?: boolean;
  why?: string;
  /** The path of the baseline; or a time, before which the log is its own baseline. */
  diff?: string | number | Date;
}
