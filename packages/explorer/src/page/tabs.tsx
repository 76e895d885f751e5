import type { JSX } from 'preact';
import type { Status } from '../protocol.js';
import { showKeys } from './keys.js';
import { entries, visible } from './text.js';
import { Copy } from './value.js';
import { type Change, TABS, type View } from './view.js';

interface Props {
  view: View;
  change: Change;
  total: number;
  /** That of the pass which the tab shows. */
  status: Status;
}

export function Tabs({ view, change, total, status }: Props): JSX.Element {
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
      <output>
        {!isCaughtUp && !(isLive && bytes - bytesRead < 1e6) && (
          <progress aria-label="Reading" max={bytes} value={bytesRead} />
        )}
        {entries(total)}
        {!isCaughtUp && !isLive && ' so far'}
      </output>
      <Copy text={command}>Copy command</Copy>
      <button type="button" class="plain" aria-label="Keys" onClick={showKeys}>
        ?
      </button>
    </nav>
  );
}
