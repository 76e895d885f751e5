import { LEVELS, rank } from '@emojilog/log/internal';
import { type LogRecord, type Notice, rankOf, textOrJson } from '@emojilog/reader';
import { toLevel } from '@emojilog/topics';
import type { Found, Lookup } from '../batch/batch.js';
import type { FieldInfo } from '../batch/column.js';
import type { Slice } from '../batch/slice.js';
import { afterTimeIn, type Dimension, dimensionOf } from '../field/dimension.js';
import type { Field } from '../field/field.js';
import {
  type FieldUse,
  mergeFieldUses,
  missingField,
  newFieldUse,
  noteFieldUse,
} from '../field/use.js';
import { patternTest } from '../pattern/patterns.js';
import { numberIn } from '../value/units.js';
import { type Comparer, comparerOf } from './compare.js';
import {
  type Comparison,
  comparisonsIn,
  conjunctsOf,
  type Expression,
  parseWhere,
} from './syntax.js';

const ORDERS: Record<string, (order: number) => boolean> = {
  '=': (order) => order === 0,
  '==': (order) => order === 0,
  '!=': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

// What a test finds out about a value, as bits.
const HOLDS = 1;
const WAS_TESTED = 2;
const IS_COMPARABLE = 4;
const HAS_NO_UNIT = 8;

/** What has been noticed while an expression was tested. */
export interface WhereUse {
  fields: FieldUse[];
  /** For each comparison, the bits of all values together. */
  comparisons: number[];
}

export interface WhereOptions {
  ignoreCase?: boolean;
  /** A time without a zone is in UTC, and not local. */
  utc?: boolean;
}

/** Gives 1 for each row that passes. */
type Test = (slice: Slice, use: WhereUse) => Uint8Array;
type Judge = (value: unknown, field: FieldInfo) => number;

const SEVERITY: FieldInfo = { name: 'level' };
const OWN_LEVEL: FieldInfo = { name: 'level' };

/**
 * What `level` is compared with. For a level's name, that is the entry's severity. For a number, it is
 * the file's own number, or else pino's. A field of the data that is named `level` comes first.
 */
function levelLookup(field: Field, isByName: boolean): Lookup {
  function find(record: LogRecord): Found[] {
    const inData = field.inData(record).map(({ value }) => ({ field: OWN_LEVEL, value }));
    // A number in the data may be the one that the level was guessed from.
    const isGuessed = record.aliases.some(({ to, isQuoted }) => isQuoted && to[0] === 'level');
    if (inData.length && !(isByName && isGuessed)) return inData;
    if (isByName) return [{ field: SEVERITY, value: rank(record.entry) }];
    const inFile = field.inFile(record)[0]?.value;
    if (typeof inFile === 'number') return [{ field: OWN_LEVEL, value: inFile }];
    const known = rankOf(record);
    return known === undefined ? [] : [{ field: OWN_LEVEL, value: (known + 1) * 10 }];
  }
  return { find, roots: field.roots };
}

/** A text line's message can be tested without its time too. */
const messageLookup = (field: Field): Lookup => ({
  roots: field.roots,
  find: (record) => [...field.find(record), ...afterTimeIn(record)],
});

/** A list passes if it does as a whole, or if any of its items does. */
function byMembers(judge: Judge, isNegated: boolean): Judge {
  return (value, field) => {
    if (!Array.isArray(value)) return judge(value, field);
    const results = value.map((item) => judge(item, field));
    const all = results.reduce((bits, one) => bits | one, 0);
    const whole = judge(value, field) & HOLDS;
    if (!isNegated) return all | whole;
    return (all & ~HOLDS) | (results.every((bits) => bits & HOLDS) ? whole : 0);
  };
}

function byOrder({ kind, compare }: Comparer, operator: string): Judge {
  const holds = ORDERS[operator] as (order: number) => boolean;
  const needsUnit = kind === 'a duration' || kind === 'a size';
  const isOrdering = /[<>]/.test(operator);
  return (value, field) => {
    // A list as a whole is only equal to a text or not.
    const order = isOrdering && Array.isArray(value) ? Number.NaN : compare(value, field);
    if (Number.isNaN(order)) return WAS_TESTED | Number(holds(order));
    const lacksUnit =
      needsUnit && (!field.unit || field.unit.isAssumed) && !Number.isNaN(numberIn(value));
    return WAS_TESTED | IS_COMPARABLE | Number(holds(order)) | (lacksUnit ? HAS_NO_UNIT : 0);
  };
}

/** An expression, ready to run. Nothing in it is ever run as code. */
export class Where {
  readonly text: string;
  readonly expression: Expression;
  readonly comparisons: Comparison[];
  /** The fields, and the functions of fields, that it tests. */
  readonly dimensions: Dimension[] = [];
  readonly #options: WhereOptions;
  readonly #test: Test;
  readonly #kinds: Comparer['kind'][] = [];

  constructor(text: string, options: WhereOptions = {}, expression = parseWhere(text)) {
    this.text = text;
    this.expression = expression;
    this.comparisons = comparisonsIn(this.expression);
    this.#options = options;
    this.#test = this.#compile(this.expression);
  }

  /** The fields that an entry has to have, all of them, in order to pass. */
  get neededFields(): string[] {
    return conjunctsOf(this.expression).flatMap((one) =>
      one.kind === 'test' ? this.#dimension(one.name).field.name : [],
    );
  }

  newUse(): WhereUse {
    return { fields: this.dimensions.map(newFieldUse), comparisons: this.comparisons.map(() => 0) };
  }

  /** For each row of the slice, 1 if it passes. */
  test(slice: Slice, use: WhereUse): Uint8Array {
    for (const [i, dimension] of this.dimensions.entries()) {
      const fieldUse = use.fields[i] as FieldUse;
      if (!fieldUse.wasSeen) noteFieldUse(fieldUse, slice.column(dimension), slice);
    }
    return this.#test(slice, use);
  }

  /** Whether each of its comparisons has met a value of its own kind. */
  hasCompared(use: WhereUse): boolean {
    return use.comparisons.every((bits) => bits & IS_COMPARABLE);
  }

  missingFields(use: WhereUse): Notice[] {
    return this.dimensions.flatMap(({ field }, i) =>
      missingField(field.name, use.fields[i] as FieldUse),
    );
  }

  /** The comparisons that no value could pass, and those whose unit had to be assumed. They quote no value. */
  doubts(use: WhereUse): Notice[] {
    return this.comparisons.flatMap(({ name, operator, operand, isFallback }, i): Notice[] => {
      if (isFallback) return [];
      const [bits = 0, kind] = [use.comparisons[i], this.#kinds[i]];
      if (bits & HAS_NO_UNIT) {
        const message = `nothing gives the unit of ${name}, so its numbers were taken as ${kind === 'a size' ? 'bytes' : 'milliseconds'}`;
        return [{ code: 'unit-assumed', subject: name, message }];
      }
      if (operator === '!=' || !(bits & WAS_TESTED) || bits & IS_COMPARABLE) return [];
      const message = `${name}${operator}${operand.text} holds for no entry, because ${operand.text} is ${kind}, and no value of ${name} is`;
      return [{ code: 'not-comparable', subject: name, message }];
    });
  }

  #dimension(name: string): Dimension {
    const known = this.dimensions.find((dimension) => dimension.name === name);
    return known ?? (this.dimensions[this.dimensions.push(dimensionOf(name)) - 1] as Dimension);
  }

  #judgeOf(comparison: Comparison, { isPattern, ofSteps }: Dimension): Judge {
    const { name, operator, operand } = comparison;
    if (!operator) return (value) => (ofSteps && value === 0 ? 0 : HOLDS);
    if (isPattern) {
      if (!/^(==?|!=)$/.test(operator))
        throw new Error(`${name} takes = or !=, with a pattern as a table of patterns shows it`);
      const fits = patternTest(operand.text);
      return (masked) => Number(masked !== null && fits(masked as string) === (operator !== '!='));
    }
    if (operator === '~') {
      const pattern = new RegExp(operand.text, this.#options.ignoreCase ? 'i' : '');
      return byMembers((value) => Number(pattern.test(textOrJson(value))), false);
    }
    const comparer = comparerOf(operand, !/[<>]/.test(operator), this.#options.utc === true);
    this.#kinds[this.comparisons.indexOf(comparison)] = comparer.kind;
    return byMembers(byOrder(comparer, operator), operator === '!=');
  }

  #comparison(comparison: Comparison): Test {
    const { name, operator, operand } = comparison;
    const dimension = this.#dimension(name);
    const order = ORDERS[operator];
    const level = toLevel(operand.text);
    let lookup: Lookup = name === 'level' ? dimension.field : dimension;
    let judge = this.#judgeOf(comparison, dimension);
    if (name === 'msg') lookup = messageLookup(dimension.field);
    if (name === 'level' && order && (level || !Number.isNaN(numberIn(operand.text)))) {
      const asValue = judge;
      lookup = levelLookup(dimension.field, level !== undefined);
      judge = (value, field) =>
        field === SEVERITY && level
          ? IS_COMPARABLE | Number(order((value as number) - LEVELS.indexOf(level)))
          : asValue(value, field);
    }
    const needsAll = name === 'msg' && operator === '!=';
    const place = this.comparisons.indexOf(comparison);
    return (slice, use) => {
      const column = slice.column(lookup);
      const bitsOf = column.derive((value, field) =>
        value === undefined ? 0 : judge(value, field),
      );
      const passes = new Uint8Array(slice.length);
      let all = 0;
      for (let cell = 0; cell < column.length; cell++) {
        const [row, bits] = [column.rows[cell] as number, bitsOf(cell)];
        const isFurther = needsAll && column.rows[cell - 1] === row;
        if (isFurther) (passes[row] as number) &= bits;
        else (passes[row] as number) |= bits & HOLDS;
        all |= bits;
      }
      (use.comparisons[place] as number) |= all;
      return passes;
    };
  }

  #compile(expression: Expression): Test {
    if (expression.kind === 'test') return this.#comparison(expression);
    if (expression.kind === 'not') {
      const test = this.#compile(expression.of);
      return (slice, use) => test(slice, use).map((passes) => passes ^ 1);
    }
    const [first, ...others] = expression.of.map((part) => this.#compile(part));
    const needsAll = expression.kind === 'and';
    return (slice, use) => {
      const passes = (first as Test)(slice, use);
      for (const test of others) {
        const more = test(slice, use);
        for (let i = 0; i < passes.length; i++)
          if (needsAll) (passes[i] as number) &= more[i] as number;
          else (passes[i] as number) |= more[i] as number;
      }
      return passes;
    };
  }
}

export function mergeWhereUses(earlier: WhereUse[], later: WhereUse[]): void {
  for (const [i, use] of earlier.entries()) {
    const { fields, comparisons } = later[i] as WhereUse;
    mergeFieldUses(use.fields, fields);
    use.comparisons = use.comparisons.map((bits, place) => bits | (comparisons[place] as number));
  }
}
