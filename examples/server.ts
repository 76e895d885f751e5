// An Express server with context, request entries, spans and metrics. docs/servers.md walks through it.
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import logger from 'emojilog';
import { addContext, setGlobalData } from 'emojilog/context';
import { requestErrors, requestLogger } from 'emojilog/http';
import { logUncaught } from 'emojilog/levels';
import { metrics } from 'emojilog/metrics';
import { setup } from 'emojilog/sink';
import { annotate, span } from 'emojilog/span';
import express, { type ErrorRequestHandler } from 'express';

// 1. The output
setup({ level: 'info' });
setGlobalData({ service: 'shop' });
const log = logger('shop');
logUncaught(log);

// 2. An entry and a context for each request
const app = express();
app.use(requestLogger({ skip: (request) => request.url === '/metrics' }));
app.use(express.json());
app.use((request, _response, next) => {
  addContext({ user: request.get('x-user') ?? 'guest' });
  next();
});

// 3. Entries, spans and metrics of the app's own
const meter = metrics(log);
const orders = meter.counter('orders', { help: 'Orders that were paid' });
meter.every('1m');

app.post('/orders/:item', async (request, response) => {
  // The timers stand for a database, and for a payment provider that is slow for cake.
  await span(log, 'query', { table: 'stock' }, () => sleep(5));
  await span(log, 'charge', () => sleep(request.params.item === 'cake' ? 800 : 20));
  annotate({ item: request.params.item });
  log.money('order paid', { item: request.params.item, card: request.body.card });
  orders.inc({ item: request.params.item });
  response.status(201).json({ paid: true });
});
app.get('/metrics', (_request, response) => {
  response.type('text/plain').send(meter.prometheus());
});

// 4. Errors
const onError: ErrorRequestHandler = (error, _request, response, _next) => {
  response.sendStatus(error.status ?? 500);
};
app.use(requestErrors(), onError);

// 5. Start and stop
const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', (error) => {
  if (error) throw error;
  log.launch('listening', { port: (server.address() as AddressInfo).port });
});
process.once('SIGINT', () => server.close(() => log.terminate('stopped')));
