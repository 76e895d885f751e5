// What reading has noticed of the lines, over all inputs.

import { counted } from '@emojilog/query';
import { type InputOptions, type Notice, option } from '@emojilog/reader';
import type { Scanner } from '@emojilog/scanner';

interface Fits {
  requests: number;
  others: number;
}

/** It is plain data, so that a thread can hand it over. */
export interface Tally {
  matchedExtracts: string[];
  /** By the name of their input: the entries that fit the layout of an access log, and the others. */
  layouts: Map<string, Fits>;
  /** In tables, the lines that are no row. */
  withoutRow: number;
}

export const NO_TALLY: Tally = {
  matchedExtracts: [],
  layouts: new Map(),
  withoutRow: 0,
};

export function tallyOf({ lines, reader, tally }: Scanner, name: string): Tally {
  return {
    matchedExtracts: [...lines.text.matchedExtracts],
    layouts: new Map([[name, { ...tally }]]),
    withoutRow: reader.tables.misfits,
  };
}

function addLayouts(one: Tally['layouts'], other: Tally['layouts']): Tally['layouts'] {
  const sum = new Map(one);
  for (const [name, { requests, others }] of other) {
    const known = sum.get(name) ?? { requests: 0, others: 0 };
    sum.set(name, { requests: known.requests + requests, others: known.others + others });
  }
  return sum;
}

export const addTallies = (one: Tally, other: Tally): Tally => ({
  matchedExtracts: [...new Set([...one.matchedExtracts, ...other.matchedExtracts])],
  layouts: addLayouts(one.layouts, other.layouts),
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
  const isAccessLog = ({ requests, others }: Fits): boolean =>
    layout !== undefined || (usesFields && requests > others);
  const misfits = [...tally.layouts.values()]
    .filter(isAccessLog)
    .reduce((sum, { others }) => sum + others, 0);
  if (misfits) {
    const lines = counted(misfits, 'line');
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
