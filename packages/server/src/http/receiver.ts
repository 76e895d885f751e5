/// <reference types="node" preserve="true" />
import type { IncomingMessage, ServerResponse } from 'node:http';
import {
  bitOf,
  checkCount,
  type Entry,
  escapeText,
  isRecord,
  LEVELS,
  parseSize,
  snapshot,
  sparseReporter,
  state,
  TOPICS,
  write,
} from '@emojilog/log/internal';
import { RateLimit } from './rate-limit.js';

export interface ReceiverOptions {
  /** The namespace under which all that is received is put. `client` by default. */
  ns?: string;
  /** The largest body. 256 kB by default. */
  maxSize?: number | string;
  /** Entries a minute from one client. 1,000 by default. */
  rate?: number;
  /** Tells clients apart. Their address by default, which behind a proxy is the proxy's. */
  clientOf?(request: IncomingMessage): string;
}

class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

function readBody(request: IncomingMessage & { body?: unknown }, limit: number): Promise<string> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const add = (chunk: Buffer | string): void => {
      size += Buffer.byteLength(chunk);
      if (size > limit) reject(new Refusal(413, `The body is larger than ${limit} bytes`));
      else chunks.push(Buffer.from(chunk));
    };
    const end = (): void => resolve(Buffer.concat(chunks).toString());
    if (!request.readableEnded) {
      request
        .on('data', add)
        .on('end', end)
        .on('error', () => reject(new Refusal(400, 'The body was cut off')));
      return;
    }
    // A body parser came first.
    const { body = '' } = request;
    if (typeof body === 'string' || Buffer.isBuffer(body)) add(body);
    else for (const entry of [body].flat()) add(`${JSON.stringify(snapshot(entry))}\n`);
    end();
  });
}

function faultOf(entry: unknown): string | undefined {
  if (!isRecord(entry)) return 'not a JSON object';
  const { ts, ns, topic, level } = entry as Partial<Entry>;
  if (!Number.isFinite(ts)) return 'ts must be a number';
  if (typeof ns !== 'string' || ns.length > 200 || escapeText(ns) !== ns)
    return 'ns must be a short text';
  if (!topic || !TOPICS.includes(topic)) return 'topic is unknown';
  if (level !== undefined && !LEVELS.includes(level)) return 'level is unknown';
  const wrong = ['msg', 'stack', 'cause'].find(
    (key) => entry[key] !== undefined && typeof entry[key] !== 'string',
  );
  return wrong && `${wrong} must be a text`;
}

function entriesIn(body: string): Entry[] {
  return body.split('\n').flatMap((line, index) => {
    if (!line.trim()) return [];
    let entry: unknown;
    try {
      entry = JSON.parse(line);
    } catch {
      // Refused below.
    }
    const fault = faultOf(entry);
    if (fault) throw new Refusal(400, `Line ${index + 1}: ${fault}`);
    return [entry as Entry];
  });
}

/** The server sets the time and the start of the namespace; the client's fields stay under `client`. */
function record(entry: Entry, parent: string): void {
  const { topic, level, msg, stack, cause } = entry;
  const ns = `${parent} ${entry.ns}`.trimEnd();
  // Not through a logger: each namespace that has one is kept for good.
  if (state.rules && !(state.rules(ns) & bitOf(topic, level))) return;
  const data = { client: snapshot(entry.data ?? {}), ts_client: entry.ts };
  write({ ns }, { topic, level }, msg, data, stack ? { stack, cause } : undefined);
}

/** Takes the ndjson that browsers post, and logs it as theirs. For node:http, Connect and Express. */
export function receiver(
  options: ReceiverOptions = {},
): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  const maxSize = parseSize('maxSize', options.maxSize ?? '256kB');
  const rateLimit = new RateLimit(checkCount('rate', options.rate ?? 1000));
  const report = sparseReporter();

  async function receive(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (request.method !== 'POST') {
      response.setHeader('allow', 'POST');
      throw new Refusal(405, 'Use POST');
    }
    const client = options.clientOf?.(request) ?? request.socket.remoteAddress ?? '';
    function checkRate(): void {
      const seconds = rateLimit.wait(client);
      if (!seconds) return;
      response.setHeader('retry-after', seconds);
      throw new Refusal(429, 'Too many entries');
    }
    checkRate();
    let count = 1;
    try {
      const body = await readBody(request, maxSize);
      // Other requests of this client may have been counted while the body came in.
      checkRate();
      const entries = entriesIn(body);
      count = Math.max(entries.length, 1);
      for (const entry of entries) record(entry, options.ns || 'client');
    } finally {
      rateLimit.spend(client, count);
    }
  }

  return async (request, response) => {
    try {
      await receive(request, response);
      response.writeHead(204).end();
    } catch (error) {
      if (!(error instanceof Refusal)) report('the receiver failed', error);
      const { status, message } = error instanceof Refusal ? error : new Refusal(500, 'Failed');
      response
        .writeHead(status, { 'content-type': 'text/plain', connection: 'close' })
        .end(`${message}\n`);
    }
  };
}
