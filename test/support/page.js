import { afterAll, expect, onTestFinished } from 'vitest';
import { launch } from './browser.js';
import { explore } from './explorer.js';
import { need } from './process.js';

let browser;
afterAll(() => browser?.close());

/** Opens the explorer's page. The test fails if that logs an error or asks for anything elsewhere. */
export async function visit(context, args, files, hash = '', settings = {}) {
  browser ??= await launch(need(context, 'chromium'));
  const explorer = await explore(args, files);
  const page = await browser.newPage({
    viewport: { width: 1400, height: 700 },
    timezoneId: 'Europe/Berlin',
    permissions: ['clipboard-read', 'clipboard-write'],
    ...settings,
  });
  const wrong = [];
  page.on('pageerror', (error) => wrong.push(error.message));
  page.on(
    'console',
    (message) => /^Failed to load resource/.test(message.text()) || wrong.push(message.text()),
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
  return {
    ...explorer,
    page,
    shows: (selector) =>
      expect.poll(async () => (await page.locator(selector).allTextContents()).join('\n')),
    async type(label, text) {
      await page.getByLabel(label, { exact: true }).fill(text);
      await page.keyboard.press('Enter');
    },
    tab: (name) => page.locator('nav').getByRole('button', { name, exact: true }).click(),
    async copied(button) {
      await page.getByText(button).click();
      await page.getByText('Copied').waitFor();
      return page.evaluate(() => navigator.clipboard.readText());
    },
    /** Drags from one share of a timeline's width to another. */
    async drag(lane, from, to) {
      const { x, y, width } = await page.locator(`.${lane}-lane .u-over`).boundingBox();
      await page.mouse.move(x + width * from, y + 20);
      await page.mouse.down();
      await page.mouse.move(x + width * to, y + 20, { steps: 4 });
      await page.mouse.up();
    },
  };
}
