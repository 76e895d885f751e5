import type { Series } from './series.js';

const escapeHelp = (text: string): string =>
  text.toWellFormed().replaceAll('\\', '\\\\').replaceAll('\n', '\\n');
const quote = (text: string): string => `"${escapeHelp(text).replaceAll('"', '\\"')}"`;
const number = (value: number): string =>
  String(value)
    .replace(/^Infinity/, '+Inf')
    .replace('Infinity', 'Inf');

/** By Prometheus' convention, a counter's name ends in `_total`. */
export const exposedName = ({ name, type }: Pick<Series, 'name' | 'type'>): string =>
  type === 'counter' && !name.endsWith('_total') ? `${name}_total` : name;

/** One metric in the text exposition format, version 0.0.4. */
export function expose(series: Series): string {
  const name = exposedName(series);
  const samples = series.read().map(({ labels, value }) => {
    const list = Object.entries(labels).map(([label, text]) => `${label}=${quote(text)}`);
    return `${name}${list.length ? `{${list}}` : ''} ${number(value)}\n`;
  });
  return `# HELP ${name} ${escapeHelp(series.help)}\n# TYPE ${name} ${series.type}\n${samples.join('')}`;
}
