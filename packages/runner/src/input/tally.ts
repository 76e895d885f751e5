// What reading has noticed of the lines, over all inputs.

import { counted } from '@emojilog/query';
import { type InputOptions, type Notice, option } from '@emojilog/reader';
import type { Scanner } from '@emojilog/scanner';

/** It is plain data, so that a thread can hand it over. */
export interface Tally {
  matchedExtracts: string[];
  /** The entries that fit the layout of an access log, and the others. */
  withLayout: number;
  withoutLayout: number;
  /** In tables, the lines that are no row. */
  withoutRow: number;
}

export const NO_TALLY: Tally = {
  matchedExtracts: [],
  withLayout: 0,
  withoutLayout: 0,
  withoutRow: 0,
};

export function tallyOf({ lines, reader, tally }: Scanner): Tally {
  return {
    matchedExtracts: [...lines.text.matchedExtracts],
    withLayout: tally.requests,
    withoutLayout: tally.others,
    withoutRow: reader.tables.misfits,
  };
}

export const addTallies = (one: Tally, other: Tally): Tally => ({
  matchedExtracts: [...new Set([...one.matchedExtracts, ...other.matchedExtracts])],
  withLayout: one.withLayout + other.withLayout,
  withoutLayout: one.withoutLayout + other.withoutLayout,
  withoutRow: one.withoutRow + other.withoutRow,
});

/** `usesFields` is false where the lines are only shown, so that it does not matter what was read in them. */
export function noticesOfTally(
  tally: Tally,
  { extract = [], layout }: InputOptions,
  usesFields: boolean,
): Notice[] {
  const notices: Notice[] = extract
    .filter((source) => !tally.matchedExtracts.includes(source))
    .map((source) => ({
      code: 'extract-unmatched',
      message: `${option('extract', `'${source}'`)} has matched no text line`,
    }));
  const isAccessLog =
    layout !== undefined || (usesFields && tally.withLayout > tally.withoutLayout);
  if (isAccessLog && tally.withoutLayout) {
    const lines = counted(tally.withoutLayout, 'line');
    notices.push({
      code: 'no-layout',
      message:
        layout === undefined
          ? `${lines} fitted no layout of an access log, and stayed text: ${option('layout')} takes your own`
          : `${lines} did not fit ${option('layout')}, and stayed text`,
    });
  }
  if (tally.withoutRow)
    notices.push({
      code: 'no-row',
      message: `${counted(tally.withoutRow, 'line')} did not fit the table's header, and stayed text`,
    });
  return notices;
}
