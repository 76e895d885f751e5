import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { FieldCard } from '../protocol.js';
import { ColumnToggle } from './columns.js';
import type { Asked } from './passes.js';
import { compact, entries, number } from './text.js';
import { Choice, type Narrow } from './value.js';
import type { Change, View } from './view.js';

interface Props {
  fields: Asked<'fields'>;
  columns: string[];
  view: View;
  change: Change;
  narrow: Narrow;
}

function Values({
  card: { values, bins, count, distinct = Infinity },
  narrow,
}: {
  card: FieldCard;
  narrow: Narrow;
}): JSX.Element {
  if (bins) {
    const most = Math.max(...bins.map((bin) => bin.count));
    return (
      <>
        <div class="bins">
          {bins.map(({ text, test, count: inBin }) => (
            <button
              type="button"
              title={`${text}: ${entries(inBin)}`}
              aria-label={`Keep ${text}`}
              onClick={() => narrow(test as string)}
            >
              <i style={{ height: `${inBin && Math.max(4, (inBin / most) * 100)}%` }} />
            </button>
          ))}
        </div>
        <p class="ends dim">
          <span>{bins[0]?.text.split(' to ')[0]}</span>
          <span>{bins.at(-1)?.text.split(' to ')[1]}</span>
        </p>
      </>
    );
  }
  return (
    <ul>
      {values.map(({ text, test, count: times }) => (
        <li style={{ '--share': `${(times / count) * 100}%` }}>
          <Choice test={test} narrow={narrow}>
            {text}
          </Choice>
          <span class="dim">
            {distinct === Infinity && '≥'}
            {number(times)}
          </span>
        </li>
      ))}
      {distinct > values.length && (
        <li class="dim">
          {distinct === Infinity ? 'and many more' : `and ${number(distinct - values.length)} more`}
        </li>
      )}
    </ul>
  );
}

/** Every field of the selected entries. The level and the list's columns come first. */
export function Sidebar({
  fields: { status, isCurrent },
  columns,
  view,
  change,
  narrow,
}: Props): JSX.Element {
  const [sought, seek] = useState('');
  const [flipped, setFlipped] = useState<string[]>([]);
  const first = ['level', ...columns];
  const rankOf = ({ field, distinct }: FieldCard): number =>
    first.includes(field) ? first.indexOf(field) : first.length + Number(distinct === 1);
  const cards = (status?.answer ?? [])
    .filter(({ name }) => name.toLowerCase().includes(sought.toLowerCase()))
    .sort((a, b) => rankOf(a) - rankOf(b));

  function show(card: FieldCard): JSX.Element {
    const { field, name, bins, count, distinct } = card;
    const isOpenAtFirst =
      field === view.field ||
      (first.includes(field) && (bins !== undefined || (distinct ?? Infinity) <= 8));
    const isOpen = isOpenAtFirst !== flipped.includes(field);
    const flip = (): void =>
      setFlipped(
        flipped.includes(field) ? flipped.filter((other) => other !== field) : [...flipped, field],
      );
    const chart = bins
      ? { by: '', measure: `p50(${field}),p95(${field})` }
      : { by: field, measure: 'count' };
    return (
      <div key={field} class="card" data-field={name}>
        <div class="name">
          <button
            type="button"
            class="keep"
            aria-expanded={isOpen}
            title={`${name}, in ${entries(count)}`}
            onClick={flip}
          >
            {name}
          </button>
          {!['level', 'msg'].includes(field) && (
            <ColumnToggle
              name={name}
              field={field}
              columns={columns}
              change={(parts) => change({ ...parts, tab: 'entries' })}
            />
          )}
          <button
            type="button"
            class="exclude"
            title={bins ? 'Chart' : 'Group'}
            aria-label={`Group by ${name}`}
            onClick={() => change({ ...chart, tab: 'charts', request: '' })}
          >
            Σ
          </button>
          <span class="dim">{compact(count)}</span>
        </div>
        {isOpen && <Values card={card} narrow={narrow} />}
      </div>
    );
  }

  return (
    <aside class="fields" aria-label="Fields" aria-busy={!isCurrent}>
      <input
        type="text"
        aria-label="Find a field"
        placeholder="Find a field"
        spellcheck={false}
        onInput={({ currentTarget }) => seek(currentTarget.value)}
      />
      {status && !status.isCaughtUp && !status.isLive && (
        <p class="estimate">
          An estimate, from the first {Math.ceil((100 * status.bytesRead) / (status.bytes || 1))}%
          of the log
          <progress aria-label="Counting the fields" max={status.bytes} value={status.bytesRead} />
        </p>
      )}
      {cards.map(show)}
    </aside>
  );
}
