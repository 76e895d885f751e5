import { Readable } from 'node:stream';
import { ask } from 'emojilog/read';
import { expect, test } from 'vitest';
import { upTo } from '../support/entries.js';
import { healthyLog } from '../support/healthy.js';

const findingsIn = async (log) => (await ask(Readable.from([log]), { diagnose: true })).rows;

test('at most 2 of 100 healthy logs give a finding', async () => {
  const alarms = [];
  for (const seed of upTo(100)) {
    const [finding] = await findingsIn(healthyLog(seed));
    if (finding) alarms.push(`${seed}: ${finding.text}`);
  }
  console.log(`${alarms.length} false alarms`, alarms);
  expect(alarms.slice(2)).toEqual([]);
}, 300_000);

test.each([
  ['error-rise', (request) => Object.assign(request, { status: 503 })],
  ['latency-rise', (request) => Object.assign(request, { ms: request.ms * 12 })],
])(
  'the same logs give a first finding of %s, if one region has it for a while',
  async (kind, fault) => {
    const change = (request, part) =>
      part > 0.6 && part < 0.7 && request.region === 'us' && fault(request);
    for (const seed of upTo(20)) {
      const [first] = await findingsIn(healthyLog(seed, 4000, change));
      expect({ seed, ...first }).toMatchObject({
        kind,
        text: expect.stringContaining('region=us'),
      });
    }
  },
  300_000,
);
