/// <reference types="node" preserve="true" />
import type { IncomingMessage } from 'node:http';
import type { Writable } from 'node:stream';
import type { Entry } from '@emojilog/log/core/entry';
import { sparseReporter } from '@emojilog/log/notices/report';
import { refusal } from '../batch/http.js';
import { BatchSink } from '../batch/index.js';
import { configOf, type OtlpOptions } from './config.js';
import { decodeFields, encodeRequest } from './protobuf.js';
import { requestOf } from './records.js';

const LONGEST_RESPONSE = 64 << 10;

interface Answer {
  message?: unknown;
  partialSuccess?: { rejectedLogRecords?: unknown; errorMessage?: unknown };
}

async function answerOf(response: IncomingMessage): Promise<Answer> {
  let body: Buffer = Buffer.alloc(0);
  for await (const chunk of response)
    if (body.length < LONGEST_RESPONSE) body = Buffer.concat([body, chunk]);
  if (response.headers['content-type']?.includes('protobuf')) {
    const { 1: partial, 2: message } = decodeFields(body);
    const { 1: rejectedLogRecords, 2: errorMessage } = Buffer.isBuffer(partial)
      ? decodeFields(partial)
      : {};
    return { message, partialSuccess: { rejectedLogRecords, errorMessage } };
  }
  try {
    return Object(JSON.parse(body.toString()));
  } catch {
    return {};
  }
}

/** Sends entries over OTLP/HTTP, to an OpenTelemetry Collector or a store that speaks it. */
export function otlp(options: OtlpOptions = {}): Writable {
  const { url, headers, gzip, binary, timeout, tls, resource } = configOf(options);
  const { validateHeaderName, validateHeaderValue } = process.getBuiltinModule('node:http');
  for (const [name, value] of Object.entries(headers)) {
    validateHeaderName(name);
    validateHeaderValue(name, value);
  }
  const client = process.getBuiltinModule(
    url.protocol === 'https:' ? 'node:https' : 'node:http',
  ) as typeof import('node:https');
  const agent = new client.Agent({ keepAlive: true, ...tls });
  const name = `OTLP at ${url.host}`;
  const report = sparseReporter();
  const allHeaders = {
    'user-agent': 'emojilog (JavaScript)',
    ...headers,
    'content-type': binary ? 'application/x-protobuf' : 'application/json',
    ...(gzip && { 'content-encoding': 'gzip' }),
  };

  function pack(entries: Entry[]): Promise<Buffer> {
    const request = requestOf(entries, resource);
    const body = binary ? encodeRequest(request) : Buffer.from(JSON.stringify(request));
    return new Promise((resolve, reject) => {
      if (gzip)
        process
          .getBuiltinModule('node:zlib')
          .gzip(body, (error, packed) => (error ? reject(error) : resolve(packed)));
      else resolve(body);
    });
  }

  async function post(entries: Entry[], signal: AbortSignal): Promise<void> {
    const body = await pack(entries);
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      client
        .request(url, { method: 'POST', headers: allHeaders, agent, signal }, resolve)
        .on('error', reject)
        .end(body);
    });
    const { message = '', partialSuccess } = await answerOf(response);
    const status = response.statusCode ?? 0;
    if (status < 200 || status > 299)
      throw refusal(status, response.headers['retry-after'], String(message));
    // A partial success must not be sent again.
    const rejected = Number(partialSuccess?.rejectedLogRecords ?? 0);
    const reason = String(partialSuccess?.errorMessage ?? '');
    if (rejected || reason)
      report(`${name} ${rejected ? `rejected ${rejected} entries` : 'warns'}`, undefined, reason);
  }

  return new BatchSink(name, post, { ...options, timeout }).once('close', () => agent.destroy());
}
