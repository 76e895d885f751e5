// The plain way from fields to the text of a pino line. The tuned encoder is held equal to it.

import { type Entry, type Fields, read } from '@emojilog/log/internal';
import { type Masker, mayHoldSecret } from '@emojilog/secrets';
import { secretsStep } from '@emojilog/transform/internal';
import { configure } from 'safe-stable-stringify';

/** A string, or a number with more digits than a double holds. */
const STRING_OR_LONG_NUMBER = /"(?:[^"\\]|\\.)*"|(?<![\d.])-?\d{16,}(?![\d.eE])/g;
/** Leads the index of such a number while it passes through `JSON.parse`. No log can know it. */
const MARK = `${Math.random().toString(36)}#`;

export class PlainText {
  readonly masker: Masker | undefined;
  readonly #mask: ((entry: Entry) => Entry) | undefined;
  readonly #withLimits: (value: unknown) => string | undefined;

  /** The limits apply only to a value that `JSON.stringify` refuses, as in pino. */
  constructor(masker: Masker | undefined, maximumDepth: number, maximumBreadth: number) {
    this.masker = masker;
    this.#mask = masker && secretsStep(masker);
    this.#withLimits = configure({ maximumDepth, maximumBreadth });
  }

  readonly stringify = (value: unknown): string | undefined => {
    try {
      return JSON.stringify(value);
    } catch {
      try {
        return this.#withLimits(value);
      } catch {
        return '"[unable to serialize, circular reference is too complex to analyze]"';
      }
    }
  };

  /** Masks the JSON itself, so that no `toJSON` or getter can show the masker anything else. */
  #masked(members: string[], mask: (entry: Entry) => Entry): string[] {
    const numbers: string[] = [];
    const json = `{${members}}`.replace(STRING_OR_LONG_NUMBER, (token) =>
      token.startsWith('"') ? token : `"${MARK}${numbers.push(token) - 1}"`,
    );
    const fields: Fields = JSON.parse(json);
    const before = JSON.stringify(fields);
    const after = JSON.stringify(mask({ data: fields } as Entry).data);
    if (after === before) return members;
    return [
      after
        .slice(1, -1)
        .replace(new RegExp(`"${MARK}(\\d+)"`, 'g'), (_, index) => numbers[index] as string),
    ];
  }

  /** `,"key":value` for each own field that has a JSON text, with secrets masked. */
  members(fields: object | undefined): string {
    let members: string[] = [];
    for (const key of Object.keys(fields ?? {})) {
      const json = this.stringify(read(fields as object, key));
      if (json !== undefined) members.push(`${JSON.stringify(key)}:${json}`);
    }
    if (!members.length) return '';
    const mayHoldAny = this.masker?.suspectsAll || members.some(mayHoldSecret);
    if (this.#mask && mayHoldAny) members = this.#masked(members, this.#mask);
    return `,${members}`;
  }

  /** The message is never hidden whole, whatever its key is. */
  message(key: string, msg: unknown): string {
    if (typeof msg !== 'string') return this.members({ [key]: msg });
    return `,${JSON.stringify(key)}:${JSON.stringify(this.masker?.text(msg) ?? msg)}`;
  }
}
