import type { Fields } from '@emojilog/log/internal';
import { endOfString, parseObject } from './json.js';
import { endOf } from './match.js';

const OPENER = /^\s*(?:\{\s*$|\[\s*(?:$|\{))/;
const LITERAL = /-?\d[\d.eE+-]*|true|false|null/y;

interface Member {
  record: Fields;
  text: string;
}

/** Whether a line may start an indented object, or an array of objects. */
export function opensDocument(line: string): boolean {
  return OPENER.test(line);
}

/**
 * Puts objects together that span lines or share an array. It follows JSON's grammar closely
 * enough to notice at the very next line that it was wrong, and keeps the lines to give them back.
 */
export class Document {
  /** Lines that belong to no finished object yet. */
  held: string[] = [];
  heldLength = 0;
  /** It has given an object, so this is no guess any more. */
  proven = false;
  readonly #open: string[] = [];
  /** The last punctuation, or `v` after a value. */
  #last = '';
  #object = '';

  get isClosed(): boolean {
    return this.#open.length === 0;
  }

  /** The depth at which the objects that are entries start and end. */
  get #top(): number {
    return this.#open[0] === '[' ? 1 : 0;
  }

  #mayStart(character: string): boolean {
    const inside = this.#open.at(-1);
    if (inside === undefined) return this.#last === '';
    if (inside === '{') return this.#last === ':' || (character === '"' && this.#last !== 'v');
    return this.#last !== 'v' && (this.#open.length > 1 || character === '{');
  }

  /** The objects that end on this line; `undefined` if the line cannot be part of the document. */
  add(line: string): Member[] | undefined {
    const open = this.#open;
    const objects: Member[] = [];
    let start = 0;
    let used = 0;
    for (let at = 0; at < line.length; ) {
      const character = line[at] as string;
      let end = at + 1;
      if (character === ',' || character === ':') {
        if (this.#last !== 'v') return undefined;
        this.#last = character;
      } else if (character === '}' || character === ']') {
        if (open.pop() !== (character === '}' ? '{' : '[')) return undefined;
        this.#last = 'v';
        if (character === '}' && open.length === this.#top) {
          const text = this.#object + line.slice(start, end);
          const record = parseObject(text);
          if (!record) return undefined;
          objects.push({ record, text });
          this.#object = '';
          used = end;
        }
      } else if (character !== ' ' && character !== '\t') {
        if (!this.#mayStart(character)) return undefined;
        this.#last = 'v';
        if (character === '{' || character === '[') {
          if (open.length === this.#top) start = at;
          open.push(character);
          this.#last = character;
        } else if (character === '"') end = endOfString(line, at);
        else end = endOf(LITERAL, line, at);
        if (end < 0) return undefined;
      }
      at = end;
    }
    if (objects.length) {
      this.proven = true;
      this.held = [];
      this.heldLength = 0;
    }
    const inObject = open.length > this.#top;
    if (inObject) this.#object += `${line.slice(start)}\n`;
    if (inObject || !this.proven) {
      this.held.push(line.slice(used));
      this.heldLength += line.length;
    }
    return objects;
  }
}
