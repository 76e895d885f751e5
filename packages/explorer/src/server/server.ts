import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { pipeline } from 'node:stream';
import { codeOf, Failure, option, reasonOf } from '@emojilog/reader';
import { type Answer, type Reply, replyTo } from './routes.js';
import { forThePage } from './wording.js';

const HOST = '127.0.0.1';

const LONGEST_REQUEST = 256 << 10;

const HEADERS = {
  'content-security-policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'",
  'cross-origin-resource-policy': 'same-origin',
  'cross-origin-opener-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
  'cache-control': 'no-store',
};

/** The only files that are served. No part of a request ever names one. */
const PAGE: Record<string, [file: string, type: string]> = {
  '': ['index.html', 'text/html'],
  'page.js': ['page.js', 'text/javascript'],
  'page.css': ['page.css', 'text/css'],
};

const refusal = (status: number, message: string): Reply => [
  status,
  'application/json',
  JSON.stringify({ error: message }),
];

/** Another site can make a browser send requests here, or have its own name lead here. */
function isFromOurPage({ headers, socket }: http.IncomingMessage): boolean {
  const hosts = [HOST, 'localhost'].flatMap((name) =>
    socket.localPort === 80 ? name : `${name}:${socket.localPort}`,
  );
  return (
    hosts.includes(headers.host ?? '') &&
    [undefined, `http://${headers.host}`].includes(headers.origin)
  );
}

async function reply(request: http.IncomingMessage, key: string, answer: Answer): Promise<Reply> {
  if (!isFromOurPage(request)) return refusal(403, 'this server answers only its own page');
  const [, given = '', name = '', search] =
    /^\/([\w-]*)\/([^?]*)(.*)$/s.exec(request.url ?? '') ?? [];
  if (given.length !== key.length || !timingSafeEqual(Buffer.from(given), Buffer.from(key)))
    return refusal(403, 'open the whole address that emojilog printed');
  if (request.method !== 'GET') return refusal(405, 'only GET is answered');
  if (Object.hasOwn(PAGE, name)) {
    const [file, type] = PAGE[name] as [string, string];
    return [200, type, fs.readFileSync(new URL(`../explorer/${file}`, import.meta.url))];
  }
  return (
    (await replyTo(name, new URLSearchParams(search), answer)) ??
    refusal(404, 'there is no such page')
  );
}

/** Resolves with the address of the page. */
export async function listen(port: number, answer: Answer): Promise<string> {
  const key = randomBytes(18).toString('base64url');
  const server = http.createServer(
    { maxHeaderSize: LONGEST_REQUEST },
    async (request, response) => {
      const [status, type, body] = await reply(request, key, answer).catch((error) =>
        refusal(error instanceof Failure ? 400 : 500, forThePage(reasonOf(error))),
      );
      response.writeHead(status, { ...HEADERS, 'content-type': `${type}; charset=utf-8` });
      if (typeof body === 'string' || Buffer.isBuffer(body)) response.end(body);
      // A failure breaks the connection, which the browser shows as a failed download.
      else pipeline(body, response, () => {});
    },
  );
  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    throw new Failure(
      `${option('port')}: cannot listen on ${port}: ${reasonOf(error)}`,
      codeOf(error),
    );
  }
  return `http://${HOST}:${(server.address() as { port: number }).port}/${key}/`;
}
