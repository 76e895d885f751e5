import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { codeBlocks } from '../test/support/markdown.js';

export const MASK = '·····';
export const bin = (name) => `${import.meta.dirname}/node_modules/.bin/${name}`;
export const snippet = (name) => codeBlocks().find(({ tag }) => tag === name).code;
export const entriesIn = (text) =>
  (text.match(/\{"ts":.*\}$/gm) ?? []).map((line) => JSON.parse(line));

/** A folder in which the packed package and all frameworks can be imported. */
export function project(files) {
  const dir = fs.mkdtempSync(`${import.meta.dirname}/work/app-`);
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(`${dir}/${name}`), { recursive: true });
    fs.writeFileSync(`${dir}/${name}`, content);
  }
  return dir;
}

/** Starts a shell line. `out` grows with all that it prints; `done` gives its exit code. */
export function start(line, cwd) {
  const { NODE_ENV: _, ...env } = process.env;
  const child = spawn('bash', ['-c', `set -o pipefail; ${line}`], {
    cwd,
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  child.out = '';
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => {
      child.out += text;
    });
  child.done = once(child, 'close').then(([code]) => ({ code, out: child.out }));
  onTestFinished(() => {
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, 'SIGKILL');
  });
  return child;
}

export async function serve(handler) {
  const server = http.createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  onTestFinished(stop);
  return { port: server.address().port, stop };
}

export async function freePort() {
  const { port, stop } = await serve(() => {});
  await stop();
  return port;
}

/** The response, once the server listens. */
export async function get(child, port, route, headers) {
  for (let tries = 0; tries < 300 && child.exitCode === null; tries++) {
    const response = await fetch(`http://127.0.0.1:${port}${route}`, { headers }).catch(
      () => undefined,
    );
    if (response) return response;
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  throw new Error(`The server does not listen:\n${child.out}`);
}

/** Asks a server that runs one of the docs' handlers, and checks the response and both entries. */
export async function expectRequestLog(child, port, route, { hasContext = true, pattern } = {}) {
  const id = `id${route.length}`;
  const response = await get(child, port, `${route}?token=abc`, { 'x-request-id': id });
  expect([await response.text(), response.headers.get('x-request-id')], child.out).toEqual([
    'hello',
    id,
  ]);
  await expect
    .poll(() =>
      entriesIn(child.out)
        .slice(-2)
        .map(({ data }) => data),
    )
    .toEqual([
      { request_id: hasContext ? id : undefined, password: MASK },
      {
        request_id: id,
        method: 'GET',
        url: `${route}?token=${MASK}`,
        route: pattern,
        status: 200,
        ms: expect.any(Number),
        bytes: 5,
      },
    ]);
}
