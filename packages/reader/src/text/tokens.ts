// The general reading of a header: its parts one by one, for as long as they are no sentence.
import type { Level } from '@emojilog/topics';
import type { Header } from '../origin.js';
import { addField } from '../record/fields.js';
import { levelOfName } from '../record/levels.js';
import { endOf } from '../syntax/match.js';
import { addInnerFields } from './pairs.js';

const MOST_TOKENS = 12;
/** So many words of no known kind may stand before the level, such as a host and a logger's name. */
const MOST_UNKNOWN = 4;
const LONGEST_TOKEN = 300;
/** Names of levels that are everyday words in a line of text. */
const TOO_COMMON = /^(http|config|default|success|fine|note|exception)$/i;

const GAP = /[ \t]*/y;
const WORD = /[^\s|[]+/y;
const SEPARATOR = /^(?:-{1,3}|[|,:>]|::)$/;
/** Spring cuts a long name from the left, so it may start with a dot. */
const DOTTED_NAME = /^\.?[A-Za-z_][\w$-]*(?:(?:\.|::)[A-Za-z_$][\w$-]*)+$/;
const PLACE_IN_CODE = /^[\w./-]+(?::[\w<>]+)?:\d+$/;
const NAME = /^\.?[A-Za-z_][\w$./:-]*$/;
const THREAD = /^main$|thread|pool|worker|exec|handler|schedul|io-\d|task-\d/i;
/** Before a colon, these start a sentence. */
const SENTENCE_START = /^[A-Za-z][a-z]*(ing|ed)$|^(error|note|result|status|reason|todo)$/i;

export function levelOfWord(word: string): Level | undefined {
  return word.length > 2 && !TOO_COMMON.test(word) ? levelOfName(word) : undefined;
}

interface Token {
  /** Without its brackets, or the colon after it. */
  text: string;
  isBracketed: boolean;
  hasColon: boolean;
  /** Blanks that align a column, or a tab, follow it. */
  endsColumn: boolean;
  start: number;
  end: number;
  /** Where the next one starts. */
  next: number;
}

function endOfBrackets(line: string, start: number): number {
  const [open, close] = line[start] === '[' ? '[]' : '<>';
  for (let at = start, depth = 0; at < line.length && at < start + LONGEST_TOKEN; at++) {
    if (line[at] === open) depth++;
    else if (line[at] === close && --depth === 0) return at + 1;
  }
  return start;
}

function tokenAt(line: string, start: number): Token | undefined {
  const isBracketed = line[start] === '[' || line[start] === '<';
  let end = isBracketed
    ? endOfBrackets(line, start)
    : line[start] === '|'
      ? start + 1
      : endOf(WORD, line, start);
  if (end <= start || end - start > LONGEST_TOKEN) return undefined;
  let text = isBracketed ? line.slice(start + 1, end - 1).trim() : line.slice(start, end);
  const hasColon = isBracketed ? line[end] === ':' : text.endsWith(':') && !SEPARATOR.test(text);
  if (hasColon && isBracketed) end++;
  else if (hasColon) text = text.slice(0, -1);
  const next = endOf(GAP, line, end);
  return {
    text,
    isBracketed,
    hasColon,
    endsColumn: next - end > 1 || line[end] === '\t',
    start,
    end,
    next,
  };
}

const isSeparator = (token: Token | undefined): boolean =>
  token?.isBracketed === false && SEPARATOR.test(token.text);

class HeaderReader {
  readonly #line: string;
  readonly #header: Header;
  readonly #tokens: Token[] = [];

  constructor(line: string, header: Header) {
    this.#line = line;
    this.#header = header;
  }

  #token(index: number): Token | undefined {
    while (this.#tokens.length <= Math.min(index, MOST_TOKENS)) {
      const token = tokenAt(
        this.#line,
        this.#tokens.at(-1)?.next ?? endOf(GAP, this.#line, this.#header.afterTime),
      );
      if (!token) break;
      this.#tokens.push(token);
    }
    return this.#tokens[index];
  }

  /** One letter is a level only after a process and a thread. */
  #isAndroids(index: number): boolean {
    return (
      index === 2 &&
      /^\d+ \d+ [VDIWEF]$/.test(
        this.#tokens
          .slice(0, 3)
          .map(({ text }) => text)
          .join(' '),
      )
    );
  }

  /** Which token is the level. That depends on nothing after it. */
  findLevel(): number {
    for (let i = 0, unknown = 0; unknown <= MOST_UNKNOWN; i++) {
      const token = this.#token(i);
      if (!token) break;
      const { text, isBracketed } = token;
      const level = levelOfWord(text) ?? (this.#isAndroids(i) ? levelOfName(text) : undefined);
      const isSetOff =
        isBracketed || !unknown || text === text.toUpperCase() || isSeparator(this.#tokens[i - 1]);
      // `Error connecting to …` starts a sentence.
      const isSentence =
        !isBracketed &&
        /^[A-Z][a-z]/.test(text) &&
        !token.hasColon &&
        !token.endsColumn &&
        !isSeparator(this.#tokens[i - 1]);
      // A line that is one small word, such as `alert`, has a message and no level.
      const isAlone =
        token.end === this.#line.length && /^[a-z]+$/.test(this.#line.slice(token.start));
      if (level && isSetOff && !isSentence && !isAlone) {
        this.#header.level = level;
        this.#header.decidedBy = Math.max(token.next, token.end + 1);
        return i;
      }
      if (token.hasColon && !isBracketed) break;
      if (!isBracketed && !isSeparator(token) && !/^\d+$/.test(text)) unknown++;
    }
    return -1;
  }

  #keep({ text, isBracketed }: Token): void {
    const header = this.#header;
    const { fields } = header;
    if (/^\d{1,15}$/.test(text))
      fields[fields.pid === undefined ? 'pid' : 'thread'] ??= Number(text);
    else if (PLACE_IN_CODE.test(text) && !isBracketed) fields.caller ??= text;
    else if (isBracketed && THREAD.test(text) && !DOTTED_NAME.test(text)) fields.thread ??= text;
    else if (NAME.test(text) && (!isBracketed || header.ns === undefined)) header.ns = text;
    else if (isBracketed && /\w/.test(text)) addField(fields, 'context', text);
  }

  /** Whether a word that is no number names who wrote the line. */
  #isName(token: Token, index: number, hasLevel: boolean): boolean {
    const next = this.#token(index + 1);
    if (
      PLACE_IN_CODE.test(token.text) &&
      /[./]|:.*:/.test(token.text) &&
      !/^[\d.:]+$/.test(token.text)
    )
      return token.hasColon || token.endsColumn || isSeparator(next);
    if (!NAME.test(token.text)) return false;
    if (isSeparator(next))
      return next?.text !== ',' && (hasLevel || next?.text === '|' || DOTTED_NAME.test(token.text));
    if (DOTTED_NAME.test(token.text))
      return (
        token.hasColon ||
        (hasLevel && (token.endsColumn || next?.isBracketed === true || /\..*\./.test(token.text)))
      );
    // A tab may as well end the message, before its fields.
    if (token.endsColumn && !token.hasColon)
      return hasLevel && next !== undefined && !next.text.startsWith('{');
    return token.hasColon && hasLevel && !SENTENCE_START.test(token.text);
  }

  /** Takes what stands around the level. With -1 there is none, and less is sure to be a header. */
  readAround(levelIndex: number): void {
    const header = this.#header;
    const hasLevel = header.level !== undefined;
    for (const token of this.#tokens.slice(0, Math.max(levelIndex, 0)))
      if (!isSeparator(token) && this.#line[token.start - 1] !== '=') this.#keep(token);
    // PostgreSQL's prefix may have `user=a,db=b`.
    if (levelIndex > 0)
      addInnerFields(
        header.fields,
        this.#line.slice(header.afterTime, this.#tokens[levelIndex]?.start),
      );

    let hasName = this.#tokens
      .slice(0, Math.max(levelIndex, 0))
      .some(({ text, isBracketed }) => !isBracketed && NAME.test(text));
    header.end = this.#tokens[levelIndex]?.next ?? endOf(GAP, this.#line, header.afterTime);
    if (this.#tokens[levelIndex]?.hasColon) return;
    for (let i = levelIndex + 1; ; i++) {
      const token = this.#token(i);
      if (!token || token.next >= this.#line.length) return;
      const { text, isBracketed } = token;
      if (isSeparator(token)) {
        header.end = token.next;
        const endsHeader =
          text !== '|' && text !== '---' && (hasName || (hasLevel && i > levelIndex + 1));
        if (endsHeader) return;
        continue;
      }
      const isNumber = /^\d+$/.test(text) && /^(\||---)$/.test(this.#token(i + 1)?.text ?? '');
      const isKnown = isBracketed
        ? this.#line[token.start] === '['
        : isNumber || ((!hasName || PLACE_IN_CODE.test(text)) && this.#isName(token, i, hasLevel));
      if (!isKnown) return;
      this.#keep(token);
      header.end = token.next;
      if (token.hasColon || (isBracketed && hasName && !isSeparator(this.#token(i + 1)))) return;
      hasName ||= !isBracketed && !isNumber;
    }
  }
}

/** Reads on from the time. A known header gets its turn once the level is known, and says whether it fits. */
export function readTokens(line: string, header: Header, fitsKnownHeader: () => boolean): void {
  const reader = new HeaderReader(line, header);
  const levelIndex = header.level === undefined ? reader.findLevel() : -1;
  if (!fitsKnownHeader()) reader.readAround(levelIndex);
}
