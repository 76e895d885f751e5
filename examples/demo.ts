// A small real program: it starts a server, calls it and stops. `npm start` pipes it into the viewer.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import logger from 'emojilog';
import { JsonFormat } from 'emojilog/format';
import { redact } from 'emojilog/transform';

logger.pipe(redact('password')).pipe(new JsonFormat()).pipe(process.stdout);
const log = logger('shop');

const source = await readFile(new URL(import.meta.url));
log.disk('read own source', { bytes: source.length });

const server = createServer((request, response) => {
  log.child('api').receive('request', { method: request.method, url: request.url });
  response.end('{"total": 4');
}).listen(0, '127.0.0.1');
await once(server, 'listening');
const { port } = server.address() as AddressInfo;
log.launch('my service', { port });

log.input('login', { user: 'ada', password: 'hunter2', roles: ['admin'] });
const stop = log.time('fetched cart');
const response = await fetch(`http://127.0.0.1:${port}/cart`);
stop({ status: response.status });

try {
  await response.json();
} catch (cause) {
  log.warn('cart is unreadable', { reason: (cause as Error).name });
}
log.money('order paid', { total: 42.5, currency: 'EUR' });
server.close().closeAllConnections();
log.terminate('bye');
