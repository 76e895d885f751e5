import { argumentsOf, commandLine, fileArguments, type Options } from '@emojilog/runner';

/** How the explorer was started. */
export interface Start {
  files: string[];
  /** The flags that were typed, but for the explorer's own. */
  flags: string[];
  /** The options that say how lines are read. */
  reading: Options;
  /** The flags have left out or masked something, which the page's query must not see. */
  hasChangedLines: boolean;
}

/** The command that prints what the page shows for these options. */
export function commandOf(
  options: Options,
  { files, flags, reading, hasChangedLines }: Start,
): string {
  const first = [...flags, ...argumentsOf({ merge: files.length > 1 })];
  const [asked, inputs] = [argumentsOf(options), fileArguments(files)];
  if (!hasChangedLines || !asked.length) return commandLine([...first, ...asked, ...inputs]);
  const lines = commandLine([...first, ...argumentsOf({ raw: true }), ...inputs]);
  return `${lines} | ${commandLine([...argumentsOf(reading), ...asked])}`;
}
