// npm run bench -- [quick | report | section …]: measures, keeps the figures in results/, and writes
// docs/performance.md. The quick form only prints its figures.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import { asking } from './asking.ts';
import { exploring } from './exploring.ts';
import { inputs } from './inputs.ts';
import { matching } from './matching.ts';
import { BENCH, buildPrograms, NODE, QUICK } from './measure.ts';
import { tablesOf, writeReport } from './report/index.ts';
import { serving } from './serving.ts';
import { viewerScale, viewing } from './viewing.ts';
import { idle, loggerScale, secrets, service, spans, writing } from './writing.ts';

const SECTIONS = {
  service,
  writing,
  secrets,
  spans,
  idle,
  viewing,
  inputs,
  asking,
  serving,
  matching,
  loggerScale,
  viewerScale,
  exploring,
};
const given = process.argv.slice(2).filter((name) => name !== 'quick');
const asked = QUICK && !given.length ? ['service', 'writing', 'viewing', 'serving'] : given;
const unknown = asked.find((name) => name !== 'report' && !Object.hasOwn(SECTIONS, name));
if (unknown)
  throw new Error(
    `Unknown section "${unknown}": use quick, report, ${Object.keys(SECTIONS).join(', ')}`,
  );

const version = (command: string): string =>
  execFileSync(command, ['--version'], { encoding: 'utf8' }).trim();
const node = version(NODE);
const machine = `${os.availableParallelism()} cores of ${os.cpus()[0].model.trim()}, ${Math.round(os.totalmem() / 2 ** 30)} GiB, ${os.type()} ${os.arch()}`;
const file = `${BENCH}results/node-${Number.parseInt(node.slice(1), 10)}.json`;
const kept = () => (!QUICK && fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : {});
const results = {
  ...kept(),
  node,
  machine,
  tools: `${version('jq')}, ${version('rg').split('\n')[0]}, ${execFileSync('lnav', ['-V']).toString().trim()}`,
};

await buildPrograms();
for (const [name, measure] of Object.entries(SECTIONS)) {
  if (asked.length && !asked.includes(name)) continue;
  console.error(`== ${name}`);
  results[name] = await measure();
  if (!QUICK) fs.writeFileSync(file, `${JSON.stringify(results)}\n`);
}
if (QUICK) console.log(tablesOf(results));
else writeReport();
