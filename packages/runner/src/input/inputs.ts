import { statusIfAny, statusOf } from '@emojilog/log/internal';
import { filesAt, type Report, type Source, sourceNameOf } from '@emojilog/reader';

/** A path, with `-` for stdin; a stream of bytes; or lines that are kept somewhere. */
export type Input = string | AsyncIterable<unknown> | Source;

export interface Inputs {
  /** With each folder's logs in its place. */
  list: Input[];
  /** The folders that are followed, in which more files may come. */
  folders: string[];
  /** None of it is a pipe, or is followed. */
  hasEnd: boolean;
  canReadTwice: boolean;
}

export const isSource = (input: Input): input is Source =>
  typeof input !== 'string' && 'blocks' in input;

export function nameOf(input: Input): string {
  if (typeof input === 'string') return sourceNameOf(input);
  return isSource(input) ? input.name : 'stream';
}

/** A file that is not there counts too: reading it will report that. */
function hasEnd(input: Input): boolean {
  if (typeof input !== 'string') return isSource(input) && input.hasEnd === true;
  return (input === '-' ? statusOf(0) : statusIfAny(input))?.isFile !== false;
}

export function inputsOf(given: Input[], follow: boolean, report: Report): Inputs {
  const list = given.flatMap((input): Input[] =>
    typeof input === 'string' ? filesAt(input, follow, report) : [input],
  );
  const paths = given.filter((input) => typeof input === 'string').filter((path) => path !== '-');
  const allEnd = !follow && list.every(hasEnd);
  return {
    list,
    folders: follow ? paths.filter((path) => statusIfAny(path)?.isFolder) : [],
    hasEnd: allEnd,
    canReadTwice: allEnd && !list.includes('-'),
  };
}

/** Whether a file is one of the inputs, under any of its names. */
export function isAmong(path: string, { list }: Inputs): boolean {
  const identity = statusIfAny(path)?.identity;
  const isSame = (input: Input): boolean =>
    typeof input === 'string' && statusIfAny(input)?.identity === identity;
  return identity !== undefined && list.some(isSame);
}
