// The sinks that turn entries into text.

import type { LineBuffer } from '@emojilog/delivery';
import { painter } from '@emojilog/format/internal';
import { columnsReader, csvLine, type MaskedBatch, Selection } from '@emojilog/query';
import { forOption, type MaskedRecord, type Report, rawOf, textOf } from '@emojilog/reader';
import { TemplatePrinter } from '@emojilog/scanner';
import type { Job } from '../job.js';
import { type JobMasking, maskingOf } from '../mask/masking.js';
import { GAP, rowByRow, type Sink } from '../stages/sink.js';
import { dayLines } from './days.js';
import type { Display } from './display.js';
import { highlight, soughtBy } from './highlight.js';
import { showPlain } from './plain.js';
import { createRenderer } from './render.js';

function csvSink(columns: string[], out: LineBuffer): Sink {
  const read = forOption('only', () => columnsReader(columns));
  out.append(csvLine(columns));
  return rowByRow((batch, row) => {
    if (batch !== GAP && !batch.continues(row)) out.append(csvLine(read(batch.record(row))));
  });
}

/** Prints a row by its shape's template if it can, and else from its record. */
function withTemplates(templates: TemplatePrinter | undefined, plainly: Sink['add']): Sink {
  function add(batch: MaskedBatch, row: number): void {
    if (templates?.print(batch, row)) return;
    templates?.flush();
    plainly(batch, row);
  }
  return rowByRow(add, () => templates?.flush());
}

function rawSink(
  { raw: mode, isTerminal, color }: Display,
  sources: string[],
  out: LineBuffer,
): Sink {
  const tagOf = ({ source }: MaskedRecord): string =>
    mode === 'tagged' && source !== undefined ? `${sources.indexOf(source)}\t` : '';
  const forTerminal = (line: string): string =>
    rawOf(showPlain(textOf(line.replace(/\r$/, '')), color));
  let latest: MaskedRecord | undefined;
  const templates = isTerminal
    ? undefined
    : new TemplatePrinter({ kind: 'copy', prefix: tagOf }, out);
  return withTemplates(templates, (batch, row) => {
    const record = batch.record(row);
    const isRepeat =
      record.sharesRaw && record.position === latest?.position && record.source === latest.source;
    const { raw, rawHeader } = record;
    const header = rawHeader && rawHeader !== latest?.rawHeader ? `${rawOf(rawHeader)}\n` : '';
    latest = record;
    if (raw === undefined || isRepeat) return;
    const lines = (header + raw)
      .split('\n')
      .map((line) => `${tagOf(record)}${isTerminal ? forTerminal(line) : line}\n`);
    out.appendBytes(Buffer.from(lines.join(''), 'latin1'));
  });
}

async function formatSink(
  display: Display,
  job: Job,
  sources: string[],
  out: LineBuffer,
): Promise<Sink> {
  const { format, layout, color, pattern } = display;
  const { render, parts } = await createRenderer(
    { ...display, all: display.all || job.edits.only !== undefined },
    sources,
  );
  const isForPerson = display.isTerminal && format !== 'json';
  const hasDates =
    layout.ts === false ||
    layout.time === 'iso' ||
    (format === 'basic' && !layout.time) ||
    pattern !== undefined;
  const dayLine = isForPerson && !hasDates ? dayLines(layout.utc === true, color) : undefined;
  const sought =
    isForPerson && color
      ? soughtBy(new Selection(job.filters), job.filters.ignoreCase === true)
      : [];
  const gap = format === 'json' ? '' : `${painter('dim', color)('--')}\n`;
  const printing = parts && {
    kind: 'render' as const,
    ...parts,
    render,
    breaksLines: layout.expand === true,
  };
  const templates = printing && !sought.length ? new TemplatePrinter(printing, out) : undefined;
  const sink = withTemplates(templates, (batch, row) => {
    const text = batch === GAP ? gap : render(batch.record(row));
    out.append(sought.length && batch !== GAP ? highlight(text, sought) : text);
  });
  if (!dayLine) return sink;
  function add(batch: MaskedBatch, row: number): void {
    // A text line shows its own date.
    const lead = batch.isTextLine(row) ? '' : dayLine?.(batch.time(row));
    if (lead) {
      sink.flush();
      out.append(lead);
    }
    sink.add(batch, row);
  }
  return rowByRow(add, sink.flush);
}

/** The sink that prints entries, and the masking that they need for it. `sources` are the names of the inputs. */
export async function printerFor(
  display: Display,
  job: Job,
  sources: string[],
  out: LineBuffer,
  report: Report,
): Promise<{ sink: Sink; masking: JobMasking }> {
  const { format, raw } = display;
  // In CSV, `only` names the columns, which may be functions of other fields.
  const edits = format === 'csv' ? { ...job.edits, only: undefined } : job.edits;
  const rawMode = raw && (raw === 'tagged' ? 'stored' : job.order.sort ? 'apart' : 'whole');
  const masking = await maskingOf({ ...job, edits }, report, rawMode);
  if (format === 'csv') return { masking, sink: csvSink(job.edits.only ?? [], out) };
  return {
    masking,
    sink: raw ? rawSink(display, sources, out) : await formatSink(display, job, sources, out),
  };
}
