import type { JSX } from 'preact';
import type { Count, Status } from '../protocol.js';
import { Input } from './bar.js';
import { number } from './text.js';
import { Choice, type Narrow } from './value.js';

function CountList({
  counts,
  narrow,
  isLevels,
}: {
  counts: Count[];
  narrow: Narrow;
  isLevels?: boolean;
}): JSX.Element {
  return (
    <ul>
      {counts.map(({ text, test, count }) => (
        <li>
          {isLevels && <i class={`dot ${text}`} />}
          <Choice test={test} narrow={narrow}>
            {text || '(empty)'}
          </Choice>
          <span class="dim">{number(count)}</span>
        </li>
      ))}
    </ul>
  );
}

interface Props {
  status: Status;
  field: string;
  choose(field: string): void;
  narrow: Narrow;
}

/** How many of the entries have each level, namespace, and value of a chosen field. */
export function Counts({ status, field, choose, narrow }: Props): JSX.Element {
  return (
    <aside class="counts" aria-label="Counts">
      <section aria-label="Levels">
        <h2>Level</h2>
        <CountList
          counts={status.levels.filter(({ count }) => count).reverse()}
          narrow={narrow}
          isLevels
        />
      </section>
      <section aria-label="Values">
        <h2>Field</h2>
        <Input
          aria-label="Field to count"
          placeholder="count by…"
          list="fields"
          value={field}
          submit={choose}
        />
        <datalist id="fields">
          {status.fields.map((name) => (
            <option value={name} />
          ))}
        </datalist>
        <CountList counts={status.values} narrow={narrow} />
        {field && status.isCaughtUp && !status.values.length && (
          <p class="dim">No entry has this field.</p>
        )}
      </section>
      {status.namespaces.length > 0 && (
        <section aria-label="Namespaces">
          <h2>Namespace</h2>
          <CountList counts={status.namespaces} narrow={narrow} />
        </section>
      )}
    </aside>
  );
}
