/// <reference types="node" preserve="true" />

import type { Writable as NodeWritable } from 'node:stream';
import { Writable } from '@emojilog/delivery';
import { type Entry, noticeUnknownOptions, sparseReporter, utf8 } from '@emojilog/log/internal';
import { refusal } from '../batch/http.js';
import { BatchSink } from '../batch/index.js';
import { BATCH_OPTIONS } from '../batch/options.js';
import { configOf, isOtelDisabled, type OtlpOptions } from './config.js';
import { decodeFields, encodeRequest } from './protobuf.js';
import { requestOf } from './records.js';
import { createTransport, type Reply } from './transport.js';

const MOST_REDIRECTS = 5;
const UNSUPPORTED_TYPE = 415;
/** These say nothing about the protocol: the request is not allowed, is too large, or came at a bad time. */
const NOT_ABOUT_PROTOCOL = [401, 403, 408, 413, 429, 502, 503, 504];

const isAccepted = ({ status }: Reply): boolean => status >= 200 && status <= 299;

interface Answer {
  message?: unknown;
  partialSuccess?: { rejectedLogRecords?: unknown; errorMessage?: unknown };
}

const decodeText = (value: unknown): string =>
  value instanceof Uint8Array ? new TextDecoder().decode(value) : String(value ?? '');

/** A store answers in protobuf or JSON, as OTLP says, or with any text. */
function answerOf({ header, body }: Reply): Answer {
  if (header('content-type')?.includes('protobuf')) {
    const { 1: partial, 2: message } = decodeFields(body);
    const { 1: rejectedLogRecords, 2: errorMessage } =
      typeof partial === 'object' ? decodeFields(partial) : {};
    return { message, partialSuccess: { rejectedLogRecords, errorMessage } };
  }
  const message = decodeText(body);
  try {
    return { message, ...JSON.parse(message) };
  } catch {
    return { message };
  }
}

async function gzipped(body: Uint8Array<ArrayBuffer>): Promise<Uint8Array<ArrayBuffer>> {
  const packed = new Blob([body]).stream().pipeThrough(new CompressionStream('gzip'));
  return new Uint8Array(await new Response(packed).arrayBuffer());
}

/** Sends entries over OTLP/HTTP, to an OpenTelemetry Collector or a store that speaks it. */
export function otlp(options: OtlpOptions = {}): NodeWritable {
  if (isOtelDisabled())
    return new Writable({ objectMode: true, write: (_entry, _encoding, done) => done() });
  noticeUnknownOptions(
    'otlp()',
    options,
    `url headers resource compression protocol tls ${BATCH_OPTIONS}`,
  );
  const config = configOf(options);
  const transport = createTransport(config.tls);
  const name = `OTLP at ${config.url.host}`;
  const reportRejected = sparseReporter();
  let { protocol } = config;

  async function send(entries: Entry[], signal: AbortSignal, isBinary: boolean): Promise<Reply> {
    const request = requestOf(entries, config.resource);
    const plain = isBinary ? encodeRequest(request) : new Uint8Array(utf8(JSON.stringify(request)));
    const body = config.gzip ? await gzipped(plain) : plain;
    let { url } = config;
    for (let redirects = 0; ; redirects++) {
      const headers = {
        'user-agent': 'emojilog (JavaScript)',
        // Any header of the user's may be a credential.
        ...(url.origin === config.url.origin && config.headers),
        'content-type': isBinary ? 'application/x-protobuf' : 'application/json',
        ...(config.gzip && { 'content-encoding': 'gzip' }),
      };
      const reply = await transport.post(url, headers, body, signal);
      const location =
        reply.status === 307 || reply.status === 308 ? reply.header('location') : undefined;
      if (!location || redirects === MOST_REDIRECTS || !URL.canParse(location, url)) return reply;
      const next = new URL(location, url);
      // Entries that were to be encrypted are not sent in the clear.
      if (next.protocol !== 'https:' && next.protocol !== url.protocol) return reply;
      url = next;
    }
  }

  /** Stores refuse JSON with any status. So until one protocol is accepted, a refusal is tried again as protobuf. */
  async function negotiate(entries: Entry[], signal: AbortSignal): Promise<Reply> {
    const first = await send(entries, signal, false);
    if (isAccepted(first)) protocol ??= 'http/json';
    if (first.status < 400 || NOT_ABOUT_PROTOCOL.includes(first.status)) return first;
    const second = await send(entries, signal, true);
    if (isAccepted(second)) protocol ??= 'http/protobuf';
    return second.status === UNSUPPORTED_TYPE ? first : second;
  }

  async function post(entries: Entry[], signal: AbortSignal): Promise<void> {
    const reply = await (protocol
      ? send(entries, signal, protocol === 'http/protobuf')
      : negotiate(entries, signal));
    const { message, partialSuccess } = answerOf(reply);
    if (!isAccepted(reply)) {
      throw refusal(reply.status, reply.header('retry-after'), decodeText(message));
    }
    // A partial success must not be sent again.
    const rejected = Number(partialSuccess?.rejectedLogRecords ?? 0);
    const reason = decodeText(partialSuccess?.errorMessage);
    if (rejected || reason) {
      reportRejected(
        `${name} ${rejected ? `rejected ${rejected} entries` : 'warns'}`,
        undefined,
        reason,
      );
    }
  }

  return new BatchSink(name, post, { ...options, timeout: config.timeout }).once('close', () =>
    transport.close(),
  );
}
