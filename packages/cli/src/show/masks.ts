import { type Entry, type Fields, parsePath } from '@emojilog/log/internal';
import { type Found, forFlag, type Reading, withoutColor } from '@emojilog/reader';
import type { SecretsCheck } from '@emojilog/scanner';
import {
  isValueKey,
  KEY_START,
  MASK,
  Masker,
  maskNamedValues,
  mayHoldSecretIn,
} from '@emojilog/secrets';
import { pathsStep, secretsStep } from '@emojilog/transform/internal';
import type { Options } from '../arguments/options.js';
import { maskAt } from './fields.js';
import { isOurs, pathsInEntry, pathsInRecord, withKin } from './origins.js';

/** One way to mask, for each thing that may be shown. */
export interface Mask {
  entry(entry: Found, reading: Reading): Found;
  record(record: Fields, reading: Reading): Fields;
  /** A line without colours. */
  line(text: string): string;
}

/** A plain line has no paths, so there a path's last key is masked wherever it names a value. */
export function pathsMask(names: string[]): Mask {
  const step = pathsStep(names);
  const inData = (data: unknown): unknown => step({ data } as Entry).data;
  const paths = names.map(parsePath);
  const ours = paths.filter((_, i) => /^(data[.[]|(ns|msg|stack|cause)$)/.test(names[i] as string));
  const lastKeys = new Set(paths.map((path) => path.findLast((key) => typeof key === 'string')));
  return {
    entry(entry, { moves }) {
      const moved = withKin(
        pathsInEntry(
          paths,
          moves.filter((move) => !isOurs(move, entry)),
        ),
      );
      return maskAt({ ...entry, data: inData(entry.data) }, [...ours, ...moved]) as Found;
    },
    record: (record, { moves }) => maskAt(inData(record), pathsInRecord(paths, moves)) as Fields,
    line: (text) => maskNamedValues(text, (name) => lastKeys.has(name.split('.').at(-1))),
  };
}

const KEY_OPENS = new RegExp(`${KEY_START.source}\\s*$`);
/** Base64 alone, or after a prefix; or one of the headers of an encrypted key. */
const KEY_LINE =
  /(?:^\s*[A-Za-z\d+/]+={0,2}|\s[A-Za-z\d+/]{16,}={0,2}|\s[A-Za-z\d+/]+={1,2})\s*$|(?:Proc-Type|DEK-Info|Version|Comment): /;
const KEY_CLOSES = /-----END [A-Z\d ]{0,30}PRIVATE KEY/;

/** The lines that were masked last began a private key, and have not ended it. */
let isInKey = false;

/** For the scanner, which prints a line by its template if masking would change none of its texts. */
export function secretsCheck(): SecretsCheck {
  const masker = new Masker();
  return {
    get isIdle() {
      return !isInKey;
    },
    checkOf(key, holder, isText) {
      // Whether a number, or a value under these keys, is harmless depends on that value.
      if (masker.watches(key) && (!isText || /^(pwd|credentials)$/i.test(key))) return undefined;
      if (!isText || masker.kindOf(key)) return 'nothing';
      // In a list, or beside a `value`, a text can make a secret of its neighbour.
      return Array.isArray(holder) || Object.keys(holder).some(isValueKey) ? 'hints' : 'text';
    },
    hasHint: mayHoldSecretIn,
    changes: (text) => masker.text(text) !== text || masker.announces(text),
  };
}

function secretsMask(): Mask {
  const step = secretsStep(new Masker());
  isInKey = false;
  return {
    entry: (entry) => step(entry as Entry),
    // As an entry, for a value that its message announces; and as data, since no key in it is surely ours.
    record: (record) => step({ data: step(record as unknown as Entry) } as Entry).data,
    line(text) {
      // A private key in plain lines is masked for as long as they look like one.
      const isKey = isInKey && (KEY_LINE.test(text.slice(-200)) || KEY_CLOSES.test(text));
      isInKey = isKey ? !KEY_CLOSES.test(text) : KEY_OPENS.test(text);
      return isKey ? MASK : (step({ msg: text } as Entry).msg as string);
    },
  };
}

/** Colours could split a secret, so a line that holds one loses them. */
export function maskLine(mask: Mask, line: string): string {
  const text = withoutColor(line);
  const masked = mask.line(text);
  return masked === text ? line : masked;
}

export function masksOf({ redact, redactSecrets }: Options): Mask[] {
  const masks = redact ? [forFlag('--redact', () => pathsMask(redact))] : [];
  return redactSecrets ? [...masks, secretsMask()] : masks;
}
