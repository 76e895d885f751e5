import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { parsed } from '../support/entries.js';
import { codeBlocks } from '../support/markdown.js';
import { NODE, node, ROOT } from '../support/process.js';

const manifest = JSON.parse(fs.readFileSync(`${ROOT}/package.json`));
const TSC = `${NODE} ${ROOT}/node_modules/typescript/bin/tsc --strict --types node --target es2023 --lib esnext,dom`;
const QUIET = '--no-audit --no-fund --prefer-offline --loglevel=error';
// Outside the repository, where nothing can be found but what was installed.
const scratch = fs.mkdtempSync(`${os.tmpdir()}/emojilog-install-`);
const tarball = `${scratch}/emojilog-${manifest.version}.tgz`;
const home = `${scratch}/packed`;

// npm hands its own settings, such as --prefix, on to the scripts that it runs.
for (const name of Object.keys(process.env))
  if (/^npm_(config_(global_|local_)?prefix|package|lifecycle)/i.test(name))
    delete process.env[name];

function succeed(line, cwd) {
  const { status, stdout, stderr } = spawnSync('bash', ['-c', `set -o pipefail; ${line}`], {
    cwd,
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`${line}\n${stdout}${stderr}`);
  return stdout;
}

function project(dir, packages) {
  fs.mkdirSync(dir);
  fs.writeFileSync(`${dir}/package.json`, '{}');
  succeed(`npm install ${QUIET} ${packages}`, dir);
}

const BODY = `logger.pipe(redact('password')).pipe(new JsonFormat()).pipe(process.stdout);
  logger('app').launch('my service', { port: 433 }); logger('app').input({ password: 'p' });`;
const ESM = `import logger from 'emojilog'; import { JsonFormat } from 'emojilog/format'; import { redact } from 'emojilog/transform'; ${BODY}`;
const CJS = `const logger = require('emojilog'); const JsonFormat = require('emojilog/format/json'); const { redact } = require('emojilog/transform'); ${BODY}`;
const SHOWN = /^\d\d:\d\d:\d\d 🚀 app my service port=433\n.* app password='·····'\n$/;
const viewed = (file, dir) =>
  succeed(`${NODE} ${file} > logs.ndjson && cat logs.ndjson | node_modules/.bin/emojilog`, dir);

const SERVER = `import http from 'node:http';
  import logger from 'emojilog'; import { JsonFormat } from 'emojilog/format';
  import { requestLogger } from 'emojilog/http'; import { redact } from 'emojilog/transform';
  logger.pipe(redact.secrets()).pipe(new JsonFormat()).pipe(process.stdout);
  const logRequest = requestLogger(logger('http'));
  const server = http.createServer((request, response) => logRequest(request, response, () => response.end()));
  server.listen(0, '127.0.0.1', async () => {
    for (let id = 0; id < 300; id++) await fetch('http://127.0.0.1:' + server.address().port + '/users/' + id + '?token=hunter2');
    server.close();
  });`;
const SCRIPT =
  "require('emojilog/read').ask('logs.ndjson', { by: 'route' }).then(({ rows }) => console.log(JSON.stringify(rows)))";

function checkServerAndScript(dir) {
  fs.writeFileSync(`${dir}/server.mjs`, SERVER);
  fs.writeFileSync(`${dir}/ask.cjs`, SCRIPT);
  const shown = viewed('server.mjs', dir);
  expect(shown).toContain('/users/299?token=');
  expect(shown).not.toContain('hunter2');
  // Without the flag, require() takes the ES module; with it, the CommonJS build.
  for (const flag of ['', '--no-experimental-require-module'])
    expect(JSON.parse(succeed(`${NODE} ${flag} ask.cjs`, dir))).toEqual([
      { route: '/users/:id', count: 300 },
    ]);
}

beforeAll(async () => {
  // A copy of the working tree as a repository, since packing builds, and other tests use dist/.
  const files = execFileSync('git', ['ls-files', '-coz', '--exclude-standard'], {
    cwd: ROOT,
    encoding: 'utf8',
  }).split('\0');
  for (const file of files)
    if (file && fs.existsSync(`${ROOT}/${file}`))
      fs.cpSync(`${ROOT}/${file}`, `${scratch}/source/${file}`);
  succeed(
    'git init -q && git add . && git -c user.name=test -c user.email=test@example.com commit -qm test',
    `${scratch}/source`,
  );
  succeed(`npm pack ${QUIET} --pack-destination ${scratch}`, `${scratch}/source`);
  project(home, `${tarball} @types/node@${manifest.devDependencies['@types/node']} fastify@5`);
}, 400_000);
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

test.each([
  ['a.mjs', ESM],
  ['a.cjs', CJS],
])('%s logs, and the command shows it', async (file, source) => {
  fs.writeFileSync(`${home}/${file}`, source);
  expect(viewed(file, home)).toMatch(SHOWN);
});

test('a server’s redacted log is shown, and a script asks it a question', () => {
  checkServerAndScript(home);
});

test.each(['mts', 'cts'])(
  'a .%s program compiles and runs; real data needs no cast, and a typo is an error',
  async (ending) => {
    fs.writeFileSync(
      `${home}/typed.${ending}`,
      `${ESM}
    import { logger as named } from 'emojilog';
    export const later = () => named('app').child({ id: 1 }).info('x');
    import type { Entry, Logger } from 'emojilog';
    import FancyFormat, { type FancyOptions } from 'emojilog/format/fancy';
    import { levels } from 'emojilog/levels';
    import { ask, read } from 'emojilog/read';
    import { file, tee } from 'emojilog/sink';
    import { map } from 'emojilog/transform';
    import Fastify from 'fastify';
    import { pipeline } from 'node:stream/promises';
    interface User { id: number }
    export function unused(log: Logger, user: User, options: FancyOptions) {
      try { log.with(user).ok('x', user); log.ok(new (class { a = 1 })()); log.ok\`\${1}\${2}\${3}\`; } catch (error) { log.error('x', error); log.error(error); }
      // @ts-expect-error
      log.lunch('x');
      // @ts-expect-error
      log.enabled('lunch');
      ask('a.log', { by: ['route'], top: 3 }).then(({ rows, notices }) => [rows[0]?.count, notices[0]?.code]);
      // @ts-expect-error
      read('a.log', { by: 'route' });
      const format: FancyFormat = new FancyFormat(options);
      pipeline(map((entry: Entry) => ({ ...entry, msg: entry.data.name })), format, file('a'));
      logger.pipe(tee({ a: { format: new JsonFormat(), to: process.stderr } }));
      Fastify({ loggerInstance: levels(log) }).get('/', (request) => request.log.info({ a: 1 }, 'x'));
    }`,
    );
    succeed(`${TSC} --module nodenext typed.${ending}`, home);
    expect(viewed(`typed.${ending.replace('t', 'j')}`, home)).toMatch(SHOWN);
  },
);

test('the declarations hold under exactOptionalPropertyTypes, with skipLibCheck off', () => {
  const names = Object.keys(manifest.exports).filter((name) => !/package\.json/.test(name));
  const source = names
    .map((name, i) => `import * as m${i} from 'emojilog${name.slice(1)}'; export { m${i} };`)
    .join('\n');
  for (const ending of ['mts', 'cts']) fs.writeFileSync(`${home}/exact.${ending}`, source);
  expect(
    succeed(
      `${TSC} --exactOptionalPropertyTypes --skipLibCheck false --module nodenext --noEmit exact.mts exact.cts`,
      home,
    ),
  ).toBe('');
});

const INSTALL = {
  npm: `npm install ${QUIET}`,
  pnpm: 'npx --yes pnpm@10.34.10 install --no-frozen-lockfile --reporter=append-only',
  yarn: `${NODE} ${ROOT}/test/node_modules/yarn/bin/yarn.js install --silent --ignore-engines --registry "$(npm config get registry)"`,
};

test.each(Object.keys(INSTALL))(
  'with %s, the stand-in as the docs give it serves Fastify, named imports and types',
  { timeout: 300_000 },
  async (manager) => {
    const dir = `${scratch}/stand-in-${manager}`;
    const blockOf = (tag) => codeBlocks().find((block) => block.tag === tag).code;
    const settings = JSON.parse(blockOf(`stand-in-${manager}`));
    const dependencies = { emojilog: `file:${tarball}`, fastify: '5', '@types/node': '20' };
    fs.mkdirSync(dir);
    fs.writeFileSync(`${dir}/package.json`, JSON.stringify({ dependencies }));
    succeed(`${INSTALL[manager]} && ${blockOf('stand-in')}`, dir);
    Object.assign(settings.dependencies, dependencies);
    fs.writeFileSync(`${dir}/package.json`, JSON.stringify(settings));
    succeed(INSTALL[manager], dir);
    const source = `import Fastify from 'fastify'; import { pino, stdSerializers } from 'pino';
      await Fastify({ logger: true }).inject('/?token=abc');
      pino({ serializers: stdSerializers }).info({ password: 'p' });`;
    fs.writeFileSync(`${dir}/app.mjs`, source);
    const lines = parsed((await node(dir)).out);
    expect([lines[0].req.url, lines.at(-1).password]).toEqual(['/?token=·····', '·····']);
    fs.writeFileSync(
      `${dir}/app.mts`,
      `${source} import type { SerializedError, TransportMultiOptions, LevelWithSilentOrString, Logger } from 'pino';
      export type Used = [SerializedError, TransportMultiOptions, LevelWithSilentOrString, Logger];`,
    );
    succeed(`${TSC} --skipLibCheck false --module nodenext --noEmit app.mts`, dir);
  },
);

test('the TypeScript in the docs compiles', async () => {
  const blocks = codeBlocks().filter(({ language }) => language === 'ts');
  expect(blocks).not.toEqual([]);
  for (const { code } of blocks) {
    fs.writeFileSync(`${home}/doc.mts`, code);
    succeed(`${TSC} --module nodenext --noEmit doc.mts`, home);
  }
});

test('every entry point gives import and require() the same, and exports only this', async () => {
  const names = Object.keys(manifest.exports).filter((name) => !/package\.json/.test(name));
  fs.writeFileSync(
    `${home}/all.cjs`,
    `(async () => { const all = {}; for (const name of ${JSON.stringify(names)}) {
      const [imported, required] = [await import('emojilog' + name.slice(1)), require('emojilog' + name.slice(1))];
      require('node:assert').deepStrictEqual(imported.default ?? Object.entries(imported), imported.default ? required : Object.entries(required));
      all[name] = Object.keys(imported).join(' ');
    } console.log(JSON.stringify(all)); })();`,
  );
  const { out, err } = await node(home, ['all.cjs']);
  expect(err).toBe('');
  // Whatever is listed here has to keep working.
  expect(parsed(out)[0]).toEqual({
    '.': 'default logger',
    './browser': 'consoleOutput filterFromStorage',
    './context': 'addContext addTraceIds getContext setGlobalData withContext',
    './fetch': 'honoLogger withRequestLog',
    './format':
      'BasicFormat ConsoleFormat FancyFormat JsonFormat ParseTransform PatternFormat StringifyTransform',
    './format/basic': 'default',
    './format/console': 'default',
    './format/fancy': 'default',
    './format/json': 'default',
    './format/parse': 'default parse',
    './format/pattern': 'default',
    './format/status': 'statusLine',
    './http': 'koaLogger receiver requestErrors requestLogger',
    './pino':
      'default destination levels multistream pino stdSerializers stdTimeFunctions symbols transport version',
    './span': 'annotate span',
    './read': 'ask read',
    './levels': 'levels logUncaught routeConsole',
    './metrics': 'metrics',
    './nest': 'nestLogger',
    './sink': 'batch file memory otlp setup syslog tee',
    './sink/browser': 'beacon',
    './testing': 'capture',
    './topics': 'levelTopics severity toLevel topics',
    './transform': 'backlog chain filter map match redact sample tap throttle',
  });
});

test('no file of the library imports another package or a node: module', () => {
  const files = fs
    .readdirSync(`${ROOT}/dist`, { recursive: true })
    .filter((name) => /^(?!cli|cjs|explorer|runner).*\.js$/.test(name));
  const imported = files.flatMap((name) => [
    ...fs.readFileSync(`${ROOT}/dist/${name}`, 'utf8').matchAll(/^(?:import|export) .*"(.*?)";$/gm),
  ]);
  expect(imported.length).toBeGreaterThan(20);
  expect(imported.map(([, specifier]) => specifier).filter((one) => !/^[.#]/.test(one))).toEqual(
    [],
  );
});

test.each(
  [`publint run --strict ${tarball}`, `attw ${tarball}`].map((line) => [line.split(' ')[0], line]),
)('%s is clean', async (_name, line) => {
  expect(succeed(`${ROOT}/test/node_modules/.bin/${line}`, scratch)).toMatch(
    /All good|No problems found/,
  );
});

test('npm install git+file:// works', { timeout: 400_000 }, async () => {
  const dir = `${scratch}/from-git`;
  project(dir, `git+file://${scratch}/source`);
  fs.writeFileSync(`${dir}/a.mjs`, ESM);
  expect(viewed('a.mjs', dir)).toMatch(SHOWN);
  checkServerAndScript(dir);
});
