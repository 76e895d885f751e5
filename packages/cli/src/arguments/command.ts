import type { ExplorerOptions } from '@emojilog/explorer';
import type { Display, Job, Question } from '@emojilog/runner';

/** What the arguments ask for. */
export interface Command {
  files: string[];
  job: Job;
  /** Set if an answer is printed in place of entries. */
  question: Question | undefined;
  /** The flag that asks it. */
  questionFlag: string | undefined;
  display: Display;
  pager: boolean;
  web: (ExplorerOptions & { open: boolean }) | undefined;
}
