// What the scanner needs to know of the stages after it.

import type { LineBuffer } from '@emojilog/delivery';
import type { Cell, Selection } from '@emojilog/query';
import type { Item } from '@emojilog/reader';

/** The parts of a printed line that are computed from a value, and not copied from it. */
export interface ComputedParts {
  time(ts: number): string;
  /** For a number in a field that has a unit. */
  field?(key: string, value: unknown): string;
  /** The text is JSON, which has a time's finer digits, and a text line's fields. */
  isJson?: boolean;
}

/** Tells the lines in which masking would change nothing but the values of secret keys. */
export interface SecretsCheck {
  /** `false` while the masking of a line depends on the lines before it. */
  readonly isIdle: boolean;
  /** What has to be checked in a value that has this key; `undefined` if no line of its shape can go by a template. */
  checkOf(key: string, holder: object, isText: boolean): 'nothing' | 'hints' | 'text' | undefined;
  hasHint(bytes: Uint8Array, start: number, end: number): boolean;
  changes(text: string): boolean;
}

/** How the scanner can do what the last stage does, without an item for each line. */
export type Shortcut =
  /** The line is printed as it is. */
  | { kind: 'copy'; prefix(item: Item): string }
  /** One item will do for all lines of a shape, with the values that it reads put in. */
  | { kind: 'count'; cellsRead(item: Item): Cell[]; readsTime(key: string): boolean }
  /** The text for one line of a shape, with the values cut out, will do for all. */
  | (ComputedParts & {
      kind: 'print';
      render(item: Item): string;
      /** What comes before an entry of this time, if anything. */
      lead?(ts: number | undefined): string;
      /** A value of several lines is laid out in another way than one of a single line. */
      breaksLines: boolean;
      secrets?: SecretsCheck;
      /** A text line is not simply shown as it is. */
      editsText: boolean;
    });

/** Where the scanner's lines go. */
export interface Consumer {
  readonly selection: Selection;
  /** Takes an item on the plain path, selected or not. */
  add(item: Item): void;
  /** Takes an entry that has been dealt with, for the sake of the lines that belong to it. */
  recall(item: Item): void;
  /** Even the items that are not selected are needed. */
  readonly needsAll: boolean;
  /** So many items before and after a selected one are needed too. */
  readonly context?: number;
  /** The next item is needed, selected or not. */
  readonly needsNext?: boolean;
  /** Only so many of the last selected items are needed. */
  readonly onlyLast?: number | undefined;
  readonly shortcut: Shortcut | undefined;
  /** Takes an item that is selected. */
  readonly presenter: { add(item: Item): void };
  readonly out: LineBuffer;
}
