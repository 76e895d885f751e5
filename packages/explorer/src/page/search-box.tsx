import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { type FieldCard, isExpression } from '../protocol.js';
import { visible } from './text.js';

const MOST_SHOWN = 8;

/** The ways to go on with the last word: a field's name, or after `=` or `:` one of its values. Each is the whole text. */
function completionsOf(text: string, fields: FieldCard[]): [shown: string, whole: string][] {
  const [, start = '', name = '', sign, value = ''] =
    /^(.*[\s(]|)([^\s(=:!<>~]+)(?:([=:])"?([^\s"]*))?$/.exec(text) ?? [];
  if (!name) return [];
  const has = (whole: string, part: string): boolean =>
    whole.toLowerCase().includes(part.toLowerCase());
  const ends = sign
    ? (fields.find(({ field }) => field === name)?.values ?? []).flatMap(({ text: shown, test }) =>
        test && has(shown, value) ? test : [],
      )
    : fields.filter(({ field }) => has(field, name)).map(({ field }) => `${field}=`);
  return ends
    .filter((end) => start + end !== text)
    .slice(0, MOST_SHOWN)
    .map((end) => [visible(end), start + end]);
}

/** `status:500`, as other tools spell it, where the log has such a field. */
const withEquals = (text: string, fields: FieldCard[]): string => {
  const pairs = text
    .trim()
    .split(/\s+(?:and\s+)?/i)
    .map((word) => /^([^:]+):([<>]=?)?(.+)$/.exec(word));
  const areKnown = pairs.every((pair) => fields.some(({ field }) => field === pair?.[1]));
  return areKnown
    ? pairs.map((pair) => `${pair?.[1]}${pair?.[2] ?? '='}${pair?.[3]}`).join(' and ')
    : text;
};

interface Props {
  search: string;
  fields: FieldCard[];
  error: string;
  submit(search: string): void;
}

export function SearchBox({ search, fields, error, submit }: Props): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const [text, setText] = useState(search);
  const [isOpen, setOpen] = useState(false);
  const [chosen, choose] = useState(-1);
  useEffect(() => setText(search), [search]);
  const completions = isOpen ? completionsOf(text, fields) : [];
  const [, character, before, after] = /at character (\d+) of "(.*)▶(.*)"$/s.exec(error) ?? [];
  const mistake =
    text === search && `${before}${after}` === search ? Number(character) - 1 : undefined;
  useEffect(() => {
    if (mistake !== undefined) input.current?.setSelectionRange(mistake, mistake);
  }, [mistake]);

  function type(next: string): void {
    setText(next);
    setOpen(true);
    choose(-1);
  }

  function send(whole: string): void {
    const spelled = withEquals(whole, fields);
    setText(spelled);
    setOpen(false);
    submit(spelled);
  }

  const accept = (whole: string): void => (whole.endsWith('=') ? type(whole) : send(whole));

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const whole = completions[chosen]?.[1];
    if (step && completions.length)
      choose((Math.max(chosen, -step) + step + completions.length) % completions.length);
    else if ((event.key === 'Enter' || event.key === 'Tab') && whole) accept(whole);
    else if (event.key === 'Enter') send((event.currentTarget as HTMLInputElement).value);
    else return;
    event.preventDefault();
  }

  return (
    <div class="search">
      <input
        id="search"
        ref={input}
        type="text"
        role="combobox"
        aria-label="Search"
        aria-autocomplete="list"
        aria-controls="completions"
        aria-expanded={completions.length > 0}
        aria-activedescendant={completions[chosen] ? `completion-${chosen}` : undefined}
        aria-invalid={mistake !== undefined}
        placeholder="Search words, or status>=500 and method=POST"
        spellcheck={false}
        autocomplete="off"
        value={text}
        onInput={({ currentTarget }) => type(currentTarget.value)}
        onKeyDown={onKeyDown}
        onBlur={() => setOpen(false)}
      />
      {mistake !== undefined && (
        <span class="mistake" aria-hidden="true">
          {text.slice(0, mistake)}
          <u>{text.slice(mistake).split(/\s/)[0] || ' '}</u>
        </span>
      )}
      <span class="kind dim">{text ? isExpression(text) ? 'where' : 'text' : <kbd>/</kbd>}</span>
      <div id="completions" role="listbox" aria-label="Completions" hidden={!completions.length}>
        {completions.map(([shown, whole], i) => (
          <div
            id={`completion-${i}`}
            role="option"
            tabIndex={-1}
            aria-selected={i === chosen}
            onMouseDown={(event) => {
              event.preventDefault();
              accept(whole);
            }}
          >
            {shown}
          </div>
        ))}
      </div>
    </div>
  );
}
