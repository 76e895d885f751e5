// npm run bench -- [quick] [section …]: measures, keeps the figures in results.json, and writes
// docs/performance.md. The quick form runs fewer pairs, and only prints its figures.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import { asking, joining, scale } from './asking.ts';
import { exploring } from './exploring.ts';
import { BENCH, buildPrograms, inPairs, NODE, QUICK } from './measure.ts';
import { type Results, tablesOf, writeReport } from './report.ts';
import { viewing } from './viewing.ts';
import { costs, service, writing } from './writing.ts';

const SECTIONS = { service, writing, costs, viewing, asking, joining, scale, exploring };
const given = process.argv.slice(2).filter((name) => name !== 'quick');
const asked = QUICK && !given.length ? ['service', 'asking'] : given;
const unknown = asked.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown)
  throw new Error(`Unknown section "${unknown}": use quick, ${Object.keys(SECTIONS).join(', ')}`);

const version = (command: string): string =>
  execFileSync(command, ['--version'], { encoding: 'utf8' }).split('\n')[0];
const { devDependencies } = JSON.parse(fs.readFileSync(`${BENCH}package.json`, 'utf8'));
const peers =
  'pino pino-pretty pino-http @studio/log winston @logtape/logtape @duckdb/node-api @opentelemetry/sdk-trace-node'
    .split(' ')
    .map((name) => `${name} ${devDependencies[name]}`);
const machine = `${os.availableParallelism()} cores of ${os.cpus()[0].model.trim()}, ${os.type()} ${os.arch()}`;
const file = `${BENCH}results.json`;
const results: Results = {
  setting: `On Node ${version(NODE).slice(1)} and ${machine}. Peers: ${[...peers, version('jq'), version('rg')].join(', ')}.`,
  sections: !QUICK && fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')).sections : {},
};

await buildPrograms();
for (const [name, racesOf] of Object.entries(SECTIONS)) {
  if (asked.length && !asked.includes(name)) continue;
  results.sections[name] = [];
  for (const race of await racesOf()) results.sections[name].push(await inPairs(race));
  if (!QUICK) fs.writeFileSync(file, `${JSON.stringify(results)}\n`);
}
if (QUICK) console.log(tablesOf(results));
else writeReport(results);
