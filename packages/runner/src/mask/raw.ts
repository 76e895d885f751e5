// The input's own lines, masked. A line that has to change is written anew: in its own syntax, or as our
// entries if it wraps an entry or holds several.

import { escapeJson, type Fields, parsePath } from '@emojilog/log/internal';
import {
  isTextLine,
  jsonLine,
  type LogRecord,
  logfmtLine,
  type MaskedRecord,
  type ReadRecord,
  rawOf,
  stringify,
  textOf,
} from '@emojilog/reader';
import type { Edits } from '../job.js';
import { commonPaths, pathsInFile } from './aliases.js';
import { type Mask, maskLine } from './masks.js';
import { choose } from './paths.js';

/**
 * With `apart`, a line of several entries is always taken apart, so that each can go its own way.
 * With `stored`, a table's row also becomes our entry, so that it can be read without its header.
 */
export type RawMode = 'whole' | 'apart' | 'stored';

/** Our own format names these parts itself, so they have no aliases. */
const OWN_PARTS = [['ns'], ['topic'], ['level']];

function fieldsEditor(
  { only, hide }: Edits,
  masks: Mask[],
): (fields: Fields, record: LogRecord) => Fields {
  const [kept, hidden] = [only?.map(parsePath), hide?.map(parsePath)];
  return (given, record) => {
    const { aliases } = record;
    let fields: unknown = masks.reduce((soFar, mask) => mask.fields(soFar, record), given);
    if (only && kept) {
      const parts = aliases
        .filter(({ to, isQuoted }) => to[0] !== 'data' && !isQuoted)
        .map(({ from }) => from);
      const paths = pathsInFile([...kept, ...commonPaths(only, record)], aliases);
      fields = choose(fields, [...parts, ...paths, ...OWN_PARTS], true);
    }
    if (hide && hidden)
      fields = choose(
        fields,
        pathsInFile([...hidden, ...commonPaths(hide, record)], aliases),
        false,
      );
    return (fields ?? {}) as Fields;
  };
}

export function rawLines(
  edits: Edits,
  masks: Mask[],
  mode: RawMode,
): (
  read: ReadRecord,
  masked: MaskedRecord,
) => Pick<MaskedRecord, 'raw' | 'sharesRaw' | 'rawHeader'> {
  const editFields = fieldsEditor(edits, masks);
  const hasEdits = Object.values(edits).some(Boolean);
  return (read, masked) => {
    const { raw, syntax, fields, placeInLine, tableHeader } = read.origin;
    const sharesRaw = placeInLine !== undefined;
    const needsMore = sharesRaw ? mode !== 'whole' : tableHeader !== undefined && mode === 'stored';
    if (!hasEdits && !needsMore) return { raw, sharesRaw, rawHeader: tableHeader };
    // The rest of a line must not bring the entries before it along, unmasked.
    if (isTextLine(read))
      return {
        raw:
          masked.entry.msg === read.entry.msg && !sharesRaw ? raw : rawOf(masked.entry.msg ?? ''),
      };
    if (!syntax || syntax === 'table' || !fields || read.text || edits.map !== undefined)
      return { raw: rawOf(jsonLine({ ...masked, source: undefined })) };
    const edited = editFields(fields, read);
    const [json, text] = [stringify(edited), textOf(raw)];
    // A key that stands twice has a value that the object does not show.
    const isSame =
      json === stringify(fields) &&
      masked.prefix === read.prefix &&
      masks.every((mask) => maskLine(mask, text) === text);
    return {
      raw: isSame
        ? raw
        : rawOf(masked.prefix + (syntax === 'json' ? escapeJson(json) : logfmtLine(edited))),
    };
  };
}
