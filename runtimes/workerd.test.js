import { text } from 'node:stream/consumers';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import {
  bin,
  entriesIn,
  expectRequestLog,
  freePort,
  get,
  MASK,
  project,
  serve,
  snippet,
  start,
} from './support.js';

/** Bundled with the conditions that Cloudflare's tools use, and able to reach loopback only. */
async function worker(source, flags, collector = '') {
  const port = await freePort();
  const dir = project({
    'source.js': source,
    'config.capnp': `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (
        services = [(name = "internet", network = (allow = ["127.0.0.1/32"])), (name = "main", worker = (
          modules = [(name = "app.js", esModule = embed "app.js")],
          compatibilityDate = "2026-01-01", compatibilityFlags = ${JSON.stringify(flags)},
          bindings = [(name = "COLLECTOR", text = "${collector}")]))],
        sockets = [(name = "http", address = "127.0.0.1:${port}", http = (), service = "main")]);`,
  });
  buildSync({
    entryPoints: [`${dir}/source.js`],
    outfile: `${dir}/app.js`,
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser'],
    external: ['cloudflare:*'],
  });
  return { child: start(`${bin('workerd')} serve config.capnp`, dir), port };
}

describe.each([[[]], [['nodejs_compat']]])('with the flags %j', (flags) => {
  test('setup() at the top level, masking, and the request’s entry', async () => {
    const { child, port } = await worker(snippet('worker'), flags);
    await expectRequestLog(child, port, '/a', { hasContext: flags.length > 0 });
    expect(entriesIn(child.out)[0]).toMatchObject({ msg: 'started', data: { password: MASK } });
  });

  test('a JsonFormat that is piped at the top level', async () => {
    const source = `import logger from 'emojilog'; import { JsonFormat } from 'emojilog/format';
      logger.pipe(new JsonFormat()).on('data', (line) => console.log(String(line))); logger('app').ok('top');
      export default { fetch: () => new Response(logger('app').ok('inside')) };`;
    const { child, port } = await worker(source, flags);
    await get(child, port, '/');
    await expect.poll(() => entriesIn(child.out).map(({ msg }) => msg)).toEqual(['top', 'inside']);
  });

  test('waitUntil(logger.flush()) delivers to a collector, also for requests side by side', async () => {
    let got = '';
    const collector = await serve(async (request, response) => {
      const body = await text(request);
      got += body;
      setTimeout(() => response.end('{}'), 20);
    });
    const { child, port } = await worker(
      snippet('worker'),
      flags,
      `http://127.0.0.1:${collector.port}`,
    );
    await get(child, port, '/');
    await Promise.all(Array.from({ length: 19 }, () => get(child, port, '/')));
    await expect
      .poll(() => [
        got.match(/"started"|"inside"|"request"/g)?.length,
        child.out.match(/^(?!\d\d:).*(emojilog:|rror).*/m)?.[0],
      ])
      .toEqual([41, undefined]);
    expect(got + child.out).not.toContain('hunter2');
  });
});
