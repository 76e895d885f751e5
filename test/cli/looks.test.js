// What a person sees on a terminal.
import { expect, test } from 'vitest';
import { linesOf, ndjsonOf, TS, upTo } from '../support/entries.js';
import { cli, EMOJILOG, folder, onTerminal } from '../support/process.js';

async function screen(context, columns, flags, log) {
  const line = `stty cols ${columns} rows 200; ${EMOJILOG} a.log --no-color ${flags}`;
  return linesOf((await onTerminal(context, line, folder({ 'a.log': log }))).out);
}

const head = { level: 30, time: TS, pid: 7, hostname: 'web-1', reqId: 'req-1' };
const FASTIFY = ndjsonOf(
  { ...head, req: { method: 'GET', url: '/cart', remotePort: 35212 }, msg: 'incoming request' },
  { ...head, res: { statusCode: 502 }, responseTime: 63.48999800000456, msg: 'request completed' },
);

test('a request’s line has its outcome first, and its bookkeeping only with --all', async (context) => {
  expect((await screen(context, 100, '--no-ts', FASTIFY)).slice(-2)).toEqual([
    "✅ incoming request method='GET' url='/cart' reqId='req-1'",
    "🚨 request completed status=502 63ms reqId='req-1'",
  ]);
  expect((await screen(context, 100, '--all', FASTIFY)).join()).toContain('remotePort: 35212');
  expect((await cli([], FASTIFY)).out).toContain('✅ request completed');
});

/** Ten minutes, in each of which 50 entries have no route, and up to ten have one. */
const ROUTES = ndjsonOf(
  ...upTo(10).flatMap((minute) =>
    upTo(51 + minute).map((i) => ({
      time: TS + minute * 60_000,
      msg: 'a',
      route: i < 50 ? undefined : '/cart',
    })),
  ),
);

test('the entries that lack a field flatten no bar and no chart', async (context) => {
  expect((await screen(context, 100, '--by route', ROUTES)).slice(1)).toEqual([
    expect.stringMatching(/^\(none\) +500$/),
    expect.stringMatching(/^\/cart +55 +█{20}$/),
  ]);
  const [, chart] = await screen(context, 100, '--by route --every 1m', ROUTES);
  expect(chart).toMatch(/^\/cart +▁.*█ +10$/);
});

test('a chart of few buckets fills the width', async (context) => {
  const axis = (await screen(context, 160, '--every 1m', ROUTES)).find((one) => one.includes('└'));
  expect(axis.length).toBeGreaterThan(140);
  expect(axis.length).toBeLessThanOrEqual(160);
});

test('a long finding is wrapped between its words', async (context) => {
  const [plan, region] = ['enterprise-with-support', 'europe-north-availability-zone'];
  const log = ndjsonOf(
    ...upTo(2000).map((i) => ({
      msg: 'a',
      subscription_plan: i % 2 ? plan : 'free',
      deployment_region: i % 3 ? 'us' : region,
      status: i % 6 === 3 ? 500 : 200,
    })),
  );
  const lines = await screen(context, 80, "--why 'status>=500'", log);
  expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(80);
  expect(lines.join('\n')).toContain(`subscription_plan=${plan}`);
  expect(lines.join('\n')).toContain(`deployment_region=${region}`);
});
