import type { Notice } from '@emojilog/reader';
import {
  Asking,
  type Display,
  type Host,
  type Inputs,
  type Job,
  type Question,
} from '@emojilog/runner';
import { isForPrograms, showAnswer } from '../answers/answer.js';
import { isUnchecked } from '../answers/diagnosis.js';
import { LiveAnswer } from '../answers/live.js';
import { keepHeapSmall } from './heap.js';

const ASSOCIATION: Notice = {
  code: 'association',
  message: 'this shows association, which need not be the cause',
};

/** Prints the answer to a question, and resolves with its notices. */
export async function ask(
  inputs: Inputs,
  { job, question, display }: { job: Job; question: Question; display: Display },
  host: Host,
  write: (text: string) => Promise<void> | void,
): Promise<Notice[]> {
  keepHeapSmall();
  const asking = await Asking.create(inputs, job, question, host);
  const isLive =
    display.isTerminal &&
    !isForPrograms(display) &&
    !inputs.hasEnd &&
    question.kind !== 'stats' &&
    question.kind !== 'diagnose';
  const live = isLive ? new LiveAnswer() : undefined;
  const isOverTime = question.kind === 'table' && question.every !== undefined;
  const redraw = (isCaughtUp: boolean): unknown =>
    live && write(live.redraw(() => showAnswer(asking.soFar(), display), isCaughtUp, isOverTime));
  // A followed file has no end, so Ctrl-C stands for that.
  const interrupted = new Promise<void>(
    (resolve) => job.reading.follow && process.once('SIGINT', resolve).once('SIGTERM', resolve),
  );
  await Promise.race([asking.run(redraw), interrupted]);
  const answer = asking.soFar();
  await write((live?.erase() ?? '') + showAnswer(answer, display));
  // The other formats say this themselves.
  const lacksCaution =
    answer.kind === 'why' && answer.findings.length && isForPrograms(display) && display.isTerminal;
  if (!isForPrograms(display)) return answer.notices.filter((notice) => !isUnchecked(notice));
  return lacksCaution ? [...answer.notices, ASSOCIATION] : answer.notices;
}
