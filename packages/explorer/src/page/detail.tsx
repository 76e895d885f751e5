import type { JSX } from 'preact';
import type { Detail } from '../protocol.js';
import { ColumnToggle } from './columns.js';
import { type Asked, useEntries } from './passes.js';
import { Choice, Copy, type Narrow } from './value.js';
import type { Change, View } from './view.js';

interface Props {
  list: Asked<'status'>;
  view: View;
  columns: string[];
  change: Change;
  narrow: Narrow;
}

/** One entry, with all its fields, its stack, its neighbours in the log and its raw line. */
export function DetailPanel({ list, view, columns, change, narrow }: Props): JSX.Element {
  const detail = useEntries<Detail | null>(list, 'detail', { place: view.entry });
  const request = detail?.request;
  return (
    <aside class="detail" aria-label="Entry">
      <div class="actions">
        {request && !view.request && (
          <button type="button" class="plain" onClick={() => change({ request })}>
            Show its request
          </button>
        )}
        {detail && <Copy text={detail.json.trimEnd()}>Copy JSON</Copy>}
        <Copy text={location.href}>Copy link</Copy>
        <button
          type="button"
          class="plain"
          aria-label="Close"
          onClick={() => change({ entry: '' })}
        >
          ×
        </button>
      </div>
      {detail === null && <p class="dim">This entry is no longer there.</p>}
      {detail && (
        <>
          <dl>
            {detail.fields.map(({ name, field, text, test }) => (
              <>
                <dt>{name}</dt>
                <dd>
                  <Choice test={test} narrow={narrow}>
                    {text || '(empty)'}
                  </Choice>
                  {field && (
                    <ColumnToggle name={name} field={field} columns={columns} change={change} />
                  )}
                </dd>
              </>
            ))}
          </dl>
          {detail.stack && (
            <>
              <h2>Stack</h2>
              <pre>{detail.stack}</pre>
            </>
          )}
          <h2>Before and after it, whatever the search</h2>
          <div class="around">
            {detail.around.map(({ place, text }) => (
              <button
                type="button"
                aria-current={place === view.entry}
                title={text}
                onClick={() => change({ entry: place })}
              >
                {text || '(empty)'}
              </button>
            ))}
          </div>
          <h2>Raw</h2>
          <pre>{detail.raw}</pre>
        </>
      )}
    </aside>
  );
}
