import type { JSX } from 'preact';
import type { FieldCard, Timeline } from '../protocol.js';
import type { Asked } from './passes.js';
import { SearchBox } from './search-box.js';
import { DAY, visible, wallTime } from './text.js';
import { Input } from './value.js';
import { type Change, isFiltered, type View } from './view.js';

/** To the command a bare clock is today's. Here it is the latest such time in the log. */
function dated(text: string, whole: Timeline | undefined, utc: boolean): string {
  const clock = /^\s*(\d\d?:\d\d(?::\d\d)?)\s*$/.exec(text)?.[1]?.replace(/^\d:/, '0$&');
  if (!clock || !whole) return text;
  const end = whole.from + whole.ms * whole.entries.length - 1;
  const [from, to] = [wallTime(whole.from, utc), wallTime(end, utc)];
  const isAfterEnd = `${to.slice(0, 10)} ${clock}` > to && from.slice(0, 10) !== to.slice(0, 10);
  return `${wallTime(end - (isAfterEnd ? DAY : 0), utc).slice(0, 10)} ${clock}`;
}

interface Props {
  view: View;
  change: Change;
  list: Asked<'status'>;
  whole: Timeline | undefined;
  fields: FieldCard[];
}

/** The search box, the period, and the tests that clicks have added. */
export function Bar({ view, change, list: { status, error }, whole, fields }: Props): JSX.Element {
  const ask: Change = (parts) => change({ ...parts, request: '' });
  const utc = status?.utc === true;
  return (
    <header>
      <h1 title={status?.title}>🚀 {status?.title}</h1>
      <SearchBox
        search={view.search}
        fields={fields}
        error={error}
        submit={(search) => ask({ search })}
      />
      <div class="period">
        <Input
          aria-label="Since"
          placeholder="since: 15m, 10:32"
          value={view.since}
          submit={(since) => ask({ since: dated(since, whole, utc) })}
        />
        <Input
          aria-label="Until"
          placeholder="until"
          value={view.until}
          submit={(until) => ask({ until: dated(until, whole, utc) })}
        />
      </div>
      <button
        type="button"
        class={isFiltered(view) ? 'plain primary' : 'plain'}
        title="What sets these entries apart from the rest?"
        onClick={() => ask({ tab: 'why' })}
      >
        Why?
      </button>
      <div class="chips">
        {(view.since || view.until) && (
          <button type="button" title="Remove" onClick={() => ask({ since: '', until: '' })}>
            time range ×
          </button>
        )}
        {view.where.map((test) => (
          <button
            type="button"
            title={`Remove ${visible(test)}`}
            onClick={() => ask({ where: view.where.filter((other) => other !== test) })}
          >
            <span>{visible(test)}</span> ×
          </button>
        ))}
      </div>
    </header>
  );
}
