import type { JSX } from 'preact';
import type { Status } from '../protocol.js';
import { showKeys } from './keys.js';
import { entries, number, visible } from './text.js';
import { Copy } from './value.js';
import { type Change, TABS, type View } from './view.js';

interface Props {
  view: View;
  change: Change;
  total: number;
  hasRequests: boolean;
  /** That of the pass which the tab shows. */
  status: Status;
}

export function Tabs({ view, change, total, hasRequests, status }: Props): JSX.Element {
  const { bytes, bytesRead, isCaughtUp, isLive, command } = status;
  return (
    <nav>
      {view.request ? (
        <>
          <button type="button" onClick={() => change({ request: '' })}>
            ← back
          </button>
          <h2>Request {visible(view.request)}</h2>
        </>
      ) : (
        TABS.map((tab) => (
          <button
            type="button"
            class="tab"
            aria-current={tab === view.tab}
            onClick={() => change({ tab })}
          >
            {tab}
          </button>
        ))
      )}
      {!view.request && (hasRequests || view.of === 'requests') && (
        <fieldset class="switch" aria-label="Entries">
          {['lines', 'requests'].map((of) => (
            <button
              type="button"
              aria-pressed={of === view.of}
              disabled={view.tab === 'errors' || view.tab === 'patterns'}
              onClick={() => change({ of, entry: '', column: [], sort: '' })}
            >
              {of}
            </button>
          ))}
        </fieldset>
      )}
      <output>
        {!isCaughtUp && !(isLive && bytes - bytesRead < 1e6) && (
          <progress aria-label="Reading" max={bytes} value={bytesRead} />
        )}
        {view.lines
          ? entries(view.lines.split('-').length)
          : view.of === 'requests' && !view.request
            ? `${number(total)} request${total === 1 ? '' : 's'}`
            : entries(total)}
        {!isCaughtUp && !isLive && ' so far'}
      </output>
      {!view.lines && <Copy text={command}>Copy command</Copy>}
      <button type="button" class="plain" aria-label="Keys" onClick={showKeys}>
        ?
      </button>
    </nav>
  );
}
