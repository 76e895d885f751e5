import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { text } from 'node:stream/consumers';
// @ts-expect-error: it has no types
import autocannon from 'autocannon';
import {
  BENCH,
  checkOutput,
  ENV,
  type Figures,
  inTurns,
  NODE,
  OUT,
  QUICK,
  type Section,
} from './measure.ts';

const WARM_UP = QUICK ? 20_000 : 100_000;
const REQUESTS = WARM_UP;

async function load(kind: string): Promise<Figures> {
  fs.writeFileSync(OUT, '');
  const server = spawn(NODE, ['dist/server.js', kind, OUT], { cwd: BENCH, env: ENV });
  const said = text(server.stderr);
  const port = Number(String((await once(server.stdout, 'data'))[0]));
  const fire = (amount: number) =>
    autocannon({
      url: `http://127.0.0.1:${port}/orders/7`,
      connections: 50,
      amount,
      sampleInt: 20,
      bailout: 1,
    });
  await fire(WARM_UP);
  server.stdin.write('measure');
  const start = performance.now();
  const result = await fire(REQUESTS);
  const seconds = (performance.now() - start) / 1000;
  server.stdin.end();
  const { served, cpu } = JSON.parse(await said);
  assert.equal(result['2xx'], REQUESTS);
  const logs = kind !== 'none' && kind !== 'floor';
  checkOutput(logs ? served : 0, (line) => assert.match(line, /\/orders\/7.*200/));
  return { perSecond: REQUESTS / seconds, cpu };
}

export async function serving(): Promise<Section> {
  const kinds = [
    'none',
    'floor',
    'emojilog',
    'pino-http',
    'pino-http-context',
    'pino-http-default',
  ];
  return { http: await inTurns(kinds, load, QUICK ? 3 : 7) };
}
