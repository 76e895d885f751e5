import { LineBuffer } from '@emojilog/delivery';
import { Selection } from '@emojilog/query';
import type { Notice } from '@emojilog/reader';
import { type Inputs, nameOf } from './input/inputs.js';
import type { Host, Job } from './job.js';
import { Pass } from './pass.js';
import type { Display } from './show/display.js';
import { printerFor } from './show/printer.js';
import { rangesOf } from './threads/ranges.js';

/** Takes output, which is valid until it resolves. It resolves when there is room for more. */
export type Write = (bytes: Uint8Array) => Promise<void> | void;

const OUTPUT_SIZE = 2 << 20;
const NOTHING = new Uint8Array(0);

/** Without a filter, the output is as large as the input, and handing it over costs what the threads gain. */
function paysToSplit(job: Job, { isTerminal, format, layout }: Display): boolean {
  // These print a line according to the lines before it.
  const hasMemory = isTerminal || format === 'csv' || layout.time === 'delta';
  const selection = new Selection(job.filters);
  // A search for a word goes as fast as the file can be read.
  return !hasMemory && !selection.keepsAll && !selection.sought(selection.empty());
}

/**
 * Gets ready to print the entries that a job selects, and throws a Failure if it cannot. The function
 * that it gives prints them, and resolves with what the filters could not judge.
 */
export async function prepareToShow(
  inputs: Inputs,
  job: Job,
  display: Display,
  host: Host,
): Promise<(write: Write) => Promise<Notice[]>> {
  const out = new LineBuffer(OUTPUT_SIZE);
  const { sink, masking } = await printerFor(
    display,
    job,
    inputs.list.map(nameOf),
    out,
    host.report,
  );
  const pass = new Pass(inputs, job, masking, sink, host);
  const columns = display.format === 'csv' ? job.edits.only : undefined;
  const hidden = masking.hiddenAmong(columns?.filter((name) => !name.includes('(')) ?? []);
  return async (write) => {
    const ranges = paysToSplit(job, display) ? rangesOf(inputs, job, host.rangeSize) : undefined;
    const ranged = ranges?.every(({ isWholeFile }) => !isWholeFile)
      ? new (await import('./threads/ranged-pass.js')).RangedPass({ job, display }, ranges, host)
      : undefined;
    let written = 0;
    for await (const { output = NOTHING } of ranged?.results() ?? []) {
      await write(output);
      written += output.length;
    }
    if (ranged?.isSound) return ranged.notices();
    // What the ranges have given is the start of what a reading in one go gives.
    for await (const _ of pass.steps()) {
      const bytes = out.take();
      await write(bytes.subarray(written));
      written = Math.max(0, written - bytes.length);
    }
    return [...hidden, ...pass.notices()];
  };
}
