import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { parse } from 'emojilog/format/parse';
import { expect, onTestFinished, test } from 'vitest';
import { linesOf, parsed } from '../support/entries.js';
import { codeBlocks, PAGES } from '../support/markdown.js';
import { CLI, cli, folder, NODE, need, node, ROOT, shell, start } from '../support/process.js';
import { freePort, serve } from '../support/server.js';
import { incident } from '../support/shop.js';

const LOG = fs.readFileSync(`${ROOT}/test/fixtures/format-1.ndjson`, 'utf8');
/** What differs from run to run. */
const steady = (output) =>
  output.replace(/\d{4}-\d\d-\d\dT[\d:.]+Z|\d\d:\d\d:\d\d|\b1\d{12}\b/g, 'TIME');
const blocks = (language) =>
  codeBlocks().filter((block) => block.language === language && !block.tag);

test.each(blocks('js'))('the example at $place', async ({ code, output }) => {
  // The examples of network sinks take their addresses from these.
  const collector = await serve((request, response) =>
    request.resume().on('end', () => response.end('{}')),
  );
  const port = await freePort();
  const syslog = net.createServer((socket) => socket.resume()).listen(port, '127.0.0.1');
  onTestFinished(() => void syslog.close());
  const env = {
    OTEL_EXPORTER_OTLP_ENDPOINT: collector.url,
    SYSLOG_HOST: '127.0.0.1',
    SYSLOG_PORT: String(port),
  };
  const {
    code: status,
    out,
    err,
  } = await node(folder({ 'app.mjs': code, 'app.log': LOG }), ['app.mjs'], env);
  expect([status, err.match(/^emojilog: .*/m)]).toEqual([0, null]);
  expect(steady(out + err)).toBe(steady(output ?? ''));
});

const SHOP = incident();
/** DuckDB's own command is no npm package, so this gives its engine the last argument. */
const DUCKDB = `import { DuckDBInstance } from '@duckdb/node-api';
  const result = await (await (await DuckDBInstance.create()).connect()).runAndReadAll(process.argv.at(-1));
  console.log([result.columnNames(), ...result.getRows()].join('\\n'));`;

test.for(blocks('sh'))('the commands at $place', async ({ code, output }, context) => {
  if (/^emojilog (-F|--web) /m.test(code)) need(context, 'timeout');
  const map = '{"version":3,"sources":["a.ts"],"mappings":"AAAA"}';
  const dir = folder({
    'app.log': LOG,
    'db.log.gz': gzipSync(LOG),
    'shop.log': SHOP,
    'duckdb.mjs': DUCKDB,
    'dist/app.js.map': map,
    'app.mjs': blocks('js')[0].code,
  });
  fs.symlinkSync(CLI, `${dir}/emojilog`);
  // --follow and --web have no end of their own.
  const script = code.replace(
    /^(emojilog (?:-F|--web) .*?)( +#.*)?$/gm,
    'timeout 1 $1 || test $? = 124',
  );
  const {
    code: status,
    out,
    err,
  } = await shell(
    `set -e; PATH=$PWD:$PATH; duckdb() { ${NODE} duckdb.mjs "$@"; }\n${script}`,
    dir,
    { SHELL: 'bash', BROWSER: 'true' },
  );
  expect([status, err]).toEqual([0, '']);
  if (output) expect(steady(out)).toBe(steady(output));
});

test('the tutorial', async (context) => {
  need(context, 'curl');
  const port = await freePort();
  const [server, ...steps] = codeBlocks()
    .filter(({ tag }) => tag === 'tutorial')
    .map(({ code, output }) => ({ code: code.replaceAll('3000', port), output }));
  const cwd = folder({ 'server.mjs': server.code });
  const log = () => linesOf(fs.readFileSync(`${cwd}/app.log`, 'utf8'));
  const stdout = fs.openSync(`${cwd}/app.log`, 'w');
  start(process.execPath, ['server.mjs'], { cwd, stdio: ['ignore', stdout, 'inherit'] });
  fs.closeSync(stdout);
  await expect.poll(log).toHaveLength(1);
  for (const { code, output = '3.00' } of steps) {
    const { out } = await shell(code.replace('npx emojilog', `${NODE} ${CLI}`), cwd, {
      no_proxy: '*',
    });
    expect(steady(out)).toBe(steady(output));
    await expect.poll(log).toHaveLength(4);
  }
});

/** The anchors of a page's headings, as GitHub makes them. */
const anchorsOf = (file) =>
  [...fs.readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('every link leads to a file and a heading, and every flag is in the viewer’s page', async () => {
  for (const page of PAGES) {
    const links = fs
      .readFileSync(`${ROOT}/${page}`, 'utf8')
      .matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g);
    for (const [link, target, anchor] of links) {
      const file = target ? path.join(ROOT, path.dirname(page), target) : path.join(ROOT, page);
      expect(fs.existsSync(file), `${link} in ${page}`).toBe(true);
      if (anchor) expect(anchorsOf(file), `${link} in ${page}`).toContain(anchor);
    }
  }
  const documented = fs.readFileSync(`${ROOT}/docs/cli.md`, 'utf8').replaceAll('--no-', '--');
  const flags = (await cli(['--help'])).out.match(/--(?!no-)[a-z-]+/g);
  expect(flags.filter((flag) => !documented.includes(flag))).toEqual([]);
});

test('a log in wire format 1 opens whole', async () => {
  expect((await cli(['-f', 'json'], LOG)).out).toBe(LOG);
  expect(linesOf((await cli([], LOG)).out).filter((line) => /^\d\d:/.test(line))).toHaveLength(6);
  const entries = [];
  for await (const entry of parse().end(LOG)) entries.push(entry);
  expect(entries).toEqual(parsed(LOG));
});
