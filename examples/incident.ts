// A small real incident: after a while, a shop can no longer take payments in yen. `npm start` diagnoses its log.
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { logger } from 'emojilog';
import { requestLogger } from 'emojilog/http';
import { setup } from 'emojilog/sink';

const ORDERS = 600;
const CURRENCIES = ['EUR', 'USD', 'EUR', 'GBP', 'JPY'];

setup();
const log = logger('shop');
const logRequest = requestLogger();
const rates = new Map(Object.entries({ EUR: 1, USD: 0.9, GBP: 1.2, JPY: 0.006 }));

function pay(currency: string, response: ServerResponse): void {
  log.input('cart loaded', { currency });
  if (!rates.has(currency)) log.error('payment failed', new Error('no exchange rate'));
  response.writeHead(rates.has(currency) ? 200 : 500).end();
}

const server = createServer((request, response) =>
  logRequest(request, response, () => pay(`${request.headers['x-currency']}`, response)),
);
await once(server.listen(0, '127.0.0.1'), 'listening');
const { port } = server.address() as AddressInfo;

for (let order = 0; order < ORDERS; order++) {
  if (order === ORDERS * 0.6) {
    rates.delete('JPY');
    log.warn('the new table of rates is incomplete');
  }
  const headers = { 'x-currency': CURRENCIES[order % CURRENCIES.length] as string };
  await (await fetch(`http://127.0.0.1:${port}/pay`, { method: 'POST', headers })).text();
}
server.close().closeAllConnections();
