import { once } from 'node:events';
import http from 'node:http';
import { onTestFinished } from 'vitest';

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
