import fs from 'node:fs';
import logger from 'emojilog';
import { withContext } from 'emojilog/context';
import { JsonFormat } from 'emojilog/format';
import pino from 'emojilog/pino';
import realPino from 'pino';
import { describe, expect, test } from 'vitest';
import { MASKED, S } from '../secrets/cases.js';
import { MASK, parsed, upTo } from '../support/entries.js';
import { folder, NODE, node, shell } from '../support/process.js';

function open(options = {}) {
  const lines = [];
  return {
    lines,
    log: pino({ base: null, timestamp: false, ...options }, { write: (line) => lines.push(line) }),
  };
}

const program = (body, files) =>
  folder({ 'app.mjs': `import pino from 'emojilog/pino';\n${body}`, ...files });

describe('well-known secrets', () => {
  test.each([{}, { nestedKey: 'in' }])(
    'are masked in fields, bindings and mixins, with %j',
    (options) => {
      for (const value of MASKED) {
        const { log, lines } = open({ ...options, mixin: () => ({ mixed: value }) });
        log.child({ bound: value }).info({ value, other: new Map() });
        log.info({ value }, 'x');
        expect(lines.join()).toContain(MASK);
        expect(lines.join()).not.toContain(S);
      }
    },
  );

  test('and in messages, errors and what toJSON gives, while long numbers keep their digits', () => {
    const { log, lines } = open();
    log.info('token=%s %j', S, { password: S });
    log.error(new Error(`postgres://u:${S}@db/x`));
    log.info({ a: { toJSON: () => ({ password: S }) }, id: 2n ** 70n });
    expect(lines.join()).not.toContain(S);
    expect(lines[2]).toBe(`{"level":30,"a":{"password":"${MASK}"},"id":${2n ** 70n}}\n`);
  });

  test('unless secrets is false', () => {
    const { log, lines } = open({ secrets: false });
    log.info({ password: S });
    expect(lines).toEqual([`{"level":30,"password":"${S}"}\n`]);
  });
});

test('the context is on every line, and redacted like any field', () => {
  const { log, lines } = open({ redact: ['mail'] });
  withContext({ request_id: 'r', mail: 'a@b' }, () => log.child({ c: 1 }).info({ a: 1 }, 'x'));
  expect(lines).toEqual([
    '{"level":30,"c":1,"request_id":"r","mail":"[Redacted]","a":1,"msg":"x"}\n',
  ]);
});

test('a getter that logs spoils no line', async () => {
  const { out } = await node(
    program(
      "const log = pino({ base: null, timestamp: false }); log.info({ a: 1, get b() { log.warn('inner'); return 2; } }, 'outer');",
    ),
  );
  expect(parsed(out)).toEqual([
    { level: 30, a: 1, b: 2, msg: 'outer' },
    { level: 40, msg: 'inner' },
  ]);
});

test.each(['process.exit(1)', "throw new Error('x')"])(
  '%s loses nothing, at two destinations',
  async (end) => {
    const dir =
      program(`const [a, b] = [pino(), pino(pino.destination({ dest: 'logs/b.log', sync: false, minLength: 4096 }))];
    for (let i = 0; i < 20000; i++) { a.info({ i }); b.info({ i }); } ${end}`);
    const { out } = await shell(`${NODE} app.mjs | (sleep 0.3; cat)`, dir);
    for (const text of [out, fs.readFileSync(`${dir}/logs/b.log`, 'utf8')])
      expect(
        parsed(text)
          .map(({ i }) => i)
          .join(),
      ).toBe(upTo(20_000).join());
  },
);

test('the schema gives the line that pino would, from our own calls', () => {
  const [own, expected] = [[], []];
  const error = new TypeError('boom');
  logger.pipe(new JsonFormat({ schema: 'pino' })).on('data', (line) => own.push(String(line)));
  const real = realPino({ name: 'shop' }, { write: (line) => expected.push(line) });
  logger('shop').info('paid', { a: 1 });
  real.info({ a: 1 }, 'paid');
  logger('shop').error('failed', { a: 1 }, error);
  real.error({ a: 1, err: error }, 'failed');
  const steady = (lines) => lines.join('').replace(/"time":\d+/g, '');
  expect(steady(own)).toBe(steady(expected));
  logger('shop').money('sold', { level: 3 });
  expect(JSON.parse(own[2])).toMatchObject({ level: 30, topic: 'money', _level: 3 });
});

const FASTIFY = `import Fastify from 'fastify';
const app = Fastify({ loggerInstance: pino({ name: 'shop', redact: ['user.mail'] }) });
app.get('/', { logLevel: 'debug' }, (request) => { request.log.debug({ user: { mail: 'm' }, password: 'hunter2' }, 'in %s', 'here'); return 'hi'; });
app.get('/fail', () => { throw Object.assign(new Error('boom'), { stack: 'Error: boom' }); });
await app.inject('/'); await app.inject('/fail');`;
const EXPRESS = `import express from 'express'; import { pinoHttp } from 'pino-http'; import http from 'node:http';
const app = express().use(pinoHttp({ logger: pino({ name: 'shop' }), customProps: () => ({ tier: 1 }) }));
app.get('/', (req, res) => { req.log.info({ password: 'hunter2' }, 'inside'); res.send('hi'); });
const server = app.listen(0, '127.0.0.1', () => http.get({ host: '127.0.0.1', port: server.address().port, agent: false, headers: { host: 'shop' } }, (res) => res.resume().on('end', () => server.close())));`;

test.each([
  ['Fastify', FASTIFY],
  ['Express', EXPRESS],
])(
  'a %s service with one changed line writes pino’s lines, but for its secrets',
  async (_name, body) => {
    const run = async (module) =>
      (await node(folder({ 'app.mjs': `import pino from '${module}';\n${body}` }))).out.replace(
        /"(time|pid|responseTime|remotePort)":[\d.]+/g,
        '',
      );
    const [before, after] = await Promise.all([run('pino'), run('emojilog/pino')]);
    expect(before).toContain('hunter2');
    expect(after).toBe(before.replace('hunter2', MASK));
  },
);
