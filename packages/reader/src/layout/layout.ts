// A layout is literal text with named holes. This matches a line with one, and makes fields of its values.

import { escapeRegExp, type Fields } from '@emojilog/log/internal';
import { lazy } from '../memoize.js';
import { addField } from '../record/fields.js';
import { rawOf, textOf } from '../syntax/bytes.js';
import { bareValue, unescaped } from '../syntax/logfmt.js';
import type { Template } from './notation.js';
import { KINDS, type Variable } from './variables.js';

/** A value is missing, or has been masked. */
const NO_VALUE = '-|·+';
const IN_QUOTES = '(?:[^"\\\\]|\\\\.)*';
const REQUEST = /^([A-Z]+) (.+?)(?: HTTP\/([\d.]+))?(?: -)? ?$/;
const ESCAPE = /(?:\\x[\da-fA-F]{2})+|\\u[\da-fA-F]{4}|\\./g;

/** Where a value stands in a line. */
export interface Hole {
  variable: Variable;
  start: number;
  end: number;
  /** The sign that ends it; nothing at the end of the layout. */
  stop: string;
}

function sourceOf({ kind }: Variable, stop: string, isWholeLine: boolean): string {
  const own = KINDS[kind];
  const isFreeText = kind === 'user' || kind === 'client' || kind === 'attempts';
  if (stop === '"' && (!own || isFreeText)) return IN_QUOTES;
  const isEndedBySign = stop !== '' && !/[ :]/.test(stop);
  if (own && !(isFreeText && isEndedBySign)) return `${own}|${NO_VALUE}`;
  if (!stop) return isWholeLine ? '.*' : '\\S+';
  if (kind === 'request' && stop === ' ') return `\\S+ \\S+ HTTP/\\S+|${NO_VALUE}`;
  if (kind === 'words' && !isEndedBySign) return '.{1,1000}?';
  return `[^${stop.replace(/[\\\]^]/, '\\$&')}]*`;
}

/** nginx writes a byte as `\x22`, and Apache a quote as `\"`. */
function decoded(value: string): string {
  if (!value.includes('\\')) return value;
  return value.replace(ESCAPE, (found) =>
    found[1] === 'x' ? textOf(rawOf(found).replace(/\\x../g, unescaped)) : unescaped(found),
  );
}

/** A duration in milliseconds, without the noise of binary fractions. */
export const inMs = (text: string, factor: number): number =>
  factor === 1 ? Number(text) : Math.round(Number(text) * factor * 1e6) / 1e6;

/** The value of a field, from its text in the line. */
function fieldValue({ kind, factor, isText }: Variable, text: string): unknown {
  if (factor && !text.startsWith('·')) return inMs(text, factor);
  if ((kind === 'count' || kind === 'status') && !text.startsWith('·')) return Number(text);
  return isText ? decoded(text) : bareValue(decoded(text));
}

function addRequest(fields: Fields, request: string): void {
  const [, method, url, version] = REQUEST.exec(request) ?? [];
  if (method === undefined) fields.request = request;
  else Object.assign(fields, { method, url }, version && { http_version: version });
}

function addValue(fields: Fields, variable: Variable, text: string, isQuoted: boolean): void {
  const { field, name, kind } = variable;
  if (text === '-' && name === 'body_bytes_sent') fields.bytes ??= 0;
  // AWS and HAProxy write -1 for what did not happen.
  const isMissing = text === '-' || (text === '-1' && !variable.isText) || (!text && !isQuoted);
  if (field === undefined || isMissing) return;
  if (kind === 'request') addRequest(fields, decoded(text));
  else if (field === 'ip' && text.includes(',')) {
    fields.ip = text.slice(0, text.indexOf(','));
    fields.forwarded_for = text;
  } else addField(fields, Object.hasOwn(fields, field) ? name : field, fieldValue(variable, text));
}

/** What a layout has found in a line. */
export interface Match {
  fields: Fields;
  time: string | undefined;
  end: number;
}

/** The layouts that a line is made of, each with the place where it starts. */
export type LayoutParts = { layout: Layout; start: number }[];

export class Layout {
  readonly template: Template;
  readonly #stops: string[];
  readonly #pattern: () => RegExp;

  /** Unless it has to fit the whole line, a blank and more may follow it. */
  constructor(template: Template, isWholeLine = false) {
    const { texts, variables } = template;
    this.template = template;
    this.#stops = variables.map((_, i) => texts[i + 1]?.[0] ?? variables[i + 1]?.startsWith ?? '');
    const parts = texts.map((text, i) => {
      const variable = variables[i];
      const hole = variable && `(${sourceOf(variable, this.#stops[i] as string, isWholeLine)})`;
      return escapeRegExp(text) + (hole ?? '');
    });
    this.#pattern = lazy(
      () => new RegExp(parts.join('') + (isWholeLine ? '\\s*$' : '(?!\\S)'), 'uy'),
    );
  }

  /** If the line fits from where the match ends, this adds to the match. */
  read(line: string, match: Match): boolean {
    const pattern = this.#pattern();
    pattern.lastIndex = match.end;
    const values = pattern.exec(line);
    if (!values) return false;
    match.end = pattern.lastIndex;
    for (const [i, variable] of this.template.variables.entries()) {
      const text = values[i + 1] as string;
      if (variable.field === 'time' && match.time === undefined) match.time = text;
      else addValue(match.fields, variable, text, this.#stops[i] === '"');
    }
    return true;
  }

  /** The places of the values, in a line that fits from this place on. */
  holesIn(line: string, from: number): Hole[] {
    const pattern = this.#pattern();
    pattern.lastIndex = from;
    const values = pattern.exec(line) as RegExpExecArray;
    const { texts, variables } = this.template;
    let end = from;
    return variables.map((variable, i) => {
      const start = end + (texts[i] as string).length;
      end = start + (values[i + 1] as string).length;
      return { variable, start, end, stop: this.#stops[i] as string };
    });
  }
}
