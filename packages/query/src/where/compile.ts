import { Digits, LEVELS, rank } from '@emojilog/log/internal';
import { type Item, parseTime, rankOf, textOrJson } from '@emojilog/reader';
import { toLevel } from '@emojilog/topics';
import type { Cell } from '../cell.js';
import { Field } from '../field.js';
import { Dimension } from '../fold/dimension.js';
import { patternTest } from '../pattern/patterns.js';
import {
  type Comparison,
  comparisonsIn,
  type Expression,
  type Operand,
  parseWhere,
} from './syntax.js';

const NUMBER = /^-?\d+(\.\d+)?([eE][+-]?\d+)?$/;
const WHOLE = /^-?\d+$/;
const ORDERS: Record<string, (order: number) => boolean> = {
  '=': (order) => order === 0,
  '==': (order) => order === 0,
  '!=': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

type Test = (item: Item) => boolean;

/** Gives negative, zero or positive; NaN where a number is compared with something else. */
function comparer({ text: operand, quoted }: Operand): (value: unknown) => number {
  if (quoted || !NUMBER.test(operand)) {
    return (value) => {
      const text = textOrJson(value);
      if (text === operand) return 0;
      if (typeof value === 'number' || value instanceof Digits) return Number.NaN;
      return text < operand ? -1 : 1;
    };
  }
  const number = Number(operand);
  return (value) => {
    if (typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER)
      return value - number;
    const text = textOrJson(value);
    if (WHOLE.test(text) && WHOLE.test(operand)) return Number(BigInt(text) - BigInt(operand));
    return NUMBER.test(text) ? Number(text) - number : Number.NaN;
  };
}

/** `level` by severity, if the operand is a level's name; by the file's number, or pino's, if it is a number. */
function levelTest(
  field: Field,
  { operator, operand }: Comparison,
  holds: (value: unknown) => boolean,
): Test | undefined {
  const order = ORDERS[operator];
  const level = toLevel(operand.text);
  if (!order || !(level || NUMBER.test(operand.text))) return undefined;
  return (item) => {
    const found = item.entry ?? item.facts ?? {};
    const inData = field.inData(item);
    // A number in the data may be the one that the level was guessed from.
    if (inData.some((value) => !level || typeof value !== 'number' || !found.level))
      return inData.some(holds);
    if (level) return order(rank(found) - LEVELS.indexOf(level));
    const [inFile] = field.inFile(item);
    if (typeof inFile === 'number') return holds(inFile);
    return rankOf(item) !== undefined && holds((rank(found) + 1) * 10);
  };
}

/** A `--where` expression, ready to run. Nothing in it is ever run as code. */
export class Where {
  readonly text: string;
  readonly comparisons: Comparison[];
  readonly test: Test;
  readonly #fields = new Map<string, Field>();
  readonly #ignoreCase: boolean;

  constructor(text: string, ignoreCase: boolean) {
    const expression = parseWhere(text);
    this.text = text;
    this.comparisons = comparisonsIn(expression);
    this.#ignoreCase = ignoreCase;
    this.test = this.#compile(expression);
  }

  get fields(): Field[] {
    return [...this.#fields.values()];
  }

  /** The cells that its test may read in an item. */
  cellsRead(item: Item): Cell[] {
    return this.fields.flatMap((field) => field.peek(item));
  }

  #ofPattern({ name, operator, operand }: Comparison): Test {
    if (!/^(==?|!=)$/.test(operator))
      throw new Error(`${name} takes = or !=, with a pattern as --by shows it`);
    const dimension = new Dimension(name);
    const fits = patternTest(operand.text);

    this.#fields.set(`${name} ${this.#fields.size}`, dimension.field);
    return (item) => {
      const masked = dimension.value(item);
      return masked !== null && fits(masked as string) === (operator !== '!=');
    };
  }

  #comparison(comparison: Comparison): Test {
    const { name, operator } = comparison;
    if (name.startsWith('pattern(')) return this.#ofPattern(comparison);
    const time = name === 'ts' && operator !== '~' ? parseTime(comparison.operand.text) : undefined;
    const operand = time === undefined ? comparison.operand : { text: String(time), quoted: false };
    const field = this.#fields.get(name) ?? new Field(name);
    this.#fields.set(name, field);
    const [order, compare] = [ORDERS[operator], comparer(operand)];
    const pattern = operator === '~' && new RegExp(operand.text, this.#ignoreCase ? 'i' : '');
    const holds = (value: unknown): boolean =>
      pattern ? pattern.test(textOrJson(value)) : !order || order(compare(value));
    const ofLevel = name === 'level' && levelTest(field, comparison, holds);
    if (ofLevel) return ofLevel;
    const inAnyCell: Test = (item) => {
      for (const { holder, key } of field.cells(item)) if (holds(holder[key])) return true;
      return false;
    };
    if (name !== 'msg') return inAnyCell;
    // A text line's message can be tested without its time too.
    return (item) => {
      if (item.entry || !item.facts) return inAnyCell(item);
      return operator === '!='
        ? inAnyCell(item) && holds(item.facts.msg)
        : inAnyCell(item) || holds(item.facts.msg);
    };
  }

  #compile(expression: Expression): Test {
    if (expression.kind === 'test') return this.#comparison(expression);
    if (expression.kind === 'not') {
      const test = this.#compile(expression.of);
      return (item) => !test(item);
    }
    const tests = expression.of.map((part) => this.#compile(part));
    if (tests.length === 1) return tests[0] as Test;
    if (expression.kind === 'and') return (item) => tests.every((test) => test(item));
    return (item) => tests.some((test) => test(item));
  }
}
