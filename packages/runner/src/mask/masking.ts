// Makes the only records that formats and questions get to see.

import { parsePath } from '@emojilog/log/internal';
import {
  forOption,
  LineReader,
  type LogRecord,
  type MaskedRecord,
  type Notice,
  option,
  type ReadRecord,
  type Report,
} from '@emojilog/reader';
import type { Masking } from '@emojilog/scanner';
import type { Job } from '../job.js';
import { type Edit, hiding, keepingOnly, masking, sourceMapping } from './edits.js';
import { pathsMask, secretsCheck, secretsMask } from './masks.js';
import { below } from './paths.js';
import { PrivateKeys } from './private-keys.js';
import { type RawMode, rawLines } from './raw.js';

export interface JobMasking extends Masking {
  /** A notice for each of these fields that is hidden, and so cannot be asked about. */
  hiddenAmong(names: readonly string[]): Notice[];
  /** A join needs fields that `only` would leave out, so that waits for the requests. */
  afterJoin?(record: MaskedRecord): MaskedRecord;
}

/** Names each member, so that nothing of the origin comes along. */
function withoutOrigin(record: LogRecord): LogRecord {
  const {
    entry,
    aliases,
    prefix,
    text,
    conventions,
    source,
    speaker,
    position,
    continues,
    inheritedTime,
    hidden,
  } = record;
  return {
    entry,
    aliases,
    prefix,
    text,
    conventions,
    source,
    speaker,
    position,
    continues,
    inheritedTime,
    hidden,
  };
}

/** Whether a name is one of these paths, or lies below one. */
function isCovered(name: string, paths: string[]): boolean {
  const keys = parsePath(name.replace(/^data\./, '')).map((key) =>
    typeof key === 'string' ? key : '*',
  );
  let rest = paths.map(parsePath);
  return keys.some((key) => {
    rest = below(rest, key);
    return rest.some((path) => !path.length);
  });
}

/** With `raw`, each record keeps its line from the input, masked in the same way. */
export async function maskingOf(
  job: Pick<Job, 'edits' | 'reading' | 'order'>,
  report: Report,
  raw?: RawMode,
): Promise<JobMasking> {
  const { redact, redactSecrets, hide, only, map } = job.edits;
  const { text: reader } = new LineReader(job.reading);
  const keys = redactSecrets ? new PrivateKeys() : undefined;
  const masks = [
    ...(redact ? [forOption('redact', () => pathsMask(redact))] : []),
    ...(redactSecrets ? [secretsMask()] : []),
  ];
  const alsoHidden = new Set<string>();
  const edits: Edit[] = [
    ...(map === undefined ? [] : [await sourceMapping(map, report)]),
    ...masks.map((mask) => masking(mask, reader)),
    // Hiding a field of a text line needs all of that line's fields, so it comes first.
    ...(hide ? [forOption('hide', () => hiding(hide, reader, alsoHidden))] : []),
  ];
  const keep = only && forOption('only', () => keepingOnly(only));
  const keepAfterJoin = (record: MaskedRecord): MaskedRecord =>
    ({ ...keep?.(record), lines: record.lines?.map(keepAfterJoin) }) as MaskedRecord;
  if (keep && !job.order.requests) edits.push(keep);
  const rawOf = raw && rawLines(job.edits, masks, raw);

  function apply(read: ReadRecord): MaskedRecord {
    let record: LogRecord = keys?.isInKey(read) ? keys.masked(read) : read;
    for (const edit of edits) record = edit(record);
    const masked = withoutOrigin(record) as MaskedRecord;
    return rawOf ? Object.assign(masked, rawOf(read, masked)) : masked;
  }

  function hiddenAmong(names: readonly string[]): Notice[] {
    const isPart = (name: string): boolean =>
      /^(ts|time|level|topic|ns|msg|stack|cause)$/.test(name);
    return names.flatMap((name): Notice[] => {
      const isHidden = hide && isCovered(name, [...hide, ...alsoHidden]);
      const isLeftOut =
        only &&
        !isPart(name) &&
        !isCovered(name, only) &&
        !only.some((one) => isCovered(one, [name]));
      if (!isHidden && !isLeftOut) return [];
      const message = `the field "${name}" is hidden by ${option(isHidden ? 'hide' : 'only')}, so the answer cannot use it`;
      return [{ code: 'field-hidden', subject: name, message }];
    });
  }

  return {
    apply,
    hiddenAmong,
    afterJoin: keep && keepAfterJoin,
    keepsRaw: raw !== undefined,
    secrets: redactSecrets ? secretsCheck() : undefined,
    follower: () => keys?.follower(),
    goesByShape({ text, aliases, origin }) {
      if (map !== undefined || (raw && (edits.length || origin.tableHeader !== undefined)))
        return false;
      // These masks look for a value in the text that quotes it.
      return !(
        (redact || hide) &&
        (text || aliases.some(({ isQuoted, to }) => isQuoted && to[0] === 'msg'))
      );
    },
  };
}
