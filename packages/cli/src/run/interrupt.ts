// A listener for Ctrl-C runs only between blocks, so with one, a regular expression that has run away
// could not be stopped. Node can break into a script, though.
import { Failure } from '@emojilog/reader';
import type { Job } from '@emojilog/runner';

export const INTERRUPTED = 'ERR_INTERRUPTED';
/** Without repetition, an expression ends soon. */
const REPEATS = /[*+{]/;

let run: ((work: () => void) => void) | undefined;

function breakable(): (work: () => void) => void {
  const vm = process.getBuiltinModule('node:vm');
  const context = vm.createContext({ work: undefined });
  const script = new vm.Script('work()');
  return (work) => {
    context.work = work;
    try {
      script.runInContext(context, { breakOnSigint: true });
    } catch (error) {
      if ((error as { code?: string }).code !== 'ERR_SCRIPT_EXECUTION_INTERRUPTED') throw error;
      throw new Failure('stopped by Ctrl-C', INTERRUPTED);
    }
  };
}

/** Makes the function that runs the work on a block, so that Ctrl-C can stop it. */
export function interruptible({
  filters: { grep = [], where = [] },
  reading: { extract = [] },
}: Job): (work: () => void) => void {
  const mayRunAway = [...grep, ...extract, ...where.filter((text) => text.includes('~'))].some(
    (text) => REPEATS.test(text),
  );
  return (work) => {
    if (!mayRunAway || !process.listenerCount('SIGINT')) return work();
    run ??= breakable();
    run(work);
  };
}
