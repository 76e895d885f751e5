// Takes docs/explorer.png of the real page, on a made-up shop's log. `npm run pictures` runs it.
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import { fileURLToPath } from 'node:url';
import { pick, random } from '../bench/programs/random.ts';

const ROUTES = ['GET /search', 'GET /products/:id', 'GET /cart', 'POST /cart', 'POST /pay'];
const ROOT = fileURLToPath(new URL('..', import.meta.url));
const { chromium }: typeof import('../test/node_modules/playwright-core/index.js') = createRequire(
  `${ROOT}test/`,
)('playwright-core');

/** Two hours of requests. For a quarter of an hour, payments time out on one build. */
function shopLog(): string {
  const lines: string[] = [];
  for (let ts = Date.UTC(2026, 2, 1, 9, 30); ts < Date.UTC(2026, 2, 1, 11, 30); ) {
    const [method, route] = pick(ROUTES).split(' ');
    const [build, region] = [pick(['2.3.1', '2.4.0']), pick(['eu', 'us', 'ap'])];
    const isBadTime = Math.abs(ts - Date.UTC(2026, 2, 1, 10, 40)) < 450_000;
    const hasFailed = random() < (isBadTime && route === '/pay' && build === '2.4.0' ? 0.7 : 0.004);
    const [status, ms] = [hasFailed ? 504 : 200, Math.round(20 * Math.exp(random() * 3))];
    const data = { method, route, status, ms, build, region };
    const topic = hasFailed ? 'error' : 'ok';
    lines.push(`${JSON.stringify({ ts, ns: 'http', topic, msg: `${method} ${route}`, data })}\n`);
    ts += Math.round((300 + 100 * Math.sin(ts / 9e5)) * 2 * random());
  }
  return lines.join('');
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
    viewport: { width: 1360, height: 640 },
    colorScheme: 'dark',
  });
  await page.goto(address);
  await page.locator('.diagnosis li button').first().click();
  await page.locator('.row.error').first().waitFor();
  await page.waitForLoadState('networkidle');
  await page.screenshot({ path: `${ROOT}docs/explorer.png` });
} finally {
  await browser.close();
  command.kill();
  fs.rmSync(folder, { recursive: true });
}
