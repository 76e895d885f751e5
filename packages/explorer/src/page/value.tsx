import type { ComponentChildren, JSX } from 'preact';

/** Narrows the view by an expression. */
export type Narrow = (test: string) => void;

interface Props {
  test: string | undefined;
  narrow: Narrow;
  children: ComponentChildren;
}

/** A value that a click keeps, with a button beside it that excludes it. */
export function Choice({ test, narrow, children }: Props): JSX.Element {
  if (!test) return <span class="choice fixed">{children}</span>;
  return (
    <span class="choice">
      <button type="button" class="keep" title={`Keep ${test}`} onClick={() => narrow(test)}>
        {children}
      </button>
      <button
        type="button"
        class="exclude"
        title={`Exclude ${test}`}
        aria-label={`Exclude ${test}`}
        onClick={() => narrow(`not ${test}`)}
      >
        ⊘
      </button>
    </span>
  );
}
