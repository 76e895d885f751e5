import { hasFields } from '@emojilog/format/text/layout';
import type { Entry } from '@emojilog/log/core/entry';
import { parsePath } from '@emojilog/log/value/path';
import { Masker } from '@emojilog/secrets/masker';
import { MASK } from '@emojilog/secrets/scan';
import { maskNamedValues } from '@emojilog/secrets/scanner';
import { pathsStep } from '@emojilog/transform/redact';
import { secretsStep } from '@emojilog/transform/redact/secrets';
import type { Options } from '../arguments/options.js';
import { Failure, forFlag, reasonOf } from '../failure.js';
import { NOISE } from '../read/dialects.js';
import type { Item } from '../read/item.js';
import { fieldChoice } from './fields.js';
import { withoutColor } from './plain.js';
import { createMapper } from './source-map.js';

type Edit = (item: Item) => void;

async function mapping(location: string): Promise<Edit> {
  let map: (text: string) => string;
  try {
    map = await createMapper(location);
  } catch (error) {
    throw new Failure(`${location}: ${reasonOf(error)}`, 1);
  }
  return (item) => {
    const { entry } = item;
    if (!entry) item.text = map(item.text);
    if (typeof entry?.stack === 'string') entry.stack = map(entry.stack);
    if (typeof entry?.cause === 'string') entry.cause = map(entry.cause);
  };
}

function masking(step: (entry: Entry) => Entry, maskLine: (text: string) => string): Edit {
  return (item) => {
    if (item.entry) item.entry = step(item.entry as Entry);
    if (!item.text) return;
    // Colours could split a secret, so a line that holds one loses them.
    const text = withoutColor(item.text);
    const masked = maskLine(text);
    if (masked !== text) item.text = masked;
  };
}

/** A plain line has no paths, so there a path's last key is masked wherever it names a value. */
function maskingPaths(paths: string[]): Edit {
  const inData = pathsStep(paths);
  // People also write paths as they see them in the file: `data.user.email`, or `msg`.
  const fromTop = paths.filter((path) => /^(data[.[]|(ns|msg|stack|cause)$)/.test(path));
  const inEntry = fromTop.length ? pathsStep(fromTop) : undefined;
  const step = (entry: Entry): Entry => inData(inEntry?.({ data: entry } as Entry).data ?? entry);
  const names = new Set(
    paths.map((path) => parsePath(path).findLast((key) => typeof key === 'string')),
  );
  return masking(step, (text) =>
    maskNamedValues(text, (name) => names.has(name.split('.').at(-1))),
  );
}

function maskingSecrets(): Edit {
  const step = secretsStep(new Masker());
  let inKey = false;
  return masking(step, (text) => {
    // A private key in plain lines is masked down to its last line.
    const masked = inKey ? MASK : (step({ msg: text } as Entry).msg as string);
    if (/-----(BEGIN|END) [A-Z ]{0,30}PRIVATE KEY/.test(text)) inKey = !text.includes('-----END');
    return masked;
  });
}

function onData(change: (data: unknown) => unknown): Edit {
  return ({ entry }) => {
    if (entry) entry.data = change(entry.data);
  };
}

function hideNoise({ entry, foreign }: Item): void {
  if (!foreign || !entry || !hasFields(entry.data)) return;
  for (const key of NOISE) if (key in entry.data) delete entry.data[key];
}

/** Makes the function that changes an item before it is shown or counted, as the flags ask. */
export async function createEdit(options: Options): Promise<Edit> {
  const { map, redact, only, hide } = options;
  const edits: Edit[] = [];
  if (map !== undefined) edits.push(await mapping(map));
  if (redact) edits.push(forFlag('--redact', () => maskingPaths(redact)));
  if (options.redactSecrets) edits.push(maskingSecrets());
  if (only) edits.push(onData(forFlag('--only', () => fieldChoice(only, true))));
  else if (!options.all && options.format !== 'json' && options.pattern === undefined)
    edits.push(hideNoise);
  if (hide) edits.push(onData(forFlag('--hide', () => fieldChoice(hide, false))));
  return (item) => {
    for (const edit of edits) edit(item);
  };
}
