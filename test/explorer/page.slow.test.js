import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { entry, ndjsonOf, TS, upTo } from '../support/entries.js';
import { visit } from '../support/page.js';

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
  await shows('#row-0 > *').toBe('09:52:58.584\n✅info\norder 0 done user.id=0 \napi\n200\n10ms');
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
  await shows('#row-399999').toContain('m399999');
});

test('the box takes text or an expression, and says what is wrong with one', async (context) => {
  const { shows, type } = await visit(context, ['a.log'], SHOP);
  await type('Search', '"ORDER 12"');
  await shows('output').toBe('11 entries');
  await shows('#row-0 mark').toBe('order 12');
  await type('Search', 'boom 907');
  await shows('output').toBe('1 entry');
  await shows('.card').toContain('status');
  await type('Search', 'status:500');
  await shows('output').toBe('10 entries');
  await type('Search', 'status>=500 and user.id in (0, 1)');
  await shows('output').toBe('7 entries');
  await type('Search', 'status=>500');
  await shows('[role=alert]').toContain('at character 7 of "status▶=>500"');
  await shows('.mistake u').toBe('=>500');
  await type('Search', 'statsu=1');
  await shows('.notice').toContain('has a field "statsu"');
  await shows('.nothing').toBe('No entry matches.');
});

test('the box completes nested fields, and then their values', async (context) => {
  const { page, shows } = await visit(context, ['a.log'], SHOP);
  await page.getByLabel('Search', { exact: true }).fill('id');
  await shows('[role=option]').toBe('user.id=');
  await page.getByRole('option').click();
  await page.getByRole('option', { name: 'user.id=2' }).click();
  await shows('output').toBe('333 entries');
});

test('clicks keep and exclude values; the view is in the address, and is copied as a command', async (context) => {
  const { page, shows, copied } = await visit(context, ['a.log'], SHOP);
  await shows('[data-field=level] li').toBe('info⊘990\nerror⊘10');
  await page.locator('[data-field=ns]').getByText('db').click();
  await page.locator('[data-field="user.id"] .keep').click();
  await shows('[data-field="user.id"] li').toMatch(/^\d⊘167\n\d⊘167\n2⊘166$/);
  await page.locator('#row-0').click();
  await page.locator('.detail').getByLabel('Exclude status=200').click();
  await shows('output').toBe('10 entries');
  await page.reload();
  await shows('output').toBe('10 entries');
  expect(await copied('Copy command')).toBe(
    `emojilog --where ns=db --where 'not status=200' a.log`,
  );
  await page.goBack();
  await shows('output').toBe('500 entries');
  await page.locator('.chips button').click();
  await shows('output').toBe('1,000 entries');
});

test('dragging on the timeline narrows the time, as does a typed clock', async (context) => {
  const { shows, type, drag } = await visit(context, ['a.log'], SHOP);
  await shows('output').toBe('1,000 entries');
  await drag('entries', 0.25, 0.5);
  await shows('output').toMatch(/^2[45]\d entries/);
  await shows('#row-0').toMatch(/order 2[45]\d /);
  await type('Search', 'nothing');
  await shows('output').toBe('0 entries');
  await type('Since', '10:00');
  await type('Search', '');
  await shows('#row-0').toContain('10:00:00');
});

test('columns are added, sorted over the whole result, resized and removed', async (context) => {
  const { page, shows } = await visit(context, ['a.log'], SHOP);
  await page.locator('[data-field="user.id"]').hover();
  await page.getByLabel('Column user.id').click();
  await page.getByTitle('Sort by status').click();
  await shows('#row-9 > *').toMatch(/order 907 done.*\ndb\n500\n10ms\n1$/);
  const title = page.getByRole('columnheader').first();
  const { x, y, width } = await title.boundingBox();
  await page.mouse.move(x + width - 3, y + 5);
  await page.mouse.down();
  await page.mouse.move(x + width + 57, y + 5);
  await page.mouse.up();
  await expect.poll(async () => (await title.boundingBox()).width - width).toBeCloseTo(60, -1);
  await page.getByTitle('Sort by ns').hover();
  await page.getByLabel('Remove the column ns').click();
  await shows('#row-9 > *').toMatch(/ns=db \n500\n10ms\n1$/);
});

test('an entry shows its neighbours whatever the search, and has a link', async (context) => {
  const { page, shows, copied } = await visit(context, ['a.log'], SHOP, '#search=boom');
  await page.locator('#row-1').click();
  await shows('.around button').toMatch(/order 106 done.*\n.*order 107 done.*\n.*order 108 done/);
  expect(JSON.parse(await copied('Copy JSON'))).toMatchObject(shop(107));
  const link = page.url();
  await page.goto('about:blank');
  await page.goto(link);
  await shows('.detail dl').toContain('order 107');
});

