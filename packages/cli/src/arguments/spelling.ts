import { STACK_STYLES } from '@emojilog/format/internal';
import { nearest } from '@emojilog/log/internal';
import { Failure } from '@emojilog/reader';
import { FLAGS } from './flags.js';

const BUILT_IN = ['help', 'version', 'get-yargs-completions'];
const HIDEABLE = ['topic', 'ns', 'stack'];

function checkName(flag: string): void {
  const name = flag.replace(/^--(no-)?/, '');
  const known = Object.hasOwn(FLAGS, name);
  const negatable = known && (FLAGS[name]?.type === 'boolean' || HIDEABLE.includes(name));
  if (flag.startsWith('--no-') ? negatable : known || BUILT_IN.includes(name)) return;
  const meant = known ? undefined : nearest(name, [...Object.keys(FLAGS), ...BUILT_IN]);
  throw new Failure(`unknown flag ${flag}: ${meant ? `did you mean --${meant}?` : 'see --help'}`);
}

/** The parser would take any value of a switch for `false`. */
function checkValue(arg: string): void {
  const [, flag, given = '', value] = /^(--?(?:no-)?([\w-]+))=(.*)$/s.exec(arg) ?? [];
  const name = Object.keys(FLAGS).find((key) => key === given || FLAGS[key]?.alias === given);
  if (!name || FLAGS[name]?.type !== 'boolean') return;
  if (flag?.startsWith('--no-') || (value !== 'true' && value !== 'false'))
    throw new Failure(`${flag} takes no value${name === 'sort' ? ', and orders by time' : ''}`);
}

/** Ties each value to its flag, so that `--topic -ignore` works and `--stack` leaves a file alone. */
export function attachValues(args: string[]): string[] {
  const attached: string[] = [];
  for (let i = 0; i < args.length; i++) {
    const arg = args[i] as string;
    if (arg === '--') return [...attached, ...args.slice(i)];
    if (arg.startsWith('--')) checkName(arg.split('=')[0] as string);
    checkValue(arg);
    const name = Object.keys(FLAGS).find(
      (key) => arg === `--${key}` || (FLAGS[key]?.alias && arg === `-${FLAGS[key].alias}`),
    );
    const next = args[i + 1];
    if (name === 'stack') {
      attached.push(`--stack=${STACK_STYLES.some((style) => style === next) ? args[++i] : 'full'}`);
    } else if (name && FLAGS[name]?.type === 'string') {
      if (next === undefined) throw new Failure(`${arg} needs a value: see --help`);
      attached.push(`--${name}=${args[++i]}`);
    } else attached.push(arg.replace(/^-([fC])(?=[^=])/, '-$1='));
  }
  return attached;
}

/** Splits a line into arguments as a shell would, with quotes but without expansions. */
export function splitArguments(line: string): string[] {
  const argument = /(?:'[^']*'|"[^"]*"|[^\s'"])+/g;
  if (line.replace(argument, '').trim()) throw new Failure('a quote is not closed');
  return (line.match(argument) ?? []).map((one) => one.replace(/'([^']*)'|"([^"]*)"/g, '$1$2'));
}
