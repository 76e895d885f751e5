import { gzipSync } from 'node:zlib';
import { receiver } from 'emojilog/http';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { launch } from '../support/browser.js';
import { collect, MASK } from '../support/entries.js';
import { codeBlocks } from '../support/markdown.js';
import { need, ROOT } from '../support/process.js';
import { serve } from '../support/server.js';

/** With no polyfill settings at all. */
const bundle = (contents) =>
  buildSync({
    stdin: { contents, resolveDir: `${ROOT}/test` },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles[0].text;

const SMALL =
  "import logger from 'emojilog'; import { consoleOutput } from 'emojilog/browser'; logger.pipe(consoleOutput()); logger('app').launch('hi', { a: 1 });";

async function visit(context, source, onPost) {
  const executablePath = need(context, 'chromium');
  const script = bundle(source);
  const { url } = await serve((request, response) => {
    if (request.method === 'POST') return onPost(request, response);
    // The strictest policy under which a script runs: no eval, no new Function.
    response.setHeader('content-security-policy', "default-src 'self'");
    if (request.url === '/app.js')
      return response.setHeader('content-type', 'text/javascript').end(script);
    response
      .setHeader('content-type', 'text/html')
      .end(request.url === '/' ? '<script type="module" src="/app.js"></script>' : '');
  });
  const browser = await launch(executablePath);
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const printed = [];
  page
    .on('console', (message) => printed.push(message))
    .on('pageerror', (error) => printed.push({ text: () => error.stack }));
  await page.goto(url);
  return { page, url, printed, texts: () => printed.map((message) => message.text()) };
}

test('the core with the console output is at most 10 kB gzipped', () => {
  expect(gzipSync(bundle(SMALL), { level: 9 }).length).toBeLessThanOrEqual(10_000);
});

test('it prints live objects, and takes filter rules from localStorage', async (context) => {
  const source = `import { filterFromStorage } from 'emojilog/browser'; filterFromStorage(); ${SMALL} logger('db').ok('db');`;
  const { page, printed, texts } = await visit(context, source);
  await expect
    .poll(texts)
    .toEqual([expect.stringMatching(/^\d\d:\d\d:\d\d 🚀 app hi/), expect.stringContaining('db')]);
  expect(await printed[0].args()[2].jsonValue()).toEqual({ a: 1 });
  await page.evaluate(() => localStorage.setItem('emojilog', 'db'));
  printed.length = 0;
  await page.reload();
  await expect.poll(texts).toEqual([expect.stringContaining('✅ db')]);
});

test('transforms and formats run on readable-stream', async (context) => {
  const source = `import logger from 'emojilog'; import * as t from 'emojilog/transform'; import * as f from 'emojilog/format';
    const head = logger.pipe(t.chain(t.redact.secrets(), t.throttle()));
    for (const format of [new f.JsonFormat(), new f.FancyFormat({ ts: false }), new f.PatternFormat('{msg|<3}|')]) head.pipe(format).on('data', (chunk) => console.log(String(chunk).trim()));
    head.pipe(new f.ConsoleFormat({ ts: false, data: false }));
    logger('app').ok('é', { pin: 1, long: 'é'.repeat(100) }); await logger.flush(); console.log('flushed');`;
  const { texts } = await visit(context, source);
  const long = 'é'.repeat(100);
  await expect
    .poll(texts)
    .toEqual([
      expect.stringContaining(`"msg":"é","data":{"pin":"${MASK}","long":"${long}"}}`),
      `✅ app é pin='${MASK}' long='${long}'`,
      'é  |',
      '✅ app é',
      'flushed',
    ]);
});

test('batches reach the receiver through an outage, and the rest goes by beacon as the page is left', async (context) => {
  const entries = collect();
  const receive = receiver();
  const modes = [];
  const source = `import logger from 'emojilog'; import { beacon } from 'emojilog/sink/browser';
    logger.pipe(beacon('/logs', { size: 2, interval: '1h', backoff: 10 })); const log = logger('shop');
    log.ok('a'); log.error('b', new Error('x')); await logger.flush(); log.ok('c');
    addEventListener('pagehide', () => log.ok('d')); console.log('ready');`;
  const { page, url, texts } = await visit(context, source, (request, response) =>
    modes.push(request.headers['sec-fetch-mode']) === 1
      ? response.writeHead(503).end()
      : receive(request, response),
  );
  const messages = () => entries.map(({ ns, msg }) => `${ns} ${msg}`).sort();
  await expect.poll(texts).toContain('ready');
  expect(messages()).toEqual(['client shop a', 'client shop b']);
  await page.goto(`${url}/elsewhere`);
  await expect.poll(messages).toEqual([...'abcd'].map((msg) => `client shop ${msg}`));
  // Unlike fetch, sendBeacon uses the mode no-cors.
  expect([modes[1], modes.at(-1)]).toEqual(['cors', 'no-cors']);
});

test.for(codeBlocks().filter(({ tag }) => tag === 'browser'))(
  'the example at $place',
  async ({ code }, context) => {
    const entries = collect();
    const { texts } = await visit(context, `${code}; await logger.flush();`, receiver());
    await expect
      .poll(() => [...texts(), ...entries.map(({ msg }) => msg)])
      .toEqual([expect.stringContaining('page opened')]);
  },
);

test.for(['{ size: 10 }', "{ maxSize: '100kB' }"])(
  'a server that answers with a body gets every entry: %s',
  async (options, context) => {
    let count = 0;
    const source = `import logger from 'emojilog'; import { beacon } from 'emojilog/sink/browser';
    logger.pipe(beacon('/logs', ${options})); for (let i = 0; i < 400; i++) logger('shop').ok('x'.repeat(400));`;
    await visit(context, source, async (request, response) => {
      count +=
        Buffer.concat(await request.toArray())
          .toString()
          .split('\n').length - 1;
      response.writeHead(200, { 'cache-control': 'no-store' }).end('thanks');
    });
    await expect.poll(() => count).toBe(400);
  },
);

test('an error event is logged as the error inside it', async (context) => {
  const source = `import logger from 'emojilog'; logger.pipe({ write: ({ stack }) => console.log('got ' + stack.split('\\n')[0]) });
    for (const type of ['error', 'unhandledrejection']) addEventListener(type, (event) => logger('app').error('uncaught', event));
    Promise.reject(new RangeError('b')); throw new TypeError('a');`;
  const { texts } = await visit(context, source);
  await expect
    .poll(() =>
      texts()
        .filter((text) => text.startsWith('got'))
        .sort(),
    )
    .toEqual(['got RangeError: b', 'got TypeError: a']);
});

test('emojilog/pino gives pino’s browser API, in at most 10 kB gzipped', async (context) => {
  const source = (module) => `import pino from '${module}';
    const send = (level, { messages, bindings }) => console.log(JSON.stringify([level, messages, bindings]));
    const write = (entry) => console.log(JSON.stringify(entry));
    const log = pino({ timestamp: false, browser: { asObject: true, write, transmit: { level: 'warn', send } } });
    log.debug('off');
    log.child({ cart: 7 }).warn({ euros: 12 }, 'paid %s', 'late');`;
  expect(gzipSync(bundle(source('emojilog/pino'))).length).toBeLessThanOrEqual(10_000);
  expect(bundle("require('emojilog/pino')()").length).toBeLessThan(70_000);
  const theirs = (await visit(context, source('pino'))).texts();
  expect(theirs).toHaveLength(2);
  expect((await visit(context, source('emojilog/pino'))).texts()).toEqual(theirs);
});
