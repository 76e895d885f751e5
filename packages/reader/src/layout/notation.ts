// Reads nginx's `log_format` and Apache's `LogFormat`, as they stand in a configuration.

import { DIRECTIVES, NAMED_DIRECTIVES, type Variable, variableNamed } from './variables.js';

/** Literal text with holes. It has one text more than variables. */
export interface Template {
  texts: string[];
  variables: Variable[];
}

const QUOTED = /'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)"/gs;
const DIRECTIVE_START =
  /^(?:log_format\s+\S+\s+(?:escape=\w+\s+)?|LogFormat\s+|CustomLog\s+\S+\s+)/i;
const ONLY_STRINGS = /^(?:'(?:[^'\\]|\\.)*'\s*)+;?$|^"(?:[^"\\]|\\.)*"(?:\s+\w+)?;?$/s;
const NGINX_VARIABLE = /\$(?:\{(\w+)\}|(\w+))|\$/g;
const APACHE_DIRECTIVE = /%%|%[<>]?(?:!?[\d,]+)?(?:\{([^}]*)\})?[<>]?([A-Za-z])|%/g;
/** These are written with nothing between them, and together are the URL. */
const WHOLE_URL = /%U%q|\$uri\$is_args\$(?:args|query_string)/g;

function mistake(format: string, at: number, problem: string): Error {
  const place = at < format.length ? `"${format.slice(at, at + 24)}"` : 'the end';
  return new Error(`${problem}, at character ${at + 1} (${place})`);
}

/** The format itself, without the directive and the quotes around it. */
function formatIn(pasted: string): string {
  const text = pasted.replace(/\\\r?\n/g, '').trim();
  const start = DIRECTIVE_START.exec(text)?.[0].length ?? 0;
  const rest = text.slice(start);
  const isQuoted = start ? /^['"]/.test(rest) : ONLY_STRINGS.test(rest);
  const unclosed = rest.replace(QUOTED, (string) => ' '.repeat(string.length)).search(/['"]/);
  if (isQuoted && unclosed >= 0) throw mistake(text, start + unclosed, 'a quote is not closed');
  const strings = [...rest.matchAll(QUOTED)].map(([, single, double]) => single ?? double);
  const format = isQuoted ? strings.join('') : start ? rest.replace(/;$/, '') : rest;
  return format.replace(/\\(["'\\t])/g, (_, sign) => (sign === 't' ? '\t' : sign));
}

/** An Apache directive as what stands before a variable, its name, and what follows. */
function fromApache(letter: string, inBraces: string | undefined): string[] | undefined {
  if (letter === 't') return inBraces === undefined ? ['[', 'time_local', ']'] : ['', 'time', ''];
  const prefix = inBraces === undefined ? undefined : NAMED_DIRECTIVES[letter];
  const name =
    prefix === undefined
      ? DIRECTIVES[letter]
      : prefix + inBraces?.toLowerCase().replace(/\W/g, '_');
  return name ? ['', name, ''] : undefined;
}

/** Throws an error that names the place of a mistake. */
export function templateOf(format: string): Template {
  const isNginx = /\$[{\w]/.test(format) || !format.includes('%');
  const source = format.replace(WHOLE_URL, (url) => (isNginx ? '$request_uri' : url.slice(0, 2)));
  const template: Template = { texts: [''], variables: [] };
  const { texts, variables } = template;
  const addText = (text: string): unknown => texts.push(texts.pop() + text);
  let end = 0;
  for (const found of source.matchAll(isNginx ? NGINX_VARIABLE : APACHE_DIRECTIVE)) {
    const [whole, inBraces, last] = found;
    addText(source.slice(end, found.index));
    end = found.index + whole.length;
    if (whole === '%%') {
      addText('%');
      continue;
    }
    const [before = '', name, after = ''] =
      (isNginx ? ['', inBraces ?? last] : last && fromApache(last, inBraces)) || [];
    if (!name) {
      const problem = isNginx ? 'a $ needs the name of a variable' : 'Apache has no such directive';
      throw mistake(source, found.index, problem);
    }
    const variable = variableNamed(name);
    addText(before);
    if (variables.length && !texts.at(-1) && !variable.startsWith)
      throw mistake(source, found.index, 'nothing tells where the value before this one ends');
    variables.push(variable);
    texts.push(after);
  }
  addText(source.slice(end));
  if (variables.length) return template;
  throw new Error(
    `"${format}" has no variable such as $status or %>s: put it in single quotes, so that the shell leaves it alone`,
  );
}

export const templateOfPasted = (pasted: string): Template => templateOf(formatIn(pasted));
