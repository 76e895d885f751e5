// Real servers write the logs here, and one command has to answer for all of them.
import fs from 'node:fs';
import net from 'node:net';
import morgan from 'morgan';
import pino from 'pino';
import pinoHttp from 'pino-http';
import { expect, test } from 'vitest';
import { BUILT_IN, EXTENSIONS } from '../../packages/reader/src/layout/built-in.js';
import { parsed } from '../support/entries.js';
import { cli, folder, need, ROOT, start } from '../support/process.js';
import { serve } from '../support/server.js';

const QUESTION = ['--by', 'route', '--measure', 'count,rate(status>=500),p95(ms)', '-f', 'json'];
const PATHS = ['/users/1', '/users/22?a=b', '/users/333', '/pay?fail', '/pay'];
const SLOW_MS = 120;

function handle(request, response) {
  response.statusCode = request.url.endsWith('fail') ? 502 : 200;
  setTimeout(() => response.end('ok'), request.url.startsWith('/pay') ? SLOW_MS : 0);
}

async function requestAll(address) {
  for (const path of PATHS) {
    const socket = net.connect(address).resume();
    socket.write(
      `GET ${path} HTTP/1.1\r\nHost: a\r\nUser-Agent: a "é"\r\nConnection: close\r\n\r\n`,
    );
    await new Promise((resolve) => socket.on('close', resolve));
  }
}

async function expectAnswer(logOf, ...args) {
  await expect.poll(() => logOf().split('/pay').length).toBeGreaterThan(2);
  const { out, err } = await cli([...QUESTION, ...args], logOf());
  const [users, pay, ...others] = parsed(out);
  expect({ users, pay, others, err }).toMatchObject({
    users: { route: '/users/:id', count: 3, 'rate(status>=500)': 0 },
    pay: { route: '/pay', count: 2, 'rate(status>=500)': 0.5 },
    others: [],
    err: '',
  });
  // A wrong unit would be off by a factor of 1,000.
  expect(pay['p95(ms)']).toBeGreaterThan(SLOW_MS / 2);
  expect(pay['p95(ms)']).toBeLessThan(SLOW_MS * 200);
}

test('nginx, with the usual format, with one of its own, and exported as CSV', async (context) => {
  const nginx = need(context, 'nginx');
  const [cwd, { url }] = [folder(), await serve(handle)];
  const own = `log_format own '$time_iso8601|$request_method|$request_uri|$status|'
    '$request_time|$http_user_agent|$upstream_addr';`;
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];
  fs.writeFileSync(
    `${cwd}/nginx.conf`,
    `daemon off; master_process off; pid ${cwd}/pid; events {}
    http { ${temporary.map((kind) => `${kind}_temp_path ${cwd};`).join(' ')} ${own}
      log_format main '$remote_addr - $remote_user [$time_local] "$request" $status $body_bytes_sent "$http_referer" "$http_user_agent" "$http_x_forwarded_for" $request_time';
      access_log ${cwd}/main main; access_log ${cwd}/own own;
      server { listen unix:${cwd}/socket; location / { proxy_pass ${url.replace(/\/$/, '')}; } } }`,
  );
  start(nginx, ['-c', `${cwd}/nginx.conf`, '-e', `${cwd}/error.log`]);
  await expect.poll(() => fs.existsSync(`${cwd}/pid`)).toBe(true);
  await requestAll(`${cwd}/socket`);
  const read = (name) => () => fs.readFileSync(`${cwd}/${name}`, 'utf8');
  await expectAnswer(read('main'));
  await expectAnswer(read('own'), '--layout', own);
  const only = 'time,level,method,url,status,ms,user_agent';
  const { out: csv } = await cli(['-f', 'csv', '--only', only], read('main')());
  await expectAnswer(() => csv);
  expect(parsed((await cli(['-f', 'json'], csv)).out)[0].data.user_agent).toBe('a "é"');
});

test('HAProxy', async (context) => {
  const haproxy = need(context, 'haproxy');
  const [cwd, { url }] = [folder(), await serve(handle)];
  fs.writeFileSync(
    `${cwd}/config`,
    `listen web
      mode http
      option httplog
      log stdout format rfc3164 local0 info info
      timeout connect 9s
      timeout client 9s
      timeout server 9s
      capture request header Host len 20
      bind unix@${cwd}/socket
      server one ${new URL(url).host}\n`,
  );
  const proxy = start(haproxy, ['-f', `${cwd}/config`, '-db']);
  await expect.poll(() => fs.existsSync(`${cwd}/socket`)).toBe(true);
  await requestAll(`${cwd}/socket`);
  await expectAnswer(() => proxy.out);
});

test.each([
  ['pino-http', (stream) => pinoHttp({ logger: pino({}, stream) })],
  ...['dev', 'tiny', 'short'].map((name) => [
    `morgan’s ${name}`,
    (stream) => morgan(name, { stream }),
  ]),
])('%s', async (_name, middlewareFor) => {
  let log = '';
  const middleware = middlewareFor({ write: (line) => (log += line) });
  const { url } = await serve((request, response) =>
    middleware(request, response, () => handle(request, response)),
  );
  await requestAll({ host: '127.0.0.1', port: new URL(url).port });
  await expectAnswer(() => log);
});

test('docs/text-logs.md lists the layouts of the table', () => {
  const names = new Set([...BUILT_IN, ...EXTENSIONS].map(({ name }) => name));
  const page = fs.readFileSync(`${ROOT}/docs/text-logs.md`, 'utf8');
  const listed = /<!-- layouts -->(.*)<!-- \/layouts -->/s.exec(page)?.[1];
  expect(listed.trim().replace(/\s+/g, ' ')).toBe(`${[...names].join('; ')}.`);
});

test('only the lines of an access log are said to fit no layout, whatever is read beside it', async () => {
  const request = '192.0.2.1 - - [01/Mar/2026:10:00:00 +0000] "GET /a HTTP/1.1" 200 5\n';
  const error = '2026/03/01 10:00:00 [error] 7#7: *1 connect() failed\n';
  const cwd = folder({
    'access.log': `${request.repeat(5)}odd\n`,
    'short.log': error.repeat(2),
    'long.log': error.repeat(20),
  });
  for (const other of ['short.log', 'long.log']) {
    const { err } = await cli([`${cwd}/access.log`, `${cwd}/${other}`, '--by', 'level']);
    expect(err).toContain('emojilog: 1 line fitted no layout');
  }
});
