// One call of `read()` or `ask()`: its checked arguments, and its failures as errors.

import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { Selection } from '@emojilog/query';
import { Failure, type Notice, option, type Report, type Spelling, worded } from '@emojilog/reader';
import { type Input, type Inputs, inputsOf } from '../input/inputs.js';
import type { Host, Job, Question } from '../job.js';
import { planOf, questionsIn } from '../options.js';
import type { AskOptions, LogInput, Notice as PublicNotice, ReadOptions } from './options.js';

const asProperty: Spelling = (name, value) =>
  value === undefined ? `\`${name}\`` : `\`${name}: ${value}\``;

/** Its message is also its text, so that a list of notices can be joined or printed. */
export function noticeFor({ code, message }: Notice): PublicNotice {
  const notice = { code, message: worded(message, asProperty) };
  return Object.defineProperty(notice, 'toString', { value: () => notice.message });
}

export function asCallersError(error: unknown): unknown {
  if (!(error instanceof Failure)) return error;
  return Object.assign(new Error(worded(error.message, asProperty)), { code: error.code });
}

export interface Call {
  job: Job;
  question: Question | undefined;
  host: Host;
  open(): Inputs;
  /** Throws if a part of the input could not be read. */
  throwIfFailed(): void;
  /** Lets go of files, timers and the caller's stream. */
  stop(): void;
  /** Rejects once it has been stopped. */
  stopped: Promise<never>;
}

function inputsIn(given: LogInput): Input[] {
  const inputs = [given].flat().map((one) => (one instanceof URL ? fileURLToPath(one) : one));
  const isInput = (one: unknown): boolean =>
    typeof one === 'string' || Symbol.asyncIterator in Object(one);
  if (inputs.length && inputs.every(isInput)) return inputs as Input[];
  throw new Failure(
    'the input must be a path, a list of paths or a stream',
    'ERR_INVALID_ARG_TYPE',
  );
}

function checkUse(caller: 'read' | 'ask', options: ReadOptions & AskOptions): void {
  const [question] = questionsIn(options);
  if (caller === 'read' && question)
    throw new Failure(`${option(question)} is a question: pass it to ask()`);
  if (caller === 'ask' && options.follow)
    throw new Failure(`ask() needs an end of input: leave out ${option('follow')}`);
  if (caller === 'ask' && !question)
    throw new Failure(
      `ask() needs a question, such as ${option('by')}, ${option('measure')} or ${option('why')}`,
    );
}

/** Throws if an argument is wrong. */
export function callOf(
  caller: 'read' | 'ask',
  input: LogInput,
  given: ReadOptions & AskOptions,
  report: Report,
): Call {
  try {
    const { signal: callers, ...options } = given ?? {};
    if (callers !== undefined && !(callers instanceof AbortSignal))
      throw new Failure(`${option('signal')} is not an AbortSignal`);
    checkUse(caller, options);
    const { job, question } = planOf(options);
    const inputs = inputsIn(input);
    new Selection(job.filters);
    const own = new AbortController();
    const signal = callers ? AbortSignal.any([callers, own.signal]) : own.signal;
    const stopped = new Promise<never>((_, reject) => {
      if (signal.aborted) reject(signal.reason);
      signal.addEventListener('abort', () => reject(signal.reason));
    });
    stopped.catch(() => {
      for (const one of inputs) if (one instanceof Readable) one.destroy();
    });
    let failure: Notice | undefined;
    const host: Host = {
      signal,
      report(notice) {
        if (notice.isFailure) failure ??= notice;
        else report(notice);
      },
    };
    return {
      job,
      question,
      host,
      stopped,
      open: () => inputsOf(inputs, job.reading.follow === true, host.report),
      stop: () => own.abort(),
      throwIfFailed() {
        if (failure) throw new Failure(failure.message, failure.code);
      },
    };
  } catch (error) {
    throw asCallersError(error);
  }
}
