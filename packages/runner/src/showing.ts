import { LineBuffer } from '@emojilog/delivery';
import type { Notice } from '@emojilog/reader';
import { type Inputs, nameOf } from './input/inputs.js';
import type { Host, Job } from './job.js';
import { maskingOf } from './mask/masking.js';
import { Pass } from './pass.js';
import type { Display } from './show/display.js';
import { createPrinter } from './show/printer.js';

/** Takes output, which is valid until it resolves. It resolves when there is room for more. */
export type Write = (bytes: Uint8Array) => Promise<void> | void;

const OUTPUT_SIZE = 2 << 20;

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
  // In CSV, `only` names the columns, which may be functions of other fields.
  const edits = display.format === 'csv' ? { ...job.edits, only: undefined } : job.edits;
  const rawMode =
    display.raw && (display.raw === 'tagged' ? 'stored' : job.order.sort ? 'apart' : 'whole');
  const masking = await maskingOf({ ...job, edits }, host.report, rawMode);
  const printer = await createPrinter(display, job, inputs.list.map(nameOf), out);
  const pass = new Pass(inputs, job, masking, printer, host);
  return async (write) => {
    for await (const _ of pass.steps()) await write(out.take());
    const columns = display.format === 'csv' ? job.edits.only : undefined;
    return [
      ...masking.hiddenAmong(columns?.filter((name) => !name.includes('(')) ?? []),
      ...pass.notices(),
    ];
  };
}
