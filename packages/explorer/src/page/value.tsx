import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { visible } from './text.js';

/** Narrows the view by expressions, and shows the entries that are left. */
export type Narrow = (...tests: string[]) => void;

export const without = (test: string): string =>
  /\s(and|or)\s/.test(test) ? `not (${test})` : `not ${test}`;

interface ChoiceProps {
  test: string | undefined;
  narrow: Narrow;
  children: ComponentChildren;
}

/** A value that a click keeps, with a button beside it that excludes it. */
export function Choice({ test, narrow, children }: ChoiceProps): JSX.Element {
  if (!test) return <span class="choice fixed">{children}</span>;
  const shown = visible(test);
  return (
    <span class="choice">
      <button type="button" class="keep" title={`Keep ${shown}`} onClick={() => narrow(test)}>
        {children}
      </button>
      <button
        type="button"
        class="exclude"
        title={`Exclude ${shown}`}
        aria-label={`Exclude ${shown}`}
        onClick={() => narrow(without(test))}
      >
        ⊘
      </button>
    </span>
  );
}

export function Copy({ text, children }: { text: string; children: string }): JSX.Element {
  const [isCopied, setCopied] = useState(false);
  useEffect(() => setCopied(false), [text]);
  const copy = (): unknown =>
    navigator.clipboard.writeText(text).then(
      () => setCopied(true),
      () => prompt(children, text),
    );
  return (
    <button type="button" class="plain" title={visible(text.slice(0, 500))} onClick={copy}>
      {isCopied ? 'Copied' : children}
    </button>
  );
}

interface InputProps {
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
    />
  );
}

export function Share({ part, kind = '' }: { part: number; kind?: string }): JSX.Element {
  return (
    <span class={`share ${kind}`}>
      <i style={{ width: `${Math.max(0, part) * 100}%` }} />
    </span>
  );
}
