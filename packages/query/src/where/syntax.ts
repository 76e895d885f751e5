// The language of filters: tests, joined by `and`, `or`, `not` and brackets.

export interface Operand {
  text: string;
  quoted: boolean;
}
export interface Comparison {
  kind: 'test';
  name: string;
  /** Empty where the test only asks whether the field is there. */
  operator: string;
  operand: Operand;
  /** It is the whole expression read as one test, in case a field holds that very text. */
  isFallback?: boolean;
}
export type Expression =
  Comparison | { kind: 'not'; of: Expression } | { kind: 'and' | 'or'; of: Expression[] };

const OPERATORS = ['=', '==', '!=', '<', '<=', '>', '>=', '~'];
const DEEPEST = 100;

const CALL = /(?:pattern|route|step)\((?:"(?:[^"\\]|\\.)*"|[^()"])+\)/y;
const NAME = /(?:\['[^']*'\]|\["[^"]*"\]|\[[^\]]*\]|[^\s=!<>~()&|])+/y;
const OPERATOR = /[=!<>~]+/y;
const QUOTED = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/sy;
const AND = /and(?=[\s(!]|$)|&&/iy;
const OR = /or(?=[\s(!]|$)|\|\|/iy;
const NOT = /not(?=\s*[(!]|\s+[^\s=!<>~])|!/iy;
const IN = /(not\s+)?in\s*\(/iy;
const JOINT = /\s(?:and|or)(?=[\s(!]|$)|&&|\|\|/iy;
const LISTED = /[^,)]+/y;

class Parser {
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  #fail(problem: string, at = this.#at): never {
    const text = this.#text;
    throw new Error(
      `${problem} at character ${at + 1} of "${text.slice(0, at)}▶${text.slice(at)}"`,
    );
  }

  /** Passes blanks, and then what the pattern matches. */
  #take(pattern: RegExp): string | undefined {
    while (/\s/.test(this.#text[this.#at] ?? '')) this.#at++;
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.#text)?.[0];
    if (found !== undefined) this.#at += found.length;
    return found;
  }

  /** In a pattern, a backslash that is doubled stays so. Elsewhere, it stands for one. */
  #quoted(isPattern = false): Operand | undefined {
    const found = this.#take(QUOTED);
    if (found === undefined) return undefined;
    const escaped = isPattern ? [found[0]] : [found[0], '\\'];
    const text = found
      .slice(1, -1)
      .replace(/\\(.)/gs, (both, next) => (escaped.includes(next) ? next : both));
    return { text, quoted: true };
  }

  /** Runs to the next `and` or `or`, or to a bracket that it has not opened itself. */
  #bare(): Operand {
    const [text, start] = [this.#text, this.#at];
    for (let depth = 0; this.#at < text.length; this.#at++) {
      JOINT.lastIndex = this.#at;
      const character = text[this.#at];
      if (!depth && (character === ')' || JOINT.test(text))) break;
      if (character === '\\') this.#at++;
      else if (character === '(') depth++;
      else if (character === ')') depth--;
    }
    const operand = text.slice(start, this.#at).trim();
    return operand ? { text: operand, quoted: false } : this.#fail('expected a value', start);
  }

  #list(name: string): Expression {
    const of: Expression[] = [];
    do {
      const operand = this.#quoted() ?? {
        text: this.#take(LISTED)?.trim() ?? this.#fail('expected a value'),
        quoted: false,
      };
      of.push({ kind: 'test', name, operator: '=', operand });
    } while (this.#take(/,/y));
    return this.#take(/\)/y) ? { kind: 'or', of } : this.#fail('expected , or )');
  }

  #operator(): string {
    const operator = this.#take(OPERATOR) ?? '';
    if (operator && !OPERATORS.includes(operator))
      this.#fail('expected one of = != < <= > >= ~', this.#at - operator.length);
    return operator;
  }

  #test(): Expression {
    const name = this.#take(CALL) ?? this.#take(NAME) ?? this.#fail('expected a field name');
    const list = this.#take(IN);
    if (list) {
      const listed = this.#list(name);
      // As with `!=`, an entry that lacks the field does not pass.
      return /^not/i.test(list)
        ? { kind: 'and', of: [has(name), { kind: 'not', of: listed }] }
        : listed;
    }
    const operator = this.#operator();
    return operator
      ? { kind: 'test', name, operator, operand: this.#quoted(operator === '~') ?? this.#bare() }
      : has(name);
  }

  #one(depth: number): Expression {
    if (depth > DEEPEST) this.#fail('too many brackets');
    if (this.#take(NOT)) return { kind: 'not', of: this.#one(depth + 1) };
    if (!this.#take(/\(/y)) return this.#test();
    const inside = this.#any(depth + 1);
    return this.#take(/\)/y) ? inside : this.#fail('expected )');
  }

  #any(depth: number): Expression {
    const choices: Expression[] = [];
    do {
      const all = [this.#one(depth)];
      while (this.#take(AND)) all.push(this.#one(depth));
      choices.push({ kind: 'and', of: all });
    } while (this.#take(OR));
    return { kind: 'or', of: choices };
  }

  compound(): Expression {
    const expression = this.#any(0);
    return this.#take(/$/y) === undefined
      ? this.#fail('expected and, or, or one of = != < <= > >= ~')
      : expression;
  }

  /** One test, whose value is all the rest, with any blanks, brackets and quotes in it. */
  single(): Expression {
    const isNegated = this.#take(/!/y) !== undefined;
    const name =
      this.#take(CALL) ??
      this.#take(/(?:\[[^\]]*\]|[^\s=!<>~])+/y) ??
      this.#fail('expected a field name');
    const operator = this.#operator();
    const rest = this.#text.slice(this.#at).trim();
    if (!operator && rest) this.#fail('expected one of = != < <= > >= ~');
    if (operator && !rest) this.#fail('expected a value');
    const quoted = /^(["']).*\1$/s.test(rest);
    const test: Comparison = {
      kind: 'test',
      name,
      operator,
      operand: { text: quoted ? rest.slice(1, -1) : rest, quoted },
    };
    return isNegated ? { kind: 'not', of: test } : test;
  }
}

const has = (name: string): Comparison => ({
  kind: 'test',
  name,
  operator: '',
  operand: { text: '', quoted: false },
});

export function comparisonsIn(expression: Expression): Comparison[] {
  if (expression.kind === 'test') return [expression];
  return [expression.of].flat().flatMap(comparisonsIn);
}

/** The parts of an expression that must all hold. */
export function conjunctsOf(expression: Expression): Expression[] {
  if (expression.kind === 'and') return expression.of.flatMap(conjunctsOf);
  if (expression.kind !== 'or') return [expression];
  const [only, ...others] = expression.of.filter((one) => !(one.kind === 'test' && one.isFallback));
  return only && !others.length ? conjunctsOf(only) : [expression];
}

function attempt(parse: () => Expression): Expression | undefined {
  try {
    return parse();
  } catch {
    return undefined;
  }
}

/** What shows that `and`, `or` or a bracket is no part of a value, whether or not the rest is right. */
const IS_COMPOUND = new RegExp(
  [
    /^\s*(?:!\s*)?\(|^\s*not[\s(]+[^\s=!<>~]/, // it starts with a bracket or `not`
    /^[^=<>~]*?(?:\s(?:and|or|in)[\s(]|&&|\|\|)/, // no comparison comes before the joint
    /(?:\s(?:and|or)[\s(]|&&|\|\|)[\s(]*(?:not[\s(]+)?(?:!\w|[^\s=!<>~&|]+\s*(?:!?[=<>~]|\s(?:not\s+)?in\s*\())/, // a test comes after it
    /^[^=<>~]*[=<>]+\s*(?:-?[\d.]+|""|trace|debug|info|warn|error|fatal)(?:\s+(?:and|or)(?:\s|$)|\s*(?:&&|\|\|))/, // the value before it is complete
  ]
    .map(({ source }) => source)
    .join('|'),
  'i',
);

/** A value needs no quotes, so `msg=salt and pepper` is one test, and `msg=salt and n=1` two. */
export function parseWhere(text: string): Expression {
  const single = attempt(() => new Parser(text).single());
  const outsideQuotes = text.replace(
    /([=<>~(,[]\s*)("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')/gs,
    '$1""',
  );
  const isCompound =
    IS_COMPOUND.test(outsideQuotes) || /""\s*(?:and\s|or\s|&&|\|\|)/i.test(outsideQuotes);
  if (!single && !isCompound) return new Parser(text).single();
  const isEquality = single?.kind === 'test' && single.operator.startsWith('=');
  if (single && !isCompound && !(isEquality && /\sand\s/i.test(text))) return single;
  const compound = isCompound
    ? new Parser(text).compound()
    : attempt(() => new Parser(text).compound());
  if (!compound) return single as Expression;
  // A field that holds the very text, joints and all, was surely meant too.
  const mayBeMeant = isEquality && comparisonsIn(compound)[0]?.name === single.name;
  return mayBeMeant ? { kind: 'or', of: [compound, { ...single, isFallback: true }] } : compound;
}
