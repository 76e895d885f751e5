// pnpm bench [section …]: measures, keeps the figures in results/, and writes docs/performance.md.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import { matching } from './matching.ts';
import { BENCH, NODE } from './measure.ts';
import { writeReport } from './report.ts';
import { serving } from './serving.ts';
import { viewerScale, viewing } from './viewing.ts';
import { idle, loggerScale, secrets, writing } from './writing.ts';

const SECTIONS = { writing, secrets, idle, viewing, serving, matching, loggerScale, viewerScale };
const asked = process.argv.slice(2);
const unknown = asked.find((name) => name !== 'report' && !Object.hasOwn(SECTIONS, name));
if (unknown)
  throw new Error(`Unknown section "${unknown}": use report, ${Object.keys(SECTIONS).join(', ')}`);

const version = (command: string): string =>
  execFileSync(command, ['--version'], { encoding: 'utf8' }).trim();
const node = version(NODE);
const file = `${BENCH}results/node-${Number.parseInt(node.slice(1), 10)}.json`;

for (const [name, measure] of Object.entries(SECTIONS)) {
  if (asked.length && !asked.includes(name)) continue;
  console.error(`== ${name}`);
  const figures = await measure();
  const machine = `${os.availableParallelism()} cores of ${os.cpus()[0].model.trim()}, ${Math.round(os.totalmem() / 2 ** 30)} GiB, ${os.type()} ${os.arch()}`;
  const earlier = fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : {};
  fs.writeFileSync(
    file,
    `${JSON.stringify({ ...earlier, node, machine, jq: version('jq'), [name]: figures })}\n`,
  );
}
writeReport();
