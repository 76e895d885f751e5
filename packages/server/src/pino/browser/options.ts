// biome-ignore-all lint/suspicious/noExplicitAny: code that was written for pino reads these without casts

/** What `transmit.send` is given. */
export interface LogEvent {
  ts: number;
  messages: any[];
  bindings: Record<string, any>[];
  level: { label: string; value: number };
}

type Write = (...values: any[]) => void;

/** The options of pino's API for browsers. */
export interface BrowserOptions {
  asObject?: boolean;
  asObjectBindingsOnly?: boolean;
  formatters?: {
    level?(label: string, number: number): object;
    log?(entry: Record<string, unknown>): object;
  };
  write?: Write | Record<string, Write>;
  serialize?: boolean | string[];
  transmit?: { level?: string; send(level: any, event: LogEvent, threshold: number): void };
  disabled?: boolean;
  reportCaller?: boolean;
}
