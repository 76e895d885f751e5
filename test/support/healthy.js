// Seeded logs of a service with nothing wrong: a daily load curve, routine warnings, client errors and restarts.
import { TS } from './entries.js';
import { seeded } from './shop.js';

const DAY = 86_400_000;
const ROUTES = [
  ['/search', 80],
  ['/products/:id', 12],
  ['/cart', 20],
  ['/pay', 240],
  ['/health', 1],
];

/** A third of the logs has one line for a request, and the others have several. `change` may edit each request. */
export function healthyLog(seed, count = 4000, change = () => {}) {
  const random = seeded(seed);
  const pick = (values) => values[Math.floor(random() * values.length)];
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const [days, peak, spread] = [pick([0.5, 1, 3]), random(), 0.3 + random() * 0.6];
  const restarts = Array.from({ length: pick([0, 1, 3]) }, () => Math.floor(random() * count));
  const lines = [];
  const log = (time, level, msg, fields) =>
    lines.push({ level, time: Math.round(time), pid, hostname: 'web-1', ...fields, msg });
  let [time, pid, serial] = [TS, 100, 0];
  for (let n = 0; n < count; n++) {
    const load = 1 + 0.8 * Math.sin(2 * Math.PI * ((time - TS) / DAY + peak));
    time += (-Math.log(1 - random()) * days * DAY) / count / load;
    if (restarts.includes(n)) {
      log(time, 30, 'shutting down');
      [time, pid, serial] = [time + 5000 + random() * 30_000, pid + 1, 0];
      log(time, 30, 'Server listening at http://127.0.0.1:3000');
    }
    if (random() < 0.01) log(time, 40, pick(['connection was idle too long', 'retrying upstream']));
    if (random() < 0.0005) log(time, 40, 'certificate expires in 29 days');
    const [route, usualMs] = pick(ROUTES);
    const isMiss = random() < 0.1 + 0.05 * load;
    const isCold = serial < 5;
    const request = {
      ms:
        usualMs *
        Math.exp(normal() * spread) *
        (0.7 + 0.3 * load) *
        (isMiss ? 1.5 : 1) *
        (isCold ? 3 : 1),
      status: random() < 0.04 ? pick([400, 401, 404]) : 200,
      region: pick(['eu', 'eu', 'us', 'ap']),
    };
    change(request, n / count);
    const { ms, status, region } = request;
    const reqId = `req-${(serial++).toString(36)}`;
    const req = { method: 'GET', url: route.replace(':id', n) };
    const end = { reqId, res: { statusCode: status }, responseTime: ms };
    if (seed % 3 === 0) log(time + ms, 30, 'request completed', { req, region, ...end });
    else {
      log(time, 30, 'incoming request', { reqId, req });
      log(time, 30, isMiss ? 'cache miss' : 'cache hit', { reqId, region });
      log(time + ms, 30, 'request completed', end);
    }
  }
  return lines
    .sort((a, b) => a.time - b.time)
    .map((line) => `${JSON.stringify(line)}\n`)
    .join('');
}
