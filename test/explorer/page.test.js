import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { launch } from '../support/browser.js';
import { entry, ndjsonOf, TS, upTo } from '../support/entries.js';
import { explore } from '../support/explorer.js';
import { need } from '../support/process.js';

let browser;
afterAll(() => browser?.close());

/** Opens the page. The test fails if that logs an error or asks for anything elsewhere. */
async function visit(context, args, files, hash = '') {
  browser ??= await launch(need(context, 'chromium'));
  const explorer = await explore(args, files);
  const page = await browser.newPage({
    viewport: { width: 1400, height: 700 },
    timezoneId: 'Europe/Berlin',
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const wrong = [];
  page.on('pageerror', (error) => wrong.push(error.message));
  page.on(
    'console',
    (message) => message.text().includes('status of 400') || wrong.push(message.text()),
  );
  page.on(
    'request',
    (request) => request.url().startsWith(explorer.address) || wrong.push(request.url()),
  );
  onTestFinished(async () => {
    await page.close();
    expect(wrong).toEqual([]);
  });
  await page.goto(explorer.address + hash);
  const shows = (selector) =>
    expect.poll(async () => (await page.locator(selector).allTextContents()).join('\n'));
  const type = async (label, text) => {
    await page.getByLabel(label, { exact: true }).fill(text);
    await page.keyboard.press('Enter');
  };
  return { ...explorer, page, shows, type };
}

const shop = (i) =>
  entry({
    ts: TS + i * 1000,
    ns: i % 2 ? 'db' : 'api',
    topic: i % 100 === 7 ? 'error' : 'ok',
    msg: `order ${i} done`,
    data: { status: i % 100 === 7 ? 500 : 200, ms: 10, user: { id: i % 3 } },
    stack: i % 100 === 7 ? 'Error: boom\n    at f (a.js:1:1)' : undefined,
  });
const SHOP = { 'a.log': ndjsonOf(...upTo(1000).map(shop)) };

test('the list shows what is in sight, and an entry opens to its fields, stack and raw line', async (context) => {
  const { page, shows } = await visit(context, ['a.log'], SHOP);
  await shows('#row-0').toBe('09:52:58 ✅ api order 0 done status=200 10ms user={ id: 0 }');
  await shows('output').toBe('1,000 entries');
  expect(await page.locator('.row').count()).toBeLessThan(40);
  await page.locator('#row-7').click();
  await shows('.detail dl').toContain('user.id1');
  await shows('.detail pre').toBe(`Error: boom\n    at f (a.js:1:1)\n${JSON.stringify(shop(7))}`);
  await page.locator('.list').evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await shows('#row-999').toContain('order 999');
});

test('a list that is taller than a browser allows reaches its end, and the wheel still moves by rows', async (context) => {
  const { page, shows } = await visit(context, ['a.log'], {
    'a.log': upTo(400_000)
      .map((i) => `{"msg":"m${i}"}\n`)
      .join(''),
  });
  await shows('output').toBe('400,000 entries');
  await page.locator('#row-3').hover();
  await page.mouse.wheel(0, 220);
  await shows('footer').toMatch(/^11–/);
  await page.locator('.list').evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await shows('#row-399999').toBe('m399999');
});

test('the box takes text or an expression, and says what is wrong with one', async (context) => {
  const { shows, type } = await visit(context, ['a.log'], SHOP);
  await type('Search', 'ORDER 12');
  await shows('output').toBe('11 entries');
  await type('Search', 'status>=500 and user.id in (0, 1)');
  await shows('output').toBe('7 entries');
  await type('Search', 'status=>500');
  await shows('[role=alert]').toContain('at character 7 of "status▶=>500"');
  await type('Search', 'statsu=1');
  await shows('.notice').toContain('has a field "statsu"');
  await shows('.nothing').toBe('No entry matches.');
});

test('clicks keep and exclude values; the view is in the address, and is copied as a command', async (context) => {
  const { page, shows, type } = await visit(context, ['a.log'], SHOP);
  await shows('[aria-label=Levels] li').toBe('error⊘10\ninfo⊘990');
  await page.getByLabel('Namespaces').getByText('db').click();
  await type('Field to count', 'user.id');
  await shows('[aria-label=Values] li').toBe('1⊘167\n0⊘167\n2⊘166');
  await page.locator('#row-0').click();
  await page.locator('.detail').getByLabel('Exclude status=200').click();
  await shows('output').toBe('10 entries');
  await page.reload();
  await shows('output').toBe('10 entries');
  await page.getByText('Copy command').click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe(`emojilog --where 'ns="db"' --where 'not status=200' a.log`);
  await page.goBack();
  await shows('output').toBe('500 entries');
  await page.locator('.chips button').click();
  await shows('output').toBe('1,000 entries');
});

test('dragging on the timeline narrows the time, as does a typed clock', async (context) => {
  const { page, shows, type } = await visit(context, ['a.log'], SHOP);
  await shows('output').toBe('1,000 entries');
  const { x, y, width } = await page.locator('.u-over').boundingBox();
  await page.mouse.move(x + width * 0.25, y + 20);
  await page.mouse.down();
  await page.mouse.move(x + width * 0.5, y + 20, { steps: 4 });
  await page.mouse.up();
  await shows('output').toMatch(/^2[45]\d entries/);
  await shows('#row-0').toMatch(/order 2[45]\d /);
  await type('Since', '10:00');
  await shows('#row-0').toContain('10:00:00');
});

test('errors, messages and timings are grouped, and a group leads to its entries', async (context) => {
  const { page, shows } = await visit(context, ['a.log'], SHOP, '#tab=errors');
  await shows('tbody tr').toBe('10order # done⊘Error: boom at f (a.js:1:1)');
  await page.getByRole('button', { name: 'timings' }).click();
  await shows('tbody td').toMatch(/^1,000\n10ms\n10ms\n10ms\n10ms\norder # done/);
  await page.getByRole('button', { name: 'messages' }).click();
  await page.locator('tbody .keep').click();
  await shows('#row-1').toContain('order 1 done');
});

test('a request’s waterfall has its entries from all files, with their durations as bars', async (context) => {
  const { page, shows } = await visit(context, ['api.log', 'db.log.gz'], {
    'api.log': ndjsonOf(
      entry({ ts: TS + 100, msg: 'answered', data: { request_id: 'r"1', ms: 100 } }),
      entry({ ts: TS + 200, data: { request_id: 'r2' } }),
    ),
    'db.log.gz': gzipSync(
      ndjsonOf({ level: 30, time: TS + 75, msg: 'query', trace_id: 'r"1', duration: 50 }),
    ),
  });
  await shows('#row-0').toMatch(/^db.log.gz \| .* query/);
  await page.locator('#row-1').click();
  await page.getByText('Show its request').click();
  await shows('button.step').toMatch(/^api.log +\| .*answered100ms\ndb.log.gz \| .*query50ms$/);
  expect(
    await page
      .locator('.lane i')
      .evaluateAll((bars) => bars.map(({ style }) => [style.left, style.width])),
  ).toEqual([
    ['0%', '100%'],
    ['25%', '50%'],
  ]);
});

test.for(['a pipe', '--follow'])(
  '%s appends, and scrolling up pauses that',
  async (input, context) => {
    const { page, shows, child, cwd } = await visit(
      context,
      input === '--follow' ? ['-F', 'a.log'] : [],
      { 'a.log': '' },
    );
    const log = (from) => {
      const text = ndjsonOf(...upTo(100).map((i) => shop(from + i)));
      if (input === '--follow') fs.appendFileSync(`${cwd}/a.log`, text);
      else child.stdin.write(text);
    };
    await shows('.nothing').toContain('no entries yet');
    log(0);
    await shows('#row-99').toContain('order 99');
    await page.locator('#row-95').hover();
    await page.mouse.wheel(0, -500);
    await shows('footer').toContain('Paused');
    log(100);
    await shows('output').toBe('200 entries');
    await shows('#row-70').toContain('order 70');
    await page.getByText('Paused').click();
    log(200);
    await shows('#row-299').toContain('order 299');
  },
);

test('it works by keyboard', async (context) => {
  const { page, shows } = await visit(context, ['a.log'], SHOP);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key, { delay: 30 });
  };
  await shows('output').toBe('1,000 entries');
  await press('/', ...'boom', 'Enter');
  await shows('output').toBe('10 entries');
  await press('Escape', 'j', 'ArrowDown', 'Enter');
  await shows('.detail dl').toContain('order 107');
  await press('End');
  await shows('.detail dl').toContain('order 907');
  await press('Escape', '2');
  await shows('tbody tr').toContain('Error: boom');
  expect(await page.locator('.detail').count()).toBe(0);
});

test('markup in every field stays text, in every view', async (context) => {
  const evil = (place) =>
    `<img class=evil src=x onerror=alert(1)></pre><script>alert(1)</script>${place}\x1b[31m\u202e`;
  const name = '<b class=evil>.log';
  const record = {
    ts: TS,
    ns: evil('ns'),
    topic: evil('topic'),
    level: 'error',
    msg: evil('msg'),
    stack: `${evil('title')}\n at ${evil('frame')}`,
    cause: evil('cause'),
  };
  const data = {
    [evil('key')]: [evil('value')],
    x: evil('x'),
    request_id: evil('id'),
    [`ms_${evil('ms')}`]: 1,
  };
  const { page, shows } = await visit(
    context,
    [name, 'b.log'],
    { [name]: ndjsonOf({ ...record, data }), 'b.log': `2030-01-01 00:00:00 ${evil('plain')}` },
    '#field=x',
  );
  async function check(selector, place) {
    await shows(selector).toContain(`</script>${place}\\e[31m\\u202e`);
    expect(await page.locator('.evil, body script, img').count()).toBe(0);
    expect(await page.locator('body').textContent()).not.toMatch(/[\x1b\u202e]/);
  }
  for (const place of ['ns', 'topic', 'msg', 'key', 'value', 'title', 'cause'])
    await check('#row-0', place);
  await check('.counts', 'x');
  await shows('h1').toContain(name);
  await page.locator('#row-0').click();
  await check('.detail', 'frame');
  await page.getByText('Show its request').click();
  await check('.waterfall', 'msg');
  await page.getByText('back').click();
  for (const [tab, place] of [
    ['errors', 'title'],
    ['timings', 'ms'],
    ['messages', 'msg'],
  ]) {
    await page.getByRole('button', { name: tab }).click();
    await check('table', place);
  }
  await page.locator('tbody .keep').first().click();
  await shows('.chips').toContain('<img');
  expect(await page.locator('body').textContent()).not.toMatch(/[\x1b\u202e]/);
});
