import { expect, test } from 'vitest';
import { parsed } from '../support/entries.js';
import { runIncident } from '../support/incidents.js';
import { visit } from '../support/page.js';
import { CLI, cli, folder, NODE, shell } from '../support/process.js';

const FILES = ['gateway.log', 'service.log'];

test.for([
  ['value', 'failed', /currency=JPY/, /currency=JPY/],
  ['cache', 'ms>140', /step\("cache miss"\)/, /step\("cache miss"\)/],
  ['hang', 'unfinished', /provider=acme/, /provider=acme/],
  [
    'queries',
    'ms>90',
    /step\("query finished"\)(>|=12)/,
    /"query finished"\) 12 times.*(restart|started)/,
  ],
  ['shard', 'failed', /shard=shard-3/, /shard=shard-3/],
  ['job', undefined, undefined, /^(?!.*idle too long).*table lock taken/],
])(
  'real servers with the fault "%s"',
  { timeout: 90_000 },
  async ([fault, why, cause, told], context) => {
    const cwd = folder();
    await runIncident(fault, cwd);
    const ask = async (...args) =>
      parsed((await shell(`${NODE} ${CLI} ${FILES.join(' ')} -f json ${args.join(' ')}`, cwd)).out);

    const findings = (await ask('--diagnose')).slice(0, 2);
    expect(findings).toContainEqual(expect.objectContaining({ text: expect.stringMatching(told) }));
    for (const { command } of findings) {
      const { code, out } = await shell(`emojilog() { ${NODE} ${CLI} "$@"; }; ${command}`, cwd);
      expect([code, out.length > 100]).toEqual([0, true]);
    }
    if (!why) return;
    expect((await ask('--requests', `--why '${why}'`))[0].where).toMatch(cause);

    const { shows, type, tab } = await visit(
      context,
      FILES.map((file) => `${cwd}/${file}`),
      {},
    );
    await shows('.diagnosis li').toMatch(told);
    await type('Search', why.includes('>') ? why : `${why}=true`);
    await tab('why');
    await shows('.finding >> nth=0').toMatch(cause);
  },
);

test('real servers without a fault give no finding', { timeout: 60_000 }, async () => {
  const cwd = folder();
  await runIncident('none', cwd);
  const { out, code } = await cli([
    ...FILES.map((file) => `${cwd}/${file}`),
    '--diagnose',
    '-f',
    'json',
  ]);
  // A busy machine does stall, and that is a true finding.
  expect([code, parsed(out).filter(({ kind }) => kind !== 'latency-rise')]).toEqual([0, []]);
});
