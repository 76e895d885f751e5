import fs from 'node:fs';
import { expect, test } from 'vitest';
import { linesOf, MASK, parsed } from '../support/entries.js';
import { app, NODE, node, onTerminal, start } from '../support/process.js';

const using = (
  options,
  rest = "log.ignore('a'); log.ok('b', { password: 1, mail: 1 }); logger('db').ignore('c'); log.warn('d');",
  files = {},
) =>
  app(`import { setup } from 'emojilog/sink'; setup(${JSON.stringify(options)}); ${rest}`, files);
const messages = (text) =>
  parsed(text)
    .map(({ msg }) => msg)
    .join('');

test('JSON off a terminal and fancy on one, with secrets masked', async (context) => {
  expect(parsed((await node(using({ redact: ['mail'] }))).out)[1].data).toEqual({
    password: MASK,
    mail: MASK,
  });
  expect(parsed((await node(using({ secrets: false }))).out)[1].data.password).toBe(1);
  expect(
    (await onTerminal(context, `${NODE} app.mjs`, using({}), { NO_COLOR: '1' })).out,
  ).toContain(`✅ app b password='${MASK}' mail=1`);
});

test.each([
  [{}, {}, 'abcd'],
  [{ level: 'warn' }, {}, 'd'],
  [{ level: 'warn' }, { LOG_LEVEL: 'INFO' }, 'bd'],
  [{ filter: 'app' }, { LOG_FILTER: 'db' }, 'c'],
  [{}, { LOG_LEVEL: 'warn', LOG_FILTER: 'db=debug' }, 'cd'],
  [{ format: 'fancy' }, { LOG_FORMAT: 'json', LOG_LEVEL: '' }, 'abcd'],
])('%j with %j logs %s', async (options, env, expected) => {
  expect(messages((await node(using(options), ['app.mjs'], env)).out)).toBe(expected);
});

test('LOG_FILE takes the place of stdout', async () => {
  const dir = using({ file: 'other.log' });
  expect((await node(dir, ['app.mjs'], { LOG_FILE: 'logs/a.log' })).out).toBe('');
  expect(messages(fs.readFileSync(`${dir}/logs/a.log`, 'utf8'))).toBe('abcd');
});

test.each([
  [{ LOG_LEVEL: 'loud' }, /LOG_LEVEL: .*"loud".*trace, debug/],
  [{ LOG_FORMAT: 'xml' }, /LOG_FORMAT: .*"xml".*json, fancy/],
  [{ LOG_FILTER: 'a=[fetc]' }, /LOG_FILTER: .*"fetc".*ok, warn/],
  [{ LOG_FILE: 'app.mjs/x' }, /LOG_FILE: Cannot write/],
])('%j names the variable and the valid values', async (env, message) => {
  expect(await node(using({}), ['app.mjs'], env)).toMatchObject({
    code: 1,
    err: expect.stringMatching(message),
  });
});

test('a file of rules is read again on SIGHUP; a broken one keeps the old rules and says so', async () => {
  const dir = using(
    { filterFile: 'rules' },
    "const tell = () => console.log(log.enabled('ignore')); process.on('SIGHUP', tell); tell(); process.stdin.resume();",
    { rules: '*=info # usual\n' },
  );
  const child = start(process.execPath, ['app.mjs'], { cwd: dir });
  await expect.poll(() => child.out).toBe('false\n');
  for (const [i, rules] of ['*=info\r\napp=debug', '*=loud'].entries()) {
    fs.writeFileSync(`${dir}/rules`, rules);
    child.kill('SIGHUP');
    await expect.poll(() => linesOf(child.out)[i + 1]).toBe('true');
  }
  child.stdin.end();
  expect(await child.done).toMatchObject({
    code: 0,
    err: expect.stringMatching(/old filter rules stay: rules: .*"loud"/),
  });
});
