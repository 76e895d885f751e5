import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { MASK, parsed } from '../support/entries.js';
import { cli, ROOT, start } from '../support/process.js';

describe('examples/', () => {
  const run = (name, env) =>
    start(process.execPath, ['--import', 'tsx', name], { cwd: `${ROOT}/examples`, env });

  test('the demo', async () => {
    const { out } = await cli([], (await run('demo.ts').done).out);
    expect(out).toMatch(/🚀 shop my service port=\d+\n.*password='·····'[\s\S]*⛔️ shop bye\n$/);
  });

  test('the incident', async () => {
    const { out } = await cli(['--diagnose', '-f', 'json'], (await run('incident.ts').done).out);
    expect(parsed(out)[0].text).toMatch(/currency=JPY.*no exchange rate.*table of rates/);
  });

  test('the server', async () => {
    const server = run('server.ts', { PORT: '0' });
    await expect.poll(() => server.out).toContain('\n');
    const url = `http://127.0.0.1:${parsed(server.out)[0].data.port}`;
    const order = (body) =>
      fetch(`${url}/orders/tea`, {
        method: 'POST',
        body,
        headers: {
          'content-type': 'application/json',
          'x-user': 'ada',
          'x-request-id': 'r1',
          connection: 'close',
        },
      });
    await order('{"card":"4242 4242 4242 4242"}');
    await order('{');
    expect(await text((await fetch(`${url}/metrics`)).body)).toContain(
      'orders_total{item="tea"} 1',
    );
    server.kill('SIGINT');
    expect(parsed((await server.done).out).slice(1)).toMatchObject([
      { msg: 'query', data: { request_id: 'r1', table: 'stock' } },
      { msg: 'charge' },
      { msg: 'order paid', data: { service: 'shop', request_id: 'r1', user: 'ada', card: MASK } },
      {
        msg: 'POST /orders/:item',
        data: { status: 201, user: 'ada', item: 'tea', spent: { charge: { count: 1 } } },
      },
      { topic: 'warn', data: { status: 400 }, stack: expect.stringContaining('SyntaxError') },
      { msg: 'stopped' },
    ]);
  });

  test('batches into real Postgres, where logged text stays text', async () => {
    expect(JSON.parse((await run('postgres.ts').done).out)).toEqual([
      { topic: 'money', msg: 'order paid', count: 250 },
      { topic: 'input', msg: "'); drop table logs; --\ufffd", count: 1 },
    ]);
  });
});
