import { LEVELS } from '@emojilog/log/internal';
import { type Item, rankOf, textOrJson } from '@emojilog/reader';
import { Field } from '../field.js';
import { maskValues } from '../pattern/mask.js';
import { type Scalar, scalarOf } from './fold.js';

/** What entries are grouped by: a field, or `pattern(field)`. */
export class Dimension {
  readonly name: string;
  readonly field: Field;
  readonly isPattern: boolean;

  constructor(name: string) {
    const inner = /^pattern\(\s*(.+?)\s*\)$/.exec(name)?.[1];
    const [, call, argument] = /^(\w+)\((.*)\)$/.exec(name) ?? [];
    if (inner === undefined && call !== undefined)
      throw new Error(
        `"${name}" is neither a field nor a pattern: did you mean pattern(${argument || 'msg'})?`,
      );
    this.name = name;
    this.field = new Field(inner ?? name);
    this.isPattern = inner !== undefined;
  }

  /** The text that a pattern is made of. A text line's is its message without the header. */
  textOf(item: Item): string | undefined {
    const value = this.field.value(item);
    const text = this.field.name === 'msg' && item.speaks ? item.facts?.data?.text : undefined;
    return text ?? (value === undefined || value === null ? undefined : textOrJson(value));
  }

  /** `level` is the severity by its name, however the log spells it. */
  #level(item: Item): Scalar {
    const rank = rankOf(item);
    if (rank === undefined) return scalarOf(this.field.value(item));
    this.field.wasSeen = true;
    return LEVELS[rank] as Scalar;
  }

  value(item: Item): Scalar {
    if (!this.isPattern)
      return this.name === 'level' ? this.#level(item) : scalarOf(this.field.value(item));
    const text = this.textOf(item);
    return text === undefined ? null : maskValues(text);
  }

  /** A path with a wildcard may have several, and its entry is then in each of their groups. */
  values(item: Item): Scalar[] {
    const cells = this.isPattern ? [] : this.field.cells(item);
    return cells.length < 2
      ? [this.value(item)]
      : [...new Set(cells.map(({ holder, key }) => scalarOf(holder[key])))];
  }
}
