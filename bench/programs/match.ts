// node match.js <search> <count>: a search of 100-character texts, 1 in 64 with a match.
import assert from 'node:assert/strict';
import { alternation, automaton, includesLoop } from '../../packages/transform/src/match/search.ts';

const [name, count] = process.argv.slice(2);
let seed = 1;
function word(length: number): string {
  return Array.from({ length }, () => {
    seed = (seed * 48_271) % 2_147_483_647;
    return 'etaoinshrdlucmfwypvb'[seed % 20];
  }).join('');
}
const patterns = Array.from({ length: Number(count) }, (_, i) => word(8 + (i % 8)));
const texts: string[] = JSON.parse(
  JSON.stringify(
    Array.from(
      { length: 1024 },
      (_, i) =>
        `${Array.from({ length: 14 }, () => word(6)).join(' ')} ${i % 64 ? 'ok' : patterns[i % patterns.length]}`,
    ),
  ),
);
const search = { alternation, automaton, includesLoop }[name as 'automaton'](patterns);

const round = () => assert.equal(texts.filter(search).length, 16);
for (const end = performance.now() + 100; performance.now() < end; ) round();
const start = performance.now();
let rounds = 0;
for (; performance.now() - start < 200; rounds++) round();
console.error(
  JSON.stringify({ ns: ((performance.now() - start) * 1e6) / (rounds * texts.length) }),
);
