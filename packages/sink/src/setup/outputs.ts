import type { Transform as NodeTransform } from 'node:stream';
import { descriptorOf, showsOnTerminal } from '@emojilog/delivery';
import BasicFormat from '@emojilog/format/basic';
import ConsoleFormat from '@emojilog/format/console';
import FancyFormat from '@emojilog/format/fancy';
import type { WriteOptions } from '@emojilog/format/internal';
import JsonFormat from '@emojilog/format/json';
import { host, isEdge, isRecord, type Link, type Output } from '@emojilog/log/internal';
import { filter } from '@emojilog/transform/internal';
import { type Branch, tee } from '../tee.js';
import { isLineWriter, refuseWinston, throughLines } from './foreign.js';
import type { FormatName, SetupOutput } from './settings.js';

/** How `setup()` turns entries into text, wherever an output does not say so itself. */
export interface TextSettings extends WriteOptions {
  format: FormatName | undefined;
}

function formatFor(
  { format, ...options }: TextSettings,
  isTerminal: boolean | undefined,
): NodeTransform {
  const name = format ?? (isTerminal ? 'fancy' : 'json');
  if (name === 'fancy') return new FancyFormat(options);
  if (name === 'basic') return new BasicFormat(options);
  return new JsonFormat({ ...options, schema: name === 'json' ? undefined : name });
}

/** Without a process, a page gets live objects in its console, and an edge runtime lines of text. */
function toConsole(settings: TextSettings): Output {
  if (!isEdge() && !settings.format) return new ConsoleFormat();
  const decoder = new TextDecoder();
  return formatFor(settings, false).on('data', (line) =>
    console.log(decoder.decode(line).trimEnd()),
  );
}

function withFormat(name: string, output: SetupOutput, settings: TextSettings): Branch {
  const branch: Exclude<Branch, Output> =
    isRecord(output) && 'to' in output
      ? (output as never)
      : { to: output as NodeJS.WritableStream };
  const { to } = branch;
  if (typeof to?.write !== 'function')
    throw new TypeError(
      `setup({ outputs }): "${name}" has no write(): use a stream, a sink or { to }`,
    );
  refuseWinston(name, to);
  if (isLineWriter(to as object)) {
    const lines = throughLines((branch.format as NodeTransform) ?? formatFor(settings, false), to);
    if (branch.filter === undefined) return lines;
    return filter(branch.filter).on('data', lines.write);
  }
  const takesText = (to as Link).writableObjectMode === false || descriptorOf(to) !== 0;
  if (!takesText || branch.format) return output as Branch;
  return { ...branch, format: formatFor(settings, showsOnTerminal(to)) };
}

/** One output for all of these; for none, the usual one of this runtime. */
export function joinOutputs(
  outputs: [name: string, output: SetupOutput][],
  settings: TextSettings,
): Output {
  if (!outputs.length)
    return host ? joinOutputs([['stdout', host.stdout]], settings) : toConsole(settings);
  const branches = outputs.map(
    ([name, output]) => [name, withFormat(name, output, settings)] as const,
  );
  const only = branches.length === 1 ? branches[0]?.[1] : undefined;
  if (!only || !('to' in only) || !only.format || only.filter !== undefined)
    return tee(Object.fromEntries(branches));
  only.format.pipe(only.to);
  return only.format;
}
