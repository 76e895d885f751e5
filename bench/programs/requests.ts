// A log in the shape of pino-http's, with a planted incident: node requests.js <count> [lines] > file
// With `lines`, each request has four lines with its id, as Fastify's have, and ends after 20 others have begun.
import fs from 'node:fs';
import { pick, random } from './random.ts';

const ROUTES =
  '/ /health /login /search /cart /pay /orders /orders/:id /users/:id /products /products/:id /admin'.split(
    ' ',
  );

const lines: string[] = [];
const waiting: object[] = [];
for (let n = 0; n < Number(process.argv[2]); n++) {
  const [route, build, user] = [
    pick(ROUTES),
    pick(['2.3.1', '2.3.2', '2.4.0']),
    Math.floor(random() * 50_000),
  ];
  const hasFailed = random() < (route === '/pay' && build === '2.4.0' ? 0.4 : 0.001);
  const headers = {
    host: 'shop.example.com',
    'user-agent': pick(['curl/8.5.0', 'Mozilla/5.0 (X11; Linux x86_64)', 'okhttp/4.12']),
    accept: '*/*',
  };
  const req = {
    id: n,
    method: pick(['GET', 'GET', 'POST']),
    url: route.replace(':id', String(user)),
    headers,
    remoteAddress: `203.0.113.${user % 250}`,
    remotePort: 10_000 + user,
  };
  const res = {
    statusCode: hasFailed ? 500 : pick([200, 200, 200, 201, 304]),
    headers: { 'content-type': 'application/json' },
  };
  const responseTime = Math.round(route.length * 300 * Math.exp(random() * 3)) / 100;
  const msg = hasFailed
    ? `request errored for user ${user}`
    : n % 4
      ? 'request completed'
      : `served ${user % 40} items from ${pick(['cache', 'disk'])}`;
  const head = {
    level: hasFailed ? 50 : 30,
    time: 1_772_359_200_000 + n * 25,
    pid: 7,
    hostname: 'web-1',
  };
  const add = (fields: object): unknown =>
    lines.push(`${JSON.stringify({ ...head, ...fields })}\n`);
  if (process.argv[3]) {
    const reqId = `req-${n.toString(36)}`;
    add({ level: 30, reqId, req, msg: 'incoming request' });
    add({ level: 30, reqId, build, user, msg: pick(['cache hit', 'cache miss']) });
    add({ level: 30, reqId, rows: user % 40, msg: 'query finished' });
    const later = {
      level: head.level,
      pid: head.pid,
      hostname: head.hostname,
      reqId,
      route,
      res,
      responseTime,
      msg,
    };
    if (waiting.push(later) > 20) add(waiting.shift() as object);
  } else add({ build, req, route, user, res, responseTime, msg });
  if (lines.length >= 1000) fs.writeSync(1, lines.splice(0).join(''));
}
for (const later of waiting) lines.push(`${JSON.stringify(later)}\n`);
fs.writeSync(1, lines.join(''));
