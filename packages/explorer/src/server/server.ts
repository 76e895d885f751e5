import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { escapeText } from '@emojilog/log/internal';
import { Failure, reasonOf } from '@emojilog/reader';
import type { Asking } from '../protocol.js';
import type { Question } from './task.js';

const HOST = '127.0.0.1';
const MOST_ROWS = 500;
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

export type Answer = (asking: Asking, question: Question) => Promise<unknown>;
type Reply = [status: number, type: string, body: string | Buffer];

const refusal = (status: number, message: string): Reply => [
  status,
  'application/json',
  JSON.stringify({ error: message }),
];

function askingOf(parameters: URLSearchParams): Asking {
  const text = (name: string): string => parameters.get(name) ?? '';
  const query = {
    search: text('search'),
    where: parameters.getAll('where'),
    since: text('since'),
    until: text('until'),
    field: text('field'),
  };
  return { page: text('page'), serial: wholeNumber(parameters, 'serial'), query };
}

function wholeNumber(parameters: URLSearchParams, name: string): number {
  const text = parameters.get(name) ?? '0';
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new Failure(`${name} must be a whole number`);
}

function questionOf(name: string, parameters: URLSearchParams): Question | undefined {
  const number = (key: string): number => wholeNumber(parameters, key);
  if (name === 'status') return { about: 'progress' };
  if (name === 'detail') return { about: 'detail', index: number('index') };
  return name === 'rows'
    ? { about: 'rows', from: number('from'), count: Math.min(number('count'), MOST_ROWS) }
    : undefined;
}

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
  const parameters = new URLSearchParams(search);
  const question = questionOf(name, parameters);
  if (!question) return refusal(404, 'there is no such page');
  return [200, 'application/json', JSON.stringify(await answer(askingOf(parameters), question))];
}

/** Resolves with the address of the page. */
export async function listen(port: number, answer: Answer): Promise<string> {
  const key = randomBytes(18).toString('base64url');
  const server = http.createServer(
    { maxHeaderSize: LONGEST_REQUEST },
    async (request, response) => {
      const [status, type, body] = await reply(request, key, answer).catch((error) =>
        refusal(error instanceof Failure ? 400 : 500, escapeText(reasonOf(error))),
      );
      response
        .writeHead(status, { ...HEADERS, 'content-type': `${type}; charset=utf-8` })
        .end(body);
    },
  );
  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    throw new Failure(`--port: cannot listen on ${port}: ${reasonOf(error)}`, 1);
  }
  return `http://${HOST}:${(server.address() as { port: number }).port}/${key}/`;
}
