import type { JSX } from 'preact';
import type { Status } from '../protocol.js';
import { number } from './text.js';
import { Choice, type Narrow } from './value.js';
import type { View } from './view.js';

interface Props {
  tab: Exclude<View['tab'], 'entries'>;
  status: Status;
  narrow: Narrow;
}

/** The most frequent errors, messages and timings, as `--stats` has them. */
export function Groups({ tab, status, narrow }: Props): JSX.Element {
  if (!status[tab].length)
    return (
      <p class="nothing">{status.isCaughtUp ? `There are no ${tab} among these entries.` : ''}</p>
    );
  return (
    <div class="groups">
      <table aria-label={tab}>
        <thead>
          <tr>
            <th class="figure">count</th>
            {tab === 'timings' &&
              ['p50', 'p95', 'p99', 'max'].map((title) => <th class="figure">{title}</th>)}
            <th>message</th>
          </tr>
        </thead>
        <tbody>
          {status[tab].map((group) => (
            <tr>
              <td class="figure">{number(group.count)}</td>
              {'shown' in group && group.shown.map((time) => <td class="figure">{time}</td>)}
              <td>
                <Choice test={group.test} narrow={narrow}>
                  {group.msg || '(no message)'}
                </Choice>
                {'field' in group && group.field !== 'ms' && (
                  <span class="dim"> {group.field}</span>
                )}
                {'error' in group && (
                  <div>
                    <span class="red">{group.error}</span> <span class="dim">{group.frame}</span>
                  </div>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
