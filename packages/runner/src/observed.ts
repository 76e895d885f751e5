// What a pass has observed besides its entries, and the notices that follow from that.

import { dateAndTime } from '@emojilog/format/internal';
import { isTime } from '@emojilog/log/internal';
import type { Selection, SelectionState } from '@emojilog/query';
import type { Notice } from '@emojilog/reader';
import { addTallies, noticesOfTally, type Tally } from './input/tally.js';
import type { Job } from './job.js';

/** It is plain data, so that a thread can hand it over. */
export interface Observed {
  tally: Tally;
  noticed: SelectionState;
  hasKeptAny: boolean;
  usesFields: boolean;
  /** What the stages have to say. In a reading by ranges, that is known from the first. */
  others: Notice[];
}

export const mergeObserved = (
  earlier: Observed,
  later: Observed,
  selection: Selection,
): Observed => ({
  tally: addTallies(earlier.tally, later.tally),
  noticed: selection.merge(earlier.noticed, later.noticed),
  hasKeptAny: earlier.hasKeptAny || later.hasKeptAny,
  usesFields: earlier.usesFields,
  others: earlier.others,
});

/** That requests have several lines is of interest only to a search for causes. */
export const isAboutSplitRequests = ({ code }: Notice): boolean => code === 'split-requests';

/** What the filters could not judge, and why they may have found nothing. */
export function noticesOf(
  observed: Observed,
  { reading, filters }: Job,
  selection: Selection,
): Notice[] {
  const { tally, noticed, hasKeptAny, usesFields } = observed;
  // A search for a word finds it in any line, whatever else can be read there.
  const needsLayout = usesFields && !filters.grep;
  const notices = [
    ...noticesOfTally(tally, reading, needsLayout),
    ...observed.others.filter((notice) => !isAboutSplitRequests(notice)),
    ...selection.notices(noticed, hasKeptAny),
  ];
  // `09:00` means today, which is easy to forget in front of last week's log.
  const { from, to } = noticed.outside;
  if (notices.length || hasKeptAny || !isTime(from) || !isTime(to)) return notices;
  const [first, last] = [from, to].map((ts) => dateAndTime(ts, filters.utc === true));
  const message = `nothing matches in that time; what lies outside it is from ${first} to ${last}`;
  return [{ code: 'outside-period', message }];
}
