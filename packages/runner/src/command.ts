// Writes options as a command for a shell. Apart from the command's own package, only this knows how a flag is spelled.

import { escapeText } from '@emojilog/log/internal';
import type { Spelling } from '@emojilog/reader';
import type { Options } from './options.js';

export const flagOf = (name: string): string => `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;

/** How a message mentions an option to someone who has typed the command. */
export const asFlag: Spelling = (name, value) =>
  value === undefined ? flagOf(name) : `${flagOf(name)} ${value}`;

/** Controls are spelled out, so that pasting the command does no more than it shows. */
function forShell(argument: string): string {
  if (/^[\w@%+=:,./-]+$/.test(argument)) return argument;
  if (escapeText(argument) === argument) return `'${argument.replaceAll("'", "'\\''")}'`;
  return `$'${escapeText(argument.replace(/['\\]/g, '\\$&')).replaceAll('\\0', '\\x00')}'`;
}

export function argumentsOf(options: Options & { raw?: boolean }): string[] {
  return Object.entries(options).flatMap(([name, given]) => {
    if (typeof given === 'boolean')
      return given ? (name === 'ignoreCase' ? '-i' : flagOf(name)) : [];
    return [given ?? []].flat().flatMap((one) => {
      const value = one instanceof Date ? one.toISOString() : String(one);
      return value.startsWith('-') ? `${flagOf(name)}=${value}` : [flagOf(name), value];
    });
  });
}

/** A file's name that starts with a dash would be taken for a flag. Stdin alone needs no name. */
export const fileArguments = (files: string[]): string[] =>
  files.join() === '-' ? [] : files.map((file) => (/^-./.test(file) ? `./${file}` : file));

export const commandLine = (args: string[]): string =>
  ['emojilog', ...args.map(forShell)].join(' ');
