import type { JSX } from 'preact';
import type { Detail } from '../protocol.js';
import { type Search, useAnswer } from './search.js';
import { Choice, type Narrow } from './value.js';

interface Props {
  search: Search;
  index: number;
  narrow: Narrow;
  showRequest: ((id: string) => void) | undefined;
  close(): void;
}

/** One entry, with all its fields, its stack and its raw line. */
export function DetailPanel({ search, index, narrow, showRequest, close }: Props): JSX.Element {
  const detail = useAnswer<Detail | null>(search, 'detail', { index }, undefined);
  const request = detail?.request;
  return (
    <aside class="detail" aria-label="Entry">
      <div class="actions">
        <h2>Entry</h2>
        {request && showRequest && (
          <button type="button" class="plain" onClick={() => showRequest(request)}>
            Show its request
          </button>
        )}
        <button type="button" class="plain" aria-label="Close" onClick={close}>
          ×
        </button>
      </div>
      {detail === null && <p class="dim">This entry is no longer there.</p>}
      <dl>
        {detail?.fields.map(({ name, text, test }) => (
          <>
            <dt>{name}</dt>
            <dd>
              <Choice test={test} narrow={narrow}>
                {text || '(empty)'}
              </Choice>
            </dd>
          </>
        ))}
      </dl>
      {detail?.stack && (
        <>
          <h2>Stack</h2>
          <pre>{detail.stack}</pre>
        </>
      )}
      {detail && (
        <>
          <h2>Raw</h2>
          <pre>{detail.raw}</pre>
        </>
      )}
    </aside>
  );
}
