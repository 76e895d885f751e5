import { readFileSync } from 'node:fs';
import yargs from 'yargs';
import { Failure } from '../failure.js';
import { EXAMPLES, FLAGS, GROUPS } from './flags.js';

/** Put before a value's opening quote, which yargs would strip. No argument can hold it. */
const GUARD = '\0';

/** Prints help, the version or completions and exits, if the arguments ask for that. */
export function readWithYargs(args: string[]): Record<string, unknown> {
  const manifest = new URL('../../package.json', import.meta.url);
  const parser = yargs(args.map((arg) => arg.replace(/^(--[a-z-]+=)(?=["'])/, `$1${GUARD}`)))
    .scriptName('emojilog')
    .usage(
      'Usage: emojilog [flags] [file or folder ...]\n\nShows logs, from files or stdin, as readable lines. EMOJILOG_FLAGS holds default flags.',
    )
    .parserConfiguration({
      'camel-case-expansion': false,
      'dot-notation': false,
      'parse-positional-numbers': false,
    })
    .detectLocale(false)
    .options(FLAGS)
    .completion('completion', 'print a completion script for bash or zsh')
    .version(JSON.parse(readFileSync(manifest, 'utf8')).version)
    .alias('help', 'h')
    .example(EXAMPLES)
    .strictOptions()
    .wrap(Math.min(process.stdout.columns || 100, 100))
    .fail((message, error) => {
      throw new Failure(
        `${(message ?? error.message).replace(/^Unknown arguments?: /, 'unknown flag -')}: see --help`,
      );
    });
  // yargs has this method, and its published types do not.
  (parser as unknown as { usageConfiguration(options: object): void }).usageConfiguration({
    'hide-types': true,
  });
  for (const [title, flags] of Object.entries(GROUPS)) parser.group(Object.keys(flags), title);
  const unguard = (value: unknown): unknown =>
    typeof value === 'string' ? value.replace(GUARD, '') : value;
  return Object.fromEntries(
    Object.entries(parser.parseSync()).map(([name, value]) => [
      name,
      Array.isArray(value) ? value.map(unguard) : unguard(value),
    ]),
  );
}
