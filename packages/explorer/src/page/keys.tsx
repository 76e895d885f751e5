import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { type Change, TABS } from './view.js';

const KEYS = {
  '/': 'search',
  '1 to 5': 'entries, errors, patterns, charts, why',
  Escape: 'close the entry, and go to the list',
  '↓ ↑ or j k': 'the next or the previous entry',
  'Page Down, Page Up': 'a screen down or up',
  'End, Home or G g': 'the last or the first entry',
  Enter: 'open the entry',
  '?': 'this list',
};

export const showKeys = (): void => document.querySelector('dialog')?.showModal();

/** The keys that work anywhere, and the list of all keys. */
export function Keys({ change }: { change: Change }): JSX.Element {
  useEffect(() => {
    addEventListener('keydown', (event) => {
      const { key, target, ctrlKey, metaKey, altKey } = event;
      if (document.querySelector('dialog')?.open) return;
      if (key === 'Escape') {
        change({ entry: '' });
        document.querySelector<HTMLElement>('.list')?.focus();
      }
      if (
        target instanceof HTMLInputElement ||
        target instanceof HTMLSelectElement ||
        ctrlKey ||
        metaKey ||
        altKey
      )
        return;
      const tab = TABS[Number(key) - 1];
      if (tab) change({ tab, request: '' });
      if (key === '?') showKeys();
      if (key !== '/') return;
      event.preventDefault();
      document.querySelector<HTMLInputElement>('#search')?.select();
    });
  }, []);
  return (
    <dialog aria-label="Keys">
      <h2>Keys</h2>
      <dl>
        {Object.entries(KEYS).map(([key, does]) => (
          <>
            <dt>{key}</dt>
            <dd>{does}</dd>
          </>
        ))}
      </dl>
      <button
        type="button"
        class="plain"
        onClick={({ currentTarget }) => currentTarget.closest('dialog')?.close()}
      >
        Close
      </button>
    </dialog>
  );
}
