import { readFileSync } from 'node:fs';
import { Failure } from '@emojilog/reader';
import { Parser } from 'yargs/helpers';
import { EXAMPLES, FLAGS, GROUPS } from './flags.js';

/** Put before a value's opening quote, which yargs would strip. No argument can hold it. */
const GUARD = '\0';
const CONFIGURATION = {
  'camel-case-expansion': false,
  'dot-notation': false,
  'parse-positional-numbers': false,
};

/** Prints help, the version or completions and exits; or throws for an unknown flag. */
async function runYargs(args: string[]): Promise<void> {
  const { default: yargs } = await import('yargs');
  const manifest = new URL('../../package.json', import.meta.url);
  const parser = yargs(args)
    .scriptName('emojilog')
    .usage(
      'Usage: emojilog [flags] [file or folder ...]\n\nShows logs, from files or stdin, as readable lines. EMOJILOG_FLAGS holds default flags.',
    )
    .parserConfiguration(CONFIGURATION)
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
  parser.parseSync();
}

/** An ordinary run needs only yargs's parser. The rest of it would be a third of the command's start. */
export async function readWithYargs(args: string[]): Promise<Record<string, unknown>> {
  const named = (type: string): string[] =>
    Object.keys(FLAGS).filter((name) => FLAGS[name]?.type === type);
  const alias = Object.fromEntries(
    Object.entries(FLAGS).flatMap(([name, flag]) =>
      flag.alias ? [[flag.alias as string, name]] : [],
    ),
  );
  const flags = Parser(
    args.map((arg) => arg.replace(/^(--[a-z-]+=)(?=["'])/, `$1${GUARD}`)),
    { alias, boolean: named('boolean'), string: named('string'), configuration: CONFIGURATION },
  );
  const isOurs = (name: string): boolean => name === '_' || name in FLAGS || name in alias;
  const hasCommand = flags._[0] === 'completion' || flags._.at(-1) === 'help';
  if (hasCommand || !Object.keys(flags).every(isOurs)) await runYargs(args);
  const unguard = (value: unknown): unknown =>
    typeof value === 'string' ? value.replace(GUARD, '') : value;
  return Object.fromEntries(
    Object.entries(flags).map(([name, value]) => [
      name,
      Array.isArray(value) ? value.map(unguard) : unguard(value),
    ]),
  );
}
