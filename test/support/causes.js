// Causes to plant in a shop's log, each with the fields that its explanation must name, and no others.
import { parsed } from './entries.js';
import { cli } from './process.js';
import { logOf, requests } from './shop.js';

// biome-ignore format: a table
export const CAUSES = {
  'a value': [['region'], ({ region }) => region === 'ap'],
  'a rare value among 300': [['tenant'], ({ tenant }) => tenant === 't42'],
  'a nested field': [['user.plan'], ({ user }) => user.plan === 'pro'],
  'a threshold': [['items'], ({ items }) => items >= 95],
  'a window of time': [['ts'], (_, part) => part > 0.4 && part < 0.45],
  'two values': [['build', 'route'], ({ route, build }) => route === '/pay' && build === '2.4.0'],
  'a value and a threshold': [['items', 'region'], ({ region, items }) => region === 'us' && items < 20],
  'three values': [['build', 'region', 'req.method'], ({ build, region, req }) => build === '2.3.2' && region === 'eu' && req.method === 'POST'],
};

export async function explained(count, seed, isCause) {
  const log = logOf(requests(count, seed, isCause));
  const { out, err } = await cli(['--why', 'res.statusCode>=500', '-f', 'json'], log);
  const findings = parsed(out);
  const causes = findings.filter(({ same }) => !same);
  const named = causes[0]?.where.split(' and ').map((test) => /^[\w.]+/.exec(test)[0]);
  return { log, findings, causes, err, fields: [...new Set(named)].sort() };
}
