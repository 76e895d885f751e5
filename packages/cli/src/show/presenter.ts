import type { LineBuffer } from '@emojilog/delivery';
import { painter } from '@emojilog/format/internal';
import { columnsReader, csvLine, GAP, type Selection } from '@emojilog/query';
import { forFlag, type Item, rawOf, sourceNameOf, textOf, timeOf } from '@emojilog/reader';
import type { Shortcut } from '@emojilog/scanner';
import type { Options } from '../arguments/options.js';
import { dayLines } from './days.js';
import { type Edit, editsOf, hideNoise } from './edits.js';
import { highlight, soughtBy } from './highlight.js';
import { secretsCheck } from './masks.js';
import { showPlain } from './plain.js';
import { rawLines } from './raw.js';
import { createRenderer } from './render.js';

/** The last stage: what becomes of the items that were selected. */
export interface Presenter {
  add(item: Item): void;
  /** The text to show between blocks, for an answer that is kept up to date. */
  tick?(isCaughtUp: boolean): string;

  /** How the scanner can do the same without an item for each line, if it can. */
  shortcut?: Shortcut;
}

function applying(edits: Edit[], item: Item): Item {
  for (const edit of edits) edit(item);
  return item;
}

function exporting({ only = [] }: Options, edits: Edit[], out: LineBuffer): Presenter {
  const read = forFlag('--only', () => columnsReader(only));
  out.append(csvLine(only));
  return {
    add: (item) =>
      void (item !== GAP && !item.continues && out.append(csvLine(read(applying(edits, item))))),
  };
}

function copying(options: Options, edits: Edit[], out: LineBuffer): Presenter {
  const { web, terminal, color, files } = options;
  const linesOf = rawLines(options, edits, web !== undefined);
  // The explorer reads these lines again, and has to know their files.
  const tagOf = ({ source }: Item): string =>
    web && source !== undefined ? `${files.map(sourceNameOf).indexOf(source)}\t` : '';
  const isOnScreen = terminal && !web;
  return {
    add(item) {
      const raw = item === GAP ? undefined : linesOf(item);
      if (raw === undefined) return;
      let lines = raw.split('\n');
      if (isOnScreen)
        lines = lines.map((line) => rawOf(showPlain(textOf(line.replace(/\r$/, '')), color)));
      const tag = tagOf(item);
      out.appendBytes(Buffer.from(lines.map((line) => `${tag}${line}\n`).join(''), 'latin1'));
    },
    shortcut: edits.length || isOnScreen ? undefined : { kind: 'copy', prefix: tagOf },
  };
}

async function printing(
  options: Options,
  given: Edit[],
  selection: Selection,
  out: LineBuffer,
): Promise<Presenter> {
  const { format, layout, color, pattern } = options;
  const { render, parts } = await createRenderer(options);
  const showsNoise = options.all || options.only || format === 'json' || pattern !== undefined;
  const edits = showsNoise ? given : [...given, hideNoise];
  const isForPerson = options.terminal && format !== 'json';
  const hasDates =
    layout.ts === false ||
    layout.time === 'iso' ||
    (format === 'basic' && !layout.time) ||
    pattern !== undefined;
  const lead = isForPerson && !hasDates ? dayLines(layout.utc === true, color) : undefined;
  const sought = isForPerson && color ? soughtBy(selection, options.ignoreCase === true) : [];
  const gap = format === 'json' ? '' : `${painter('dim', color)(GAP.text)}\n`;
  const shown = (item: Item): string => render(applying(edits, item));
  const readsValues = options.map !== undefined || sought.length > 0;
  return {
    add(item) {
      if (item === GAP) return out.append(gap);
      // A plain line shows its own date.
      if (lead && item.entry) out.append(lead(timeOf(item)));
      out.append(sought.length ? highlight(shown(item), sought) : shown(item));
    },
    shortcut:
      parts && !readsValues
        ? {
            kind: 'print',
            ...parts,
            render: shown,
            lead,
            editsText: (options.redact ?? options.hide) !== undefined,
            breaksLines: layout.expand === true,
            secrets: options.redactSecrets ? secretsCheck() : undefined,
          }
        : undefined,
  };
}

export async function createPresenter(
  options: Options,
  selection: Selection,
  out: LineBuffer,
): Promise<Presenter> {
  if (options.format === 'csv')
    return exporting(options, await editsOf({ ...options, only: undefined }), out);
  const edits = await editsOf(options);
  return options.raw ? copying(options, edits, out) : printing(options, edits, selection, out);
}
