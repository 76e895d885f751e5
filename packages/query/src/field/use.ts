// Notices when no entry has a field that a person has named, and finds the name that was meant.

import { detached, nearest } from '@emojilog/log/internal';
import type { Notice } from '@emojilog/reader';
import type { Column } from '../batch/column.js';
import type { Slice } from '../batch/slice.js';
import { leavesOf } from './leaves.js';

/** So many entries that lack the field are searched for other names, and so many names are taken from each. */
const MOST_SEARCHED = 300;
const MOST_NAMES = 200;

/** Only a request has these, and one that has gone well has none, so it is no mistake if they are missing. */
export const OF_REQUESTS = ['failed', 'unfinished', 'step'];

export interface FieldUse {
  wasSeen: boolean;
  searched: number;
  otherNames: Set<string>;
}

export const newFieldUse = (): FieldUse => ({ wasSeen: false, searched: 0, otherNames: new Set() });

export function noteFieldUse(use: FieldUse, column: Column, slice: Slice): void {
  use.wasSeen ||= column.length > 0;
  for (let i = 0; !use.wasSeen && i < slice.length && use.searched < MOST_SEARCHED; i++) {
    use.searched++;
    for (const { field } of leavesOf(slice.shownRecord(i)).slice(0, MOST_NAMES))
      if (!use.otherNames.has(field.name)) use.otherNames.add(detached(field.name));
  }
}

export function mergeFieldUses(earlier: FieldUse[], later: FieldUse[]): void {
  for (const [i, use] of earlier.entries()) {
    const { wasSeen, searched, otherNames } = later[i] as FieldUse;
    use.wasSeen ||= wasSeen;
    if (use.searched >= MOST_SEARCHED) continue;
    use.searched += searched;
    for (const name of otherNames) use.otherNames.add(name);
  }
}

/** A name that is spelled nearly as this one, or that has it as a part. */
function meantBy(name: string, names: string[]): string | undefined {
  const hasPart = (other: string): boolean =>
    name.length > 2 && other.toLowerCase().includes(name.toLowerCase());
  const lastOf = (path: string): string => path.replace(/^.*\./, '');
  const last = nearest(lastOf(name), names.map(lastOf));
  return (
    nearest(name, names) ??
    names.find((other) => lastOf(other) === last) ??
    names.filter(hasPart).sort((a, b) => a.length - b.length)[0]
  );
}

export function missingField(name: string, { wasSeen, searched, otherNames }: FieldUse): Notice[] {
  if (wasSeen || !searched || OF_REQUESTS.includes(name)) return [];
  const meant = meantBy(name, [...otherNames].sort());
  const hint = name === 'ms' ? ', or another duration' : meant && `: did you mean ${meant}?`;
  const message = `no entry that was tested has a field "${name}"${hint ?? ''}`;
  return [{ code: 'field-missing', subject: name, message }];
}
