import fs from 'node:fs';
import net from 'node:net';
import { expect, test } from 'vitest';
import { parsed } from '../support/entries.js';
import { cli, folder, need, start } from '../support/process.js';

test('nginx’s access log and its error log', async (context) => {
  const nginx = need(context, 'nginx');
  const cwd = folder();
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${cwd};`,
  );
  fs.writeFileSync(
    `${cwd}/nginx.conf`,
    `daemon off; master_process off; pid ${cwd}/pid; error_log ${cwd}/error.log; events {}
    http { ${temporary.join(' ')} access_log ${cwd}/access.log;
      server { listen unix:${cwd}/socket; root ${cwd}; location /checkout { return 502; } } }`,
  );
  start(nginx, ['-c', `${cwd}/nginx.conf`, '-e', `${cwd}/error.log`]);
  await expect.poll(() => fs.existsSync(`${cwd}/pid`)).toBe(true);
  for (const path of ['/missing', '/checkout?cart=7'])
    net
      .connect(`${cwd}/socket`)
      .resume()
      .write(`GET ${path} HTTP/1.0\r\nUser-Agent: a "b"\r\n\r\n`);
  const entries = async (...args) => parsed((await cli(['-f', 'json', ...args], '', { cwd })).out);
  await expect.poll(() => entries('access.log', '--since', '1m')).toHaveLength(2);
  expect(await entries('access.log', '--where', 'status>=500 and url~checkout')).toMatchObject([
    { level: 'error', data: { method: 'GET', url: '/checkout?cart=7', status: 502 } },
  ]);
  expect(await entries('error.log', '--level', 'error', '--since', '1m')).toMatchObject([
    { data: { pid: expect.any(Number), text: expect.stringMatching(/^open\(\) .*missing/) } },
  ]);
});

test('Redis', async (context) => {
  const cwd = folder();
  const redis = start(need(context, 'redis-server'), ['--port', '0', '--unixsocket', 'socket'], {
    cwd,
  });
  await expect.poll(() => redis.out).toMatch(/ready to accept/i);
  const args = ['-f', 'json', '--since', '1m', '--where', 'text~"^Server initialized"'];
  expect(parsed((await cli(args, redis.out)).out)).toMatchObject([
    { data: { pid: redis.pid, role: 'M' } },
  ]);
});
