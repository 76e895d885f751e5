import { expect, test } from 'vitest';
import { healthyLog } from '../support/healthy.js';
import { visit } from '../support/page.js';

const fails = (request, part) =>
  part > 0.5 && part < 0.7 && request.region === 'us' && Object.assign(request, { status: 503 });

test('the page starts on requests, a finding selects its evidence, and a request opens as its waterfall', async (context) => {
  const { page, shows, copied } = await visit(context, ['a.log'], {
    'a.log': healthyLog(1, 1500, fails),
  });
  await shows('nav output').toBe('1,500 requests');
  await shows('.reading').toBe('requests\nfailed\nmean latency');
  await shows('.diagnosis li').toContain('region=us');
  await page.locator('.diagnosis li button').click();
  await shows('nav output').toMatch(/^\d\d requests$/);
  await shows('.row >> nth=0').toContain('503');
  expect(await copied('Copy command')).toContain('--requests');

  await page.locator('.row').first().click();
  await shows('.what').toMatch(
    /incoming request.*\n.*cache (hit|miss) region=us.*\n.*request completed/,
  );
  await page.getByText('← back').click();
  await page.locator('.chips button').click();
  await page.getByRole('button', { name: 'lines', exact: true }).click();
  await shows('nav output').toMatch(/^4,5\d\d entries$/);
});

test('on a healthy log, the diagnosis and Why say in their places that they found nothing', async (context) => {
  const { shows, tab } = await visit(context, ['a.log'], { 'a.log': healthyLog(1, 1500) });
  await shows('.diagnosis summary').toContain('Nothing found');
  await tab('why');
  await shows('.finding').toBe('No entry matches, so there is nothing to explain.');
});
