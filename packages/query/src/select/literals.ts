// A search can rule out most lines without reading their values: they lack a text that any
// match has to hold.

/** A character that stands for itself in a pattern and in a line, and that no reading adds. */
const ORDINARY = /[\w ,:;<>@#%&!~-]/;
const ESCAPED = /[$()*+?[\]^{|}-]/;
const SHORTEST = 2;
const LONGEST = 32;

/** Where the group or the class that starts at a place ends. */
function endOfGroup(source: string, start: number): number {
  let depth = 0;
  let isInClass = false;
  for (let at = start; at < source.length; at++) {
    const character = source[at];
    if (character === '\\') at++;
    else if (isInClass) isInClass = character !== ']';
    else if (character === '[') isInClass = true;
    else if (character === '(') depth++;
    else if (character === ')') depth--;
    if (!depth && !isInClass) return at + 1;
  }
  return source.length;
}

/** For each alternative of a pattern, its runs of characters that every match has. */
function runsOf(source: string): string[][] {
  const alternatives = [['']];
  for (let at = 0; at < source.length; ) {
    const runs = alternatives.at(-1) as string[];
    const token = /^(?:\\(?:[cdkpuxP\d][\w{}<>,]*|.)|\{\d+(?:,\d*)?\}|.)/s.exec(
      source.slice(at),
    )?.[0] as string;
    at = token === '(' || token === '[' ? endOfGroup(source, at) : at + token.length;
    const isLiteral =
      token.length === 1
        ? ORDINARY.test(token)
        : token.length === 2 && ESCAPED.test(token[1] as string);
    if (token === '|') alternatives.push(['']);
    else if (isLiteral) runs.push(runs.pop() + token.slice(-1));
    else {
      // What a quantifier follows may be missing.
      if (/^[*?{]/.test(token)) runs.push((runs.pop() as string).slice(0, -1));
      runs.push('');
    }
  }
  return alternatives;
}

/** Texts of which every line that these can match has one; `undefined` if none are known. */
export function literalsOf(patterns: RegExp[]): string[] | undefined {
  const literals = patterns
    .flatMap(({ source }) => runsOf(source))
    .map((runs) => {
      // In `key=value`, the key is in many lines and the value in few.
      const last = runs.at(-1) as string;
      return last.length > SHORTEST
        ? last
        : runs.reduce((best, run) => (run.length > best.length ? run : best));
    });
  return literals.some((literal) => literal.length < SHORTEST)
    ? undefined
    : literals.map((literal) => literal.slice(0, LONGEST));
}
