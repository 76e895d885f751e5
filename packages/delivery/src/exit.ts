import { hasBegunToExit, host } from '@emojilog/log/internal';

const tasks = new Set<() => void>();
const idleTasks = new Set<() => void>();
const lastTasks = new Set<() => void>();
let hasWrappedExit = false;
let watching = false;
let pastLastTurn = false;

/** Whether the process is exiting, so that nothing may be put off. Known once `atExit` was called. */
export function exiting(): boolean {
  return pastLastTurn;
}

/** Runs a synchronous task when the process exits, unless it is cancelled first. */
export function atExit(task: () => void): void {
  tasks.add(task);
  if (watching) return;
  watching = true;
  pastLastTurn = hasBegunToExit();
  // First in line, since an earlier listener of the app's may call process.exit() again.
  host?.prependListener('exit', runExitTasks);
  if (!('Deno' in globalThis)) return;
  // Deno emits no `exit` for Deno.exit() or for an uncaught error.
  addEventListener('unload', runExitTasks);
  for (const type of ['error', 'unhandledrejection']) addEventListener(type, beforeDenoCrashes);
}

function beforeDenoCrashes(event: Event): void {
  const handler = event.type === 'error' ? 'uncaughtException' : 'unhandledRejection';
  if (event.defaultPrevented || host?.listenerCount(handler)) return;
  runExitTasks();
  // A later listener may yet save the process.
  setTimeout(() => {
    pastLastTurn = false;
  });
}

function runExitTasks(): void {
  if (pastLastTurn) return;
  pastLastTurn = true;
  for (const due of tasks) due();
}

/** Runs a synchronous task after all of the program's own listeners for the exit, so that those can still log. */
export function afterExit(task: () => void): void {
  // Only Node lets us step in there.
  if (!host || host.versions.bun || 'Deno' in globalThis) {
    atExit(task);
    return;
  }
  lastTasks.add(task);
  if (hasWrappedExit) return;
  hasWrappedExit = true;
  const node = host as unknown as Record<'emit' | 'reallyExit', (...args: unknown[]) => unknown>;
  const { emit, reallyExit } = node;
  node.emit = function (event, ...args) {
    try {
      return emit.call(this, event, ...args);
    } finally {
      if (event === 'exit') runLastTasks();
    }
  };
  // A listener that calls process.exit() again ends the process from within.
  node.reallyExit = function (...args) {
    runLastTasks();
    return reallyExit.apply(this, args);
  };
}

function runLastTasks(): void {
  for (const task of lastTasks) {
    lastTasks.delete(task);
    task();
  }
}

/** Runs a task whenever the program has nothing left to do. The task may give it more. */
export function atIdle(task: () => void): void {
  if (!idleTasks.size) host?.off('beforeExit', runIdleTasks).on('beforeExit', runIdleTasks);
  idleTasks.add(task);
}

function runIdleTasks(): void {
  // Twice, since one task may pass entries on to another that has had its turn.
  for (const task of [...idleTasks, ...idleTasks]) task();
}

/** Takes back `atExit`, `afterExit` and `atIdle`. */
export function cancelAtExit(task: () => void): void {
  tasks.delete(task);
  lastTasks.delete(task);
  idleTasks.delete(task);
}

/** Lets the process end despite the timer. Browsers' timers are numbers. */
export function unref<Timer>(timer: Timer): Timer {
  (timer as { unref?(): void }).unref?.();
  return timer;
}
