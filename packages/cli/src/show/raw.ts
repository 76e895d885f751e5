import { escapeJson, type Fields, parsePath } from '@emojilog/log/internal';
import {
  type Item,
  jsonLine,
  logfmtLine,
  type Reading,
  rawOf,
  stringify,
  textOf,
} from '@emojilog/reader';
import type { Options } from '../arguments/options.js';
import type { Edit } from './edits.js';
import { choose } from './fields.js';
import { type Mask, maskLine, masksOf } from './masks.js';
import { pathsInRecord } from './origins.js';

/** The record as the flags leave it. */
function recordEditor(options: Options, masks: Mask[]): (reading: Reading) => Fields {
  const [only, hide] = [options.only?.map(parsePath), options.hide?.map(parsePath)];
  return (reading) => {
    const { moves } = reading;
    let record = masks.reduce((fields, mask) => mask.record(fields, reading), reading.record);
    if (only) {
      const parts = moves.filter(({ to }) => to[0] !== 'data').map(({ from }) => from);
      // Our own format names these parts itself, so the reading has not moved them.
      const paths = [...parts, ...pathsInRecord(only, moves), ['ns'], ['topic'], ['level']];
      record = (choose(record, paths, true) ?? {}) as Fields;
    }
    return hide ? ((choose(record, pathsInRecord(hide, moves), false) ?? {}) as Fields) : record;
  };
}

/**
 * Makes the function that gives an item's lines as they came, a character for each byte. A line that
 * has to change is written anew: in its own syntax, or as our entries if it wraps or holds several.
 * With `apart`, such a line is always taken apart, so that it shows no entry that was not asked for.
 */
export function rawLines(
  options: Options,
  edits: Edit[],
  apart: boolean,
): (item: Item) => string | undefined {
  const masks = masksOf(options);
  const edited = recordEditor(options, masks);
  const maskText = (text: string): string =>
    masks.reduce((line, mask) => maskLine(mask, line), text);
  let lastLine: object | undefined;

  function asEntry(item: Item): string {
    const before = item.text;
    for (const edit of edits) edit(item);
    if (item.entry) return rawOf(jsonLine({ ...item, source: undefined }));
    // The rest of a line must not bring the entries before it along, unmasked.
    return item.text === before && !item.line ? item.raw : rawOf(item.text);
  }

  return (item) => {
    const { syntax, reading, line, raw } = item;
    if (!edits.length && !(apart && line)) {
      const isRepeat = line !== undefined && line === lastLine;
      lastLine = line;
      return isRepeat ? undefined : raw;
    }
    if (!syntax || !reading || item.words !== undefined || options.map !== undefined)
      return asEntry(item);
    const record = edited(reading);
    const json = stringify(record);
    // A key that stands twice has a value that the record does not show.
    const text = textOf(raw);
    if (json === stringify(reading.record) && maskText(text) === text) return raw;
    return rawOf(maskText(item.text) + (syntax === 'json' ? escapeJson(json) : logfmtLine(record)));
  };
}
