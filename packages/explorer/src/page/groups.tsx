import type { JSX } from 'preact';
import type { Chart, Value } from '../protocol.js';
import { number } from './text.js';
import { type Narrow, without } from './value.js';

export interface Series {
  keys: Value[];
  rows: Chart['rows'];
}

export function seriesOf({ rows }: Chart): Series[] {
  const all = new Map<string, Series>();
  for (const row of rows) {
    const name = JSON.stringify(row.keys);
    if (!all.get(name)?.rows.push(row)) all.set(name, { keys: row.keys, rows: [row] });
  }
  return [...all.values()];
}

/** The tests that select a group; `undefined` if one of its values is too long for that. */
export const testsOf = (keys: Value[]): string[] | undefined =>
  keys.every(({ test }) => test) ? keys.map(({ test }) => test as string) : undefined;

function Sparkline({ counts }: { counts: number[] }): JSX.Element {
  const most = Math.max(...counts, 1);
  const bars = counts.map((count, i) =>
    count ? `M${i} 20h.8v-${Math.max(1, (count / most) * 20)}h-.8z` : '',
  );
  return (
    <svg
      class="sparkline"
      viewBox={`0 0 ${counts.length} 20`}
      preserveAspectRatio="none"
      aria-hidden="true"
    >
      <path d={bars.join('')} />
    </svg>
  );
}

interface Props {
  tab: 'errors' | 'patterns';
  chart: Chart;
  keep: Narrow;
  hide: Narrow;
}

/** The messages by their pattern, each with a small timeline. Errors are also told apart by their error. */
export function Groups({ tab, chart, keep, hide }: Props): JSX.Element {
  if (!chart.rows.length) return <p class="nothing">There are no {tab} among these entries.</p>;
  function show({ keys, rows }: Series): JSX.Element {
    const tests = testsOf(keys);
    const [msg, error] = keys.map(({ text }) => text.replace(/^\(none\)$/, ''));
    return (
      <tr>
        <td class="figure">
          {number(rows.reduce((sum, { values }) => sum + (values[0] ?? 0), 0))}
        </td>
        <td class="figure">
          {chart.every && (
            <Sparkline
              counts={rows.filter(({ time }) => time !== null).map(({ values }) => values[0] ?? 0)}
            />
          )}
        </td>
        <td>
          <button
            type="button"
            class="keep"
            disabled={!tests}
            onClick={() => keep(...(tests ?? []))}
          >
            {msg || '(no message)'} <span class="red">{error}</span>
          </button>
        </td>
        <td class="figure">
          {tests && (
            <button type="button" class="dim" onClick={() => hide(without(tests.join(' and ')))}>
              Hide
            </button>
          )}
        </td>
      </tr>
    );
  }
  return (
    <div class={`groups ${tab}`}>
      <table aria-label={tab}>
        <thead>
          <tr>
            <th class="figure">count</th>
            <th>over time</th>
            <th colSpan={2}>pattern, where # and * vary</th>
          </tr>
        </thead>
        <tbody>{seriesOf(chart).map(show)}</tbody>
      </table>
    </div>
  );
}
