// The command that shows the evidence for a finding of a diagnosis.

import type { Diagnosed } from '@emojilog/query';
import { argumentsOf, commandLine, fileArguments } from './command.js';
import type { Inputs } from './input/inputs.js';
import type { Job } from './job.js';

/** It reads, selects and masks as the diagnosis did. */
export function evidenceCommand(
  { evidence }: Diagnosed,
  { list }: Inputs,
  { reading, filters, edits }: Job,
): string {
  const { field = {}, maxLine: _maxLine, tagged: _tagged, threads: _threads, ...others } = reading;
  const { since, until, where = [] } = filters;
  const files = list.map((input) => (typeof input === 'string' ? input : '-'));
  const names = Object.entries(field).filter(([part]) => part !== 'request' || evidence.requests);
  const options = {
    ...evidence,
    merge: files.length > 1 && !evidence.requests,
    ...others,
    field: names.map((pair) => pair.join('=')),
    ...filters,
    since: since === undefined ? undefined : new Date(since),
    until: until === undefined ? undefined : new Date(until),
    where: [...(evidence.where ? [evidence.where] : []), ...where],
    ...edits,
  };
  return commandLine([...fileArguments(files), ...argumentsOf(options)]);
}