test('the place in the list outlasts another tab, Back and a reload', async (context) => {
  const { page, shows, tab, type } = await visit(context, ['a.log'], SHOP);
  await page.locator('#row-3').hover();
  await page.mouse.wheel(0, 2200);
  await expect.poll(() => page.url()).toContain('row=100');
  await tab('patterns');
  await tab('entries');
  await shows('footer').toMatch(/^101–/);
  await type('Search', 'boom');
  await shows('footer').toMatch(/^1–10 of 10/);
  await page.goBack();
  await shows('footer').toMatch(/^101–/);
  await page.reload();
  await shows('footer').toMatch(/^101–/);
});

test('the page says that no time could be read, and that the command has stopped', async (context) => {
  const { page, shows, child, type } = await visit(context, ['a.log'], { 'a.log': 'one\ntwo\n' });
  await shows('.notice').toContain('no time could be read');
  await shows('#row-1').toContain('two');
  child.kill();
  await child.done;
  await type('Search', 'one');
  await shows('.notice').toBe('emojilog is no longer running. What was loaded stays here.');
  await page.locator('#row-1').hover();
  await page.mouse.wheel(0, 100);
  await shows('#row-1').toContain('two');
});

test('spans nest in the waterfall by their parent', async (context) => {
  const span = (msg, end, ms, parent) =>
    entry({ ts: TS + end, msg, data: { request_id: 'r', ms, span: msg, parent } });
  const log = ndjsonOf(
    span('c', 30, 10, 'b'),
    span('d', 90, 85, 'a'),
    span('b', 50, 40, 'a'),
    span('a', 100, 100),
  );
  const { page, shows } = await visit(context, ['a.log'], { 'a.log': log }, '#request=r');
  await shows('.what').toMatch(/a ns=app \n.* d .*\n.* b .*\n.* c ns=app $/);
  expect(
    await page.locator('.what').evaluateAll((all) => all.map(({ style }) => style.paddingLeft)),
  ).toEqual(['0ch', '2ch', '2ch', '4ch']);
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
  await shows('#row-0').toContain('db.log.gz | query');
  await page.locator('#row-1').click();
  await page.getByText('Show its request').click();
  await shows('button.step').toMatch(
    /api.log \| answered ns=app 100ms\n.*db.log.gz \| query 50ms$/,
  );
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
  await press('?');
  await shows('dialog[open]').toContain('the last or the first entry');
});

test('markup in every field stays text, in every view', async (context) => {
  const evil = (place) =>
    `<img class=evil src=x onerror=alert(1)></pre><script>alert(1)</script>${place}\x1b[2J\u202e`;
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
  const { page, shows, tab } = await visit(
    context,
    [name, 'b.log'],
    {
      [name]: ndjsonOf(...upTo(20).map(() => ({ ...record, data }))),
      'b.log': `2030-01-01 00:00:00 INFO ${evil('plain')} x=1\n`.repeat(20),
    },
    '#field=x&of=lines',
  );
  async function check(selector, place) {
    await shows(selector).toMatch(new RegExp(String.raw`${place}\\(e|u001b)\[2J\\u202e`));
    expect(await page.locator('.evil, body script, img').count()).toBe(0);
    expect(await page.locator('body').textContent()).not.toMatch(/[\x1b\u202e]/);
  }
  for (const place of ['ns', 'msg', 'key', 'value', 'title']) await check('#row-0', place);
  await check('.fields', 'x');
  await check('.fields', 'key');
  await page.getByLabel('Search', { exact: true }).fill('x=');
  await check('[role=option]', 'x');
  await page.getByLabel('Search', { exact: true }).fill('');
  await shows('h1').toContain(name);
  await page.locator('#row-0').click();
  for (const place of ['topic', 'frame', 'cause']) await check('.detail', place);
  await page.getByText('Show its request').click();
  await check('.waterfall', 'msg');
  await page.getByText('back').click();
  await tab('why');
  await check('.findings', '');
  await page.locator('[data-field=x]').hover();
  await page.evaluate(() => location.assign('#tab=charts&by=x'));
  await check('table', 'x');
  await check('.u-legend', 'x');
  for (const name of ['errors', 'patterns']) {
    await tab(name);
    await shows('.groups').toContain('<img');
    expect(await page.locator('.evil, img').count()).toBe(0);
  }
  await page.locator('tbody .keep').first().click();
  await shows('.chips').toContain('<img');
  expect(await page.locator('body').textContent()).not.toMatch(/[\x1b\u202e]/);
});
