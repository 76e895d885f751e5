import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import { onTestFinished } from 'vitest';
import { folder, need } from './process.js';

/** An HTTP server on loopback for the length of the test. */
export async function serve(handler, port = 0) {
  const server = http.createServer(handler).listen(port, '127.0.0.1');
  await once(server, 'listening');
  const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  onTestFinished(stop);
  return { url: `http://127.0.0.1:${server.address().port}`, port: server.address().port, stop };
}

export async function freePort() {
  const { port, stop } = await serve(() => {});
  await stop();
  return port;
}

/** The paths of a fresh self-signed certificate for 127.0.0.1, and of its key. */
export function certificate(context) {
  const dir = folder();
  const args =
    'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=test -addext subjectAltName=IP:127.0.0.1 -keyout key -out cert';
  execFileSync(need(context, 'openssl'), args.split(' '), { cwd: dir, stdio: 'ignore' });
  return { cert: `${dir}/cert`, key: `${dir}/key` };
}
