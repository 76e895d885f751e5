// The two ways to see a block: as it was read, and masked.

import { eachValue, type LogRecord, type MaskedRecord, type ReadRecord } from '@emojilog/reader';
import type { Block } from './batch/block.js';
import type { Lens } from './batch/scanned-batch.js';
import { type Suspect, View } from './batch/view.js';
import { piecesOf, slotOf } from './shapes/marks.js';
import type { Shape } from './shapes/shape.js';

/** Tells the lines in which masking would change nothing but the values of secret keys. */
export interface SecretsCheck {
  /** What has to be checked in a value that has this key; `undefined` if every line of its shape has to be masked plainly. */
  checkOf(key: string, holder: object, isText: boolean): 'nothing' | 'hints' | 'text' | undefined;
  hasHint(bytes: Uint8Array, start: number, end: number): boolean;
  changes(text: string): boolean;
}

/** What the scanner has to know of masking. */
export interface Masking {
  apply(record: ReadRecord): MaskedRecord;
  /** Whether what `apply` does to a shape's example is what it does to each of its lines, apart from secrets. */
  goesByShape(example: ReadRecord): boolean;
  readonly secrets?: SecretsCheck | undefined;
  /** Its records keep their raw lines. */
  readonly keepsRaw: boolean;
  /** Makes what follows the text lines of one input, for a secret that spans lines. */
  follower?(): Follower | undefined;
}

export interface Follower {
  /** What it has seen has no effect on the lines to come. */
  readonly isIdle: boolean;
  /** Whether it has to see each line of this block. */
  needs(block: Buffer): boolean;
  see(record: ReadRecord): void;
}

function onceForEach<Value>(make: (shape: Shape) => Value): (shape: Shape) => Value {
  const made = new WeakMap<Shape, Value>();
  return (shape) => {
    if (!made.has(shape)) made.set(shape, make(shape));
    return made.get(shape) as Value;
  };
}

export const unmaskedLens = (): Lens<LogRecord> => ({
  gatherers: new WeakMap(),
  ofRecord: (record) => record,
  ofShape: onceForEach((shape) => new View<LogRecord>(shape, shape.example)),
});

/** `undefined` if what is masked in these lines depends on more than the check can tell. */
function suspectsIn({ entry, text }: LogRecord, secrets: SecretsCheck): Suspect[] | undefined {
  // All fields of a text line are parts of that line.
  if (text) return piecesOf(entry.msg ?? '').length ? [{ span: 0, isStrict: true }] : undefined;
  let suspects: Suspect[] | undefined = [];
  eachValue(entry, (holder, key) => {
    const span = slotOf(holder[key])?.span;
    if (!span) return;
    const check = secrets.checkOf(key, holder, typeof holder[key] === 'string');
    if (!check) suspects = undefined;
    else if (check !== 'nothing') suspects?.push({ span, isStrict: check === 'hints' });
  });
  return suspects;
}

function mayHoldSecret(
  secrets: SecretsCheck,
  { shape, suspects }: View<LogRecord>,
  block: Block,
  row: number,
): boolean {
  for (const { span: number, isStrict } of suspects) {
    const span = block.spanAt(row, number);
    // An escape could hide a hint, and a hint may end with the byte after the value.
    const isPlain = block.isPlain(number ? span : block.spanAt(row, 1));
    if (
      isPlain &&
      !secrets.hasHint(block.bytes, block.startOf(span), block.endOf(span) + (number ? 1 : 0))
    )
      continue;
    if (
      isStrict ||
      secrets.changes(block.valueAt(row, shape, { span: number, from: 0, to: undefined }) as string)
    )
      return true;
  }
  return false;
}

export function maskedLens(masking: Masking): Lens<MaskedRecord> {
  const { secrets } = masking;
  return {
    gatherers: new WeakMap(),
    needsOrigin: masking.keepsRaw,
    ofRecord: (record) => masking.apply(record),
    ofShape: onceForEach((shape) => {
      if (!masking.goesByShape(shape.example)) return undefined;
      const suspects = secrets ? suspectsIn(shape.example, secrets) : [];
      const masked = masking.apply(shape.example);
      // What is masked in a field of a text line has to go from the line too, and no example can show that.
      if (masked.text && masked.entry.data !== shape.example.entry.data) return undefined;
      return suspects && new View(shape, masked, suspects);
    }),
    isException: secrets && ((view, block, row) => mayHoldSecret(secrets, view, block, row)),
  };
}
