// Takes docs/explorer.png of the real page, on a made-up shop's log. `npm run pictures` runs it.
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const { chromium }: typeof import('../test/node_modules/playwright-core/index.js') = createRequire(
  `${ROOT}test/`,
)('playwright-core');

/** Two hours of requests, with some bad minutes in which payments time out. */
function shopLog(): string {
  const entries: object[] = [];
  for (let n = 0, ts = Date.UTC(2026, 2, 1, 9, 30); ts < Date.UTC(2026, 2, 1, 11, 30); n++) {
    const isBad = Math.abs(ts - Date.UTC(2026, 2, 1, 10, 34)) < 240_000 && n % 3 === 0;
    const request_id = (Math.imul(n + 9, 2654435761) >>> 0).toString(16).padStart(8, '0');
    const log = (
      after: number,
      ns: string,
      topic: string,
      msg: string,
      data: object,
      stack?: string,
    ) => entries.push({ ts: ts + after, ns, topic, msg, data: { ...data, request_id }, stack });
    const [query, charge] = [4 + (n % 23), isBad ? 1500 : 90 + (n % 140)];
    log(query + 2, 'db', 'disk', 'load cart', { rows: 1 + (n % 5), ms: query });
    if (n % 4 === 0)
      log(query + 5, 'cache', n % 44 ? 'ok' : 'warn', n % 44 ? 'price cached' : 'price is stale', {
        sku: `A-${100 + (n % 37)}`,
      });
    const stack =
      'TimeoutError: no answer in 1500 ms\n    at charge (src/payments.js:42:11)\n    at async checkout (src/orders.js:17:3)';
    log(
      query + charge + 8,
      'payments',
      isBad ? 'error' : 'money',
      isBad ? 'charge failed' : `charged order ${4100 + n}`,
      { ms: charge },
      isBad ? stack : undefined,
    );
    log(query + charge + 12, 'http', isBad ? 'warn' : 'finish', 'POST /checkout', {
      status: isBad ? 504 : 201,
      ms: query + charge + 12,
    });
    ts += 2200 + 900 * Math.sin(n / 170) + (n % 7) * 130;
    ts = Math.round(ts);
  }
  return entries.map((entry) => `${JSON.stringify(entry)}\n`).join('');
}

const folder = fs.mkdtempSync(`${os.tmpdir()}/emojilog-`);
fs.writeFileSync(`${folder}/shop.log`, shopLog());
const command = spawn(
  process.execPath,
  [`${ROOT}dist/cli/main.js`, '--web', '--no-open', '--utc', 'shop.log'],
  { cwd: folder },
);
const browser = await chromium.launch({
  executablePath: execSync('command -v chromium').toString().trim(),
});
try {
  const address = String((await once(command.stdout, 'data'))[0]).trim();
  const page = await browser.newPage({
    viewport: { width: 1360, height: 680 },
    colorScheme: 'dark',
  });
  await page.goto(`${address}#field=status`);
  await page.getByText(/^[\d,]+ entries$/).waitFor();
  await page.locator('.list').evaluate((list) => list.scrollTo(0, list.scrollHeight * 0.53));
  await page.getByText('charge failed').first().click();
  await page.getByText('Raw').waitFor();
  await page.mouse.move(0, 0);
  await page.screenshot({ path: `${ROOT}docs/explorer.png` });
} finally {
  await browser.close();
  command.kill();
  fs.rmSync(folder, { recursive: true });
}
