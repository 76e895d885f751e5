// Where a value starts and ends, once its name has given it away.
import { characters, type Scan } from '../scan.js';

/** Blanks, and colours as `inspect` writes them, also after JSON has escaped those. */
export const GAP = /(?:[ \t]|(?:\x1b|\\{1,8}(?:u001[bB]|x1[bB]|e))\[[\d;]{0,12}m){0,64}/y;
/** Each round of JSON encoding puts more backslashes before a quote. */
export const QUOTE = /(\\{0,15})(["'`])/y;

const IN_BARE_VALUE = characters(/[^\s&,;"'`\\<)\]}\x1b%]/);
/** Punctuation belongs to a password, unless the next field, a closing mark or an escape starts with it. */
const ENDS_BARE_VALUE =
  /\s|\x1b|[,;&][\w.%[\]-]{1,64}[=:]|[,;&"'`)\]}]{1,8}(?:\s|$)|[,;&"'`)\]}][,:"'`)\]}]|\\{1,15}["']|\\[nr]|\\u001|<\/|%26[\w-]{1,64}%3[dD]/y;
const IN_JSON_WORD = characters(/[^\s,}\]\\\x1b]/);
const IN_LINE = characters(/[^\r\n"'\\\x1b]/);
const IN_BRACKETS = characters(/[^"'{}[\]\\]/);
const BACKSLASH = characters(/\\/);

export function endOfBareValue(scan: Scan, start: number): number {
  let end = scan.run(IN_BARE_VALUE, start);
  while (end < scan.text.length && !scan.match(ENDS_BARE_VALUE, end))
    end = scan.run(IN_BARE_VALUE, end + 1);
  return end;
}

export const endOfJsonWord = (scan: Scan, start: number): number => scan.run(IN_JSON_WORD, start);

/** A header's value goes to the end of its line, or of the string that holds it. */
export function endOfHeader(scan: Scan, start: number): number {
  let end = scan.run(IN_LINE, start);
  // A quote after `=` opens a parameter, as in Digest authorization.
  while (scan.text[end - 1] === '=' && scan.match(/"[^\s",)}]/y, end)) {
    end = scan.run(IN_LINE, Math.min(scan.find('"', end + 1) + 1, scan.text.length));
  }
  return end;
}

/** Where a quoted value ends, before its closing quote; at the end of the text if it was cut off. */
function endOfQuoted(scan: Scan, start: number, escapes: number, quote: string): number {
  for (let at = scan.find(quote, start); at < scan.text.length; at = scan.find(quote, at + 1)) {
    const backslashes = at - scan.runBack(BACKSLASH, at, at - start);
    // Beyond those that every quote has here, backslashes come in pairs, which each round doubles.
    if (backslashes % (2 * escapes + 2) === escapes) return at - escapes;
  }
  return scan.text.length;
}

/** Where an object or array ends; at the end of the text if it was cut off. */
function endOfBrackets(scan: Scan, start: number): number {
  const { text } = scan;
  let depth = 0;
  for (let at = start; at < text.length; at = scan.run(IN_BRACKETS, at + 1)) {
    const [opening, escapes = '', quote] = scan.match(QUOTE, at) ?? [];
    if (opening && quote)
      at = endOfQuoted(scan, at + opening.length, escapes.length, quote) + escapes.length;
    else if (text[at] === '{' || text[at] === '[') depth++;
    else if (text[at] !== '\\' && --depth === 0) return at + 1;
  }
  return text.length;
}

/** The inside of the quotes at `at`, or the brackets there with their inside. */
export function enclosedAt(scan: Scan, at: number): [start: number, end: number] | undefined {
  const [opening, escapes = '', quote] = scan.match(QUOTE, at) ?? [];
  if (opening && quote)
    return [at + opening.length, endOfQuoted(scan, at + opening.length, escapes.length, quote)];
  const first = scan.text[at];
  return first === '{' || first === '[' ? [at, endOfBrackets(scan, at)] : undefined;
}
