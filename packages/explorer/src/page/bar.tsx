import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { isExpression } from '../protocol.js';
import type { Search } from './search.js';
import { DAY, visible, wallTime } from './text.js';
import type { Change, View } from './view.js';

interface InputProps {
  id?: string;
  list?: string;
  'aria-label': string;
  placeholder: string;
  value: string;
  submit(value: string): void;
}

/** A text that counts once Enter is pressed, or the focus leaves it changed. */
export function Input({ value, submit, ...rest }: InputProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (input.current) input.current.value = value;
  }, [value]);
  return (
    <input
      {...(rest as object)}
      ref={input}
      type="text"
      spellcheck={false}
      autocomplete="off"
      onChange={({ currentTarget }) => currentTarget.value !== value && submit(currentTarget.value)}
      onKeyDown={({ key, currentTarget }) =>
        key === 'Enter' && currentTarget.value === value && submit(value)
      }
    />
  );
}

function CopyCommand({ command }: { command: string }): JSX.Element {
  const [said, say] = useState('');
  useEffect(() => say(''), [command]);
  const copy = (): unknown =>
    navigator.clipboard.writeText(command).then(
      () => say('Copied'),
      () => prompt('The command', command),
    );
  return (
    <button type="button" class="plain" title={command} onClick={copy}>
      {said || 'Copy command'}
    </button>
  );
}

interface Props {
  view: View;
  change: Change;
  search: Search;
}

/** The search box, the period, and the tests that clicks have added. */
export function Bar({ view, change, search: { status } }: Props): JSX.Element {
  const ask: Change = (parts) => change({ ...parts, request: '' });
  /** To the command a bare clock is today's. Here it is the latest such time in the log that is shown. */
  function dated(text: string): string {
    const clock = /^\s*(\d\d?:\d\d(?::\d\d)?)\s*$/.exec(text)?.[1]?.replace(/^\d:/, '0$&');
    if (!clock || !status?.timeline) return text;
    const [from, to] = [status.timeline.from, status.timeline.to].map((ts) =>
      wallTime(ts, status.utc),
    ) as [string, string];
    const isAfterEnd = `${to.slice(0, 10)} ${clock}` > to && from.slice(0, 10) !== to.slice(0, 10);
    return `${wallTime(status.timeline.to - (isAfterEnd ? DAY : 0), status.utc).slice(0, 10)} ${clock}`;
  }
  return (
    <header>
      <h1 title={status?.title}>🚀 {status?.title}</h1>
      <div class="search">
        <Input
          id="search"
          aria-label="Search"
          placeholder="Search text, or status>=500 and method=POST"
          value={view.search}
          submit={(search) => ask({ search })}
        />
        <span class="dim">
          {view.search ? isExpression(view.search) ? 'where' : 'text' : <kbd>/</kbd>}
        </span>
      </div>
      <div class="period">
        <Input
          aria-label="Since"
          placeholder="since: 15m, 10:32"
          value={view.since}
          submit={(since) => ask({ since: dated(since) })}
        />
        <Input
          aria-label="Until"
          placeholder="until"
          value={view.until}
          submit={(until) => ask({ until: dated(until) })}
        />
      </div>
      <CopyCommand command={status?.command ?? ''} />
      <div class="chips">
        {(view.since || view.until) && (
          <button type="button" title="Remove" onClick={() => ask({ since: '', until: '' })}>
            time range ×
          </button>
        )}
        {view.where.map((test) => (
          <button
            type="button"
            title={`Remove ${test}`}
            onClick={() => ask({ where: view.where.filter((other) => other !== test) })}
          >
            <span>{visible(test)}</span> ×
          </button>
        ))}
      </div>
    </header>
  );
}
