// A real Fastify gateway with its default logger, in front of an Express service with ours. Each run has one fault.
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import logger from 'emojilog';
import { JsonFormat } from 'emojilog/format';
import { requestLogger } from 'emojilog/http';
import express from 'express';
import Fastify from 'fastify';
import { randomOf } from './random-logs.js';

const CLIENTS = 8;
const [USUAL_MS, SLOW_MS] = [2, 150];

function service(fault, state, agent) {
  const log = logger('orders');
  const app = express().use(requestLogger());
  app.get('/stock/:id', async ({ query, params }, response) => {
    const shard = `shard-${params.id % 4}`;
    log.ok('shard chosen', { shard });
    const queries = fault === 'queries' && state.hasRestarted ? 12 : 1;
    for (let i = 0; i < queries; i++) {
      log.ok('query finished', { table: 'items' });
      await sleep(fault === 'queries' ? 8 : USUAL_MS);
    }
    if (state.isBusy) await sleep(SLOW_MS);
    if (fault !== 'shard' || shard !== 'shard-3') return response.json(query);
    log.error('lookup failed', new Error('connection refused'));
    response.sendStatus(503);
  });
  return http
    .createServer(app)
    .on('close', () => agent.destroy())
    .listen(0, '127.0.0.1');
}

async function gateway(fault, stream, port, agent, { below }) {
  const app = Fastify({ logger: { stream }, forceCloseConnections: true });
  app.get('/orders/:id', async ({ log, id, params, headers }, reply) => {
    const [currency, provider] = headers['x-cart'].split(' ');
    log.info({ currency, provider }, 'cart loaded');
    const isMiss = below(10) === 0;
    log.info(isMiss ? 'cache miss' : 'cache hit');
    if (fault === 'cache' && isMiss) await sleep(SLOW_MS);
    if (fault === 'value' && currency === 'JPY') throw new Error('no rate for this amount');
    if (fault === 'hang' && provider === 'acme' && below(3) === 0) return new Promise(() => {});
    const options = {
      host: '127.0.0.1',
      port,
      agent,
      path: `/stock/${params.id}`,
      headers: { 'x-request-id': id },
    };
    const [answer] = await once(http.get(options), 'response');
    await once(answer.resume(), 'end');
    return reply.code(answer.statusCode === 200 ? 200 : 502).send('done');
  });
  await app.listen({ host: '127.0.0.1', port: 0 });
  return app;
}

/** Writes gateway.log and service.log. `fault` is value, cache, hang, queries, shard, job or none. */
export async function runIncident(fault, dir, seconds = 4) {
  const random = randomOf(7);
  const state = {};
  const [gatewayLog, serviceLog] = ['gateway', 'service'].map((name) =>
    fs.openSync(`${dir}/${name}.log`, 'w'),
  );
  const stream = { write: (line) => fs.writeSync(gatewayLog, line) };
  logger.pipe(new JsonFormat()).on('data', (lines) => fs.writeSync(serviceLog, lines));
  const [inner, outer] = [new http.Agent({ keepAlive: true }), new http.Agent({ keepAlive: true })];
  const server = service(fault, state, inner);
  await once(server, 'listening');
  const startGateway = () => gateway(fault, stream, server.address().port, inner, random);
  let app = await startGateway();

  async function client(until) {
    while (Date.now() < until) {
      const cart = `${random.pick(['EUR', 'EUR', 'USD', 'USD', 'GBP', 'JPY'])} ${random.pick(['acme', 'beta', 'core'])}`;
      const options = {
        host: '127.0.0.1',
        port: app.server.address().port,
        agent: outer,
        path: `/orders/${random.below(9999)}`,
        headers: { 'x-cart': cart },
      };
      const answered = once(http.get(options), 'response').then(([answer]) =>
        once(answer.resume(), 'end'),
      );
      await Promise.race([
        answered.catch(() => {}),
        sleep(fault === 'hang' ? 30 : 5000, 0, { ref: false }),
      ]);
      await sleep(10);
    }
  }
  const load = (share) =>
    Promise.all(Array.from({ length: CLIENTS }, () => client(Date.now() + seconds * 1000 * share)));
  const routine = setInterval(
    () => logger('pool').warn('connection was idle too long'),
    seconds * 47,
  );
  for (const [i, share] of [0.3, 0.15, 0.2, 0.15, 0.2].entries()) {
    state.isBusy = fault === 'job' && i % 2 === 1;
    if (state.isBusy) logger('reindex').warn('table lock taken for reindexing');
    if (fault === 'queries' && i === 2) {
      await app.close();
      app = await startGateway();
      state.hasRestarted = true;
    }
    await load(share);
  }
  clearInterval(routine);
  outer.destroy();
  await app.close();
  server.close();
  await logger.flush();
  logger.reset();
}
