import axe from 'axe-core';
import { expect, test } from 'vitest';
import { entry, ndjsonOf, TS, upTo } from '../support/entries.js';
import { visit } from '../support/page.js';
import { incident } from '../support/shop.js';

const SHOP = { 'a.log': incident() };

test('the timeline keeps its range under a search, and tells its values on hover', async (context) => {
  const { page, shows } = await visit(context, ['a.log'], SHOP, '#search=req.id<100');
  await shows('output').toBe('100 entries');
  await expect
    .poll(async () => {
      await page.mouse.move(0, 0);
      await page.locator('.entries-lane .u-over').hover();
      return page.locator('.entries-lane .reading').textContent();
    })
    .toMatch(/^2017-02-09 10:4\d:\d\d: 0 of 60 entries$/);
});

test.for([
  ['a few errors among many entries', 3],
  ['many errors', 900],
])('the bar of %s fills the height of their own lane', async ([, failures], context) => {
  const log = ndjsonOf(
    ...upTo(failures).map(() => entry({ topic: 'error', ts: TS + 5000 })),
    ...upTo(10_000).map((i) => entry({ ts: TS + (i % 10) * 1000 })),
  );
  const { page } = await visit(context, ['a.log'], { 'a.log': log });
  const redShareOfHeight = (lane) => {
    const canvas = lane.querySelector('canvas');
    // Chromium warns in the console if one canvas is read again and again.
    const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
    copy.drawImage(canvas, 0, 0);
    const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
    const rows = new Set();
    for (let at = 0; at < data.length; at += 4)
      if (data[at] > data[at + 1] + 60) rows.add(Math.floor(at / 4 / canvas.width));
    return rows.size / devicePixelRatio / lane.querySelector('.u-over').clientHeight;
  };
  await page.locator('.errors-lane canvas').waitFor();
  await expect
    .poll(() => page.locator('.errors-lane').evaluate(redShareOfHeight))
    .toBeGreaterThan(0.95);
});

test('a chart has a legend and a table, and a row leads to its entries', async (context) => {
  const { page, shows, copied } = await visit(context, ['a.log'], SHOP, '#tab=charts');
  await shows('.u-legend').toMatch(/p95\(responseTime\).*\/products/);
  await page.getByLabel('Interval').selectOption('none');
  await shows('tbody tr:first-child td').toMatch(/^\/products\n\d+ms\n1,621\n$/);
  expect(await copied('Copy command')).toBe(
    `emojilog --by route --measure 'p95(responseTime),count' --top 200 a.log`,
  );
  await page.locator('tbody .keep').first().click();
  await shows('output').toBe('1,621 entries');
});

test('a group of errors leads to just its entries, and a pattern can be hidden', async (context) => {
  const failed = (count, stack) =>
    upTo(count).map((i) => entry({ topic: 'error', msg: `order ${i} failed`, stack }));
  const log = ndjsonOf(
    ...failed(5, 'Error: timeout'),
    ...failed(3, 'Error: refused'),
    ...failed(2),
    ...upTo(40).map((i) => entry({ msg: `ping ${i}` })),
  );
  const { page, shows, tab } = await visit(context, ['a.log'], { 'a.log': log }, '#tab=patterns');
  await shows('tbody tr').toBe('40ping # Hide\n10order # failed Hide');
  await page.getByText('Hide').first().click();
  await shows('output').toBe('10 entries');
  await tab('errors');
  await shows('tbody .keep').toBe(
    'order # failed Error: timeout\norder # failed Error: refused\norder # failed ',
  );
  for (const [i, count] of [5, 3, 2].entries()) {
    await page.locator('tbody .keep').nth(i).click();
    await shows('output').toBe(`${count} entries`);
    await page.goBack();
    await shows('output').toBe('10 entries');
  }
});

test.for([
  ['light', 800],
  ['dark', 1600],
])(
  'in the %s theme at %i pixels, a request’s fields are on the screen, and axe finds nothing',
  async ([colorScheme, width], context) => {
    const settings = { colorScheme, viewport: { width, height: 600 } };
    const { page, shows } = await visit(
      context,
      ['a.log'],
      { 'a.log': incident(3000) },
      '',
      settings,
    );
    await shows('#row-0 > *').toMatch(/\nPOST\n\/\n200\n4.3ms$/);
    const boxes = [page.locator('#row-0 > :last-child'), page.getByLabel('Until')];
    for (const box of await Promise.all(boxes.map((one) => one.boundingBox())))
      expect(box.x + box.width).toBeLessThanOrEqual(width);
    await page.evaluate(axe.source);
    for (const [hash, selector] of [
      ['entry=0', '.around'],
      ['tab=errors', '.errors .sparkline'],
      ['tab=charts', '.u-legend'],
      ['tab=why', '.finding'],
      ['request=7', '.what'],
      ['search=a=>1', '.mistake'],
    ]) {
      await page.evaluate((next) => location.assign(`#${next}`), hash);
      await page.locator(selector).first().waitFor();
      await expect.poll(() => page.locator('[aria-busy=true]').count()).toBe(0);
      const { violations } = await page.evaluate('axe.run()');
      expect([hash, violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)]).toEqual([
        hash,
        [],
      ]);
    }
  },
);
