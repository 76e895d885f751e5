/** An outermost span, as `sample.spans()` sees it. */
export interface Unit {
  readonly isOver: boolean;
  /** It threw, or the process ended first. */
  readonly hasFailed: boolean;
  readonly ms: number;
  /** The listener is called after the span's own entry, even if a filter has left that out. */
  whenOver(listener: () => void): void;
}

/** While a stage asks for it, each entry names its unit under this key, which no format writes. */
export const UNIT: unique symbol = Symbol.for('emojilog.unit');

export interface WithUnit {
  [UNIT]?: Unit | undefined;
}
