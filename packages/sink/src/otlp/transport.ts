// One POST. Node's own client takes certificates and leaves no socket open; edge runtimes have `fetch`.

import type { IncomingMessage } from 'node:http';
import type { SecureContextOptions } from 'node:tls';
import { host } from '@emojilog/log/internal';

export interface Reply {
  status: number;
  header(name: string): string | undefined;
  body: Uint8Array;
}

export interface Transport {
  post(
    url: URL,
    headers: Record<string, string>,
    body: Uint8Array<ArrayBuffer>,
    signal: AbortSignal,
  ): Promise<Reply>;
  close(): void;
}

const LONGEST_REPLY = 64 << 10;

function nodeTransport(node: NodeJS.Process, tls: SecureContextOptions): Transport {
  const clients = {
    'http:': node.getBuiltinModule('node:http'),
    'https:': node.getBuiltinModule('node:https'),
  };
  const agents = {
    'http:': new clients['http:'].Agent({ keepAlive: true }),
    'https:': new clients['https:'].Agent({ keepAlive: true, ...tls }),
  };
  return {
    async post(url, headers, body, signal) {
      const protocol = url.protocol as keyof typeof clients;
      const response = await new Promise<IncomingMessage>((resolve, reject) => {
        clients[protocol]
          .request(url, { method: 'POST', headers, agent: agents[protocol], signal }, resolve)
          .on('error', reject)
          .end(body);
      });
      let reply = Buffer.alloc(0);
      for await (const chunk of response) {
        if (reply.length < LONGEST_REPLY) reply = Buffer.concat([reply, chunk]);
      }
      return {
        status: response.statusCode ?? 0,
        header: (name) => response.headers[name]?.toString(),
        body: reply,
      };
    },
    close() {
      for (const agent of Object.values(agents)) agent.destroy();
    },
  };
}

const fetchTransport: Transport = {
  async post(url, headers, body, signal) {
    const response = await fetch(url, {
      method: 'POST',
      headers,
      body,
      signal,
      redirect: 'manual',
    });
    return {
      status: response.status,
      header: (name) => response.headers.get(name) ?? undefined,
      body: new Uint8Array(await response.arrayBuffer()),
    };
  },
  close() {},
};

export const createTransport = (tls: SecureContextOptions): Transport =>
  host ? nodeTransport(host, tls) : fetchTransport;
