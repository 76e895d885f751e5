import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { text } from 'node:stream/consumers';
// @ts-expect-error: it has no types
import autocannon from 'autocannon';
import { BENCH, checkOutput, ENV, NODE, OUT } from './measure.ts';

const WARM_UP = 50_000;
const REQUESTS = WARM_UP;

export async function requestCost(kind: string) {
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
  const result = await fire(REQUESTS);
  server.stdin.end();
  const { served, cpu } = JSON.parse(await said);
  assert.equal(result['2xx'], REQUESTS);
  checkOutput(served, (line) => assert.match(line, /\/orders\/7.*200/));
  return { cost: cpu as number };
}
