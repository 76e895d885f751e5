// Writes the figures into the docs.
import fs from 'node:fs';
import { BENCH, type Row } from './measure.ts';

export interface Results {
  setting: string;
  sections: Record<string, Row[]>;
}

const HEADS: Record<string, string> = {
  service: 'a service, for each entry',
  writing: 'one call, repeated',
  costs: 'other costs of the logger',
  viewing: 'showing and filtering',
  asking: 'questions',
  joining: 'questions about requests',
  scale: 'questions on 2.8 GB',
  exploring: 'the explorer on 1 GB',
};

function tableOf(name: string, rows: Row[]): string {
  const amount = (cost: number, unit: string): string => `${cost.toLocaleString('en-US')} ${unit}`;
  const cells = rows.map(({ label, peer, unit, ours, theirs, ratios, MB }) => {
    const [best, median, worst] = ratios.map((ratio) => ratio.toFixed(2));
    const range = best === worst ? '' : ` (${best}–${worst})`;
    return [
      label,
      amount(ours, unit),
      `${peer}: ${amount(theirs, unit)}`,
      `${median}×${range}`,
      MB ? `${MB} MB` : '',
    ];
  });
  const head = [HEADS[name], 'emojilog', 'against', 'the time', 'our peak'];
  return [head, head.map(() => '---'), ...cells].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

export const tablesOf = ({ sections }: Results): string =>
  Object.keys(HEADS)
    .flatMap((name) => (sections[name] ? tableOf(name, sections[name]) : []))
    .join('\n\n');

function replaceBetweenMarks(file: string, text: string): void {
  const path = `${BENCH}../${file}`;
  const marked = /(<!-- bench -->\n).*(<!-- \/bench -->)/s;
  fs.writeFileSync(
    path,
    fs.readFileSync(path, 'utf8').replace(marked, (_, start, end) => `${start}${text}\n${end}`),
  );
}

/** From the least to the greatest of the rows' medians, as how many times as fast we are. */
function speedOf(rows: Row[]): string {
  const speeds = rows.map(({ ratios }) => 1 / ratios[1]).sort((a, b) => a - b);
  return [
    ...new Set([speeds[0], speeds[speeds.length - 1]].map((speed) => `${speed.toFixed(1)}×`)),
  ].join(' to ');
}

export function writeReport(results: Results): void {
  replaceBetweenMarks('docs/performance.md', `${results.setting}\n\n${tablesOf(results)}`);
  const { service, viewing } = results.sections;
  if (!service || !viewing) return;
  const withSetup = (load: string): Row[] =>
    service.filter(({ label }) => label.startsWith('`setup') && label.endsWith(load));
  replaceBetweenMarks(
    'README.md',
    [
      `On two services' mixes of calls, in short and in long runs, \`setup()\` with masking is ${speedOf(withSetup('busy'))} as fast as buffered pino without masking.`,
      `Under light load (one request per event-loop tick), it is ${speedOf(withSetup('light load'))}.`,
      `The viewer shows pino's file ${speedOf(viewing.slice(0, 1))} as fast as pino-pretty.`,
    ].join('\n'),
  );
}
