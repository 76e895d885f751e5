import { escapeText } from '@emojilog/log/internal';
import { worded } from '@emojilog/reader';
import { asFlag } from '@emojilog/runner';

/** What the page calls the options that it has. Any other can only be given to the command. */
const IN_THE_PAGE: Record<string, string> = {
  where: 'the filter',
  why: 'the filter',
  grep: 'the search box',
  since: 'the start of the period',
  until: 'the end of the period',
  by: 'the groups',
  measure: 'the measures',
  every: 'the interval',
  top: 'the limit on groups',
  sortBy: 'the field to sort by',
  only: 'a column',
};

/** A notice or a failure in the page's words, with its controls spelled out. */
export const forThePage = (message: string): string =>
  escapeText(worded(message, (name, value) => IN_THE_PAGE[name] ?? asFlag(name, value)));
