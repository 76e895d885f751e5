// What outputs need from the process: archives that are ended, and a word about what is lost.

import { state } from '../core/state.js';
import { report, sparseReporter } from '../notices/report.js';
import { host } from '../runtime/host.js';
import { chainOf, isDeadEnd, isPacker, type Link } from './links.js';
import { pipesOf } from './node-internals.js';

/** What is read of a BoundedOutput. */
interface Watched {
  target: Link;
  dropped: number;
  promised: Set<unknown>;
}

/** A chain may get its destination after its first entries, but hardly later than this. */
const DEAD_END_MS = 2000;

/** Weakly, so that an output that nobody uses any more can go. */
const outputs = new Set<WeakRef<Watched>>();
const toldOf = /* @__PURE__ */ new WeakSet<Link>();
/** These have an archive to end, even if the logger has moved on to another output. */
const packing = new Set<Watched>();
const reportLate = /* @__PURE__ */ sparseReporter();
let watching = false;
let wasIdle = false;

function living(): Watched[] {
  for (const reference of outputs) if (!reference.deref()) outputs.delete(reference);
  return [...outputs].flatMap((reference) => reference.deref() ?? []);
}

const hasOpenPacker = ({ target }: Watched): boolean =>
  [...chainOf(target)].some((link) => isPacker(link) && !link.writableEnded && !link.destroyed);

function reportDeadEnd(bounded: Watched): void {
  const end = [...chainOf(bounded.target)].find(
    (link) => isDeadEnd(link) && !link.listenerCount?.('readable'),
  );
  if (!end || end.destroyed || toldOf.has(end)) return;
  toldOf.add(end);
  const missing = end.readableObjectMode
    ? 'new JsonFormat()).pipe(process.stdout'
    : 'process.stdout';
  report(`entries go nowhere, because the output has no destination: add .pipe(${missing})`);
}

/** The program has nothing left to do. Its own `beforeExit` listeners get one more round to log. */
function endArchives(): void {
  const open = living().filter(hasOpenPacker);
  if (!open.length) return;
  wasIdle = !wasIdle;
  if (wasIdle) return void setTimeout(() => {});
  for (const link of open.flatMap(({ target }) => [...chainOf(target)])) {
    // One further down the chain is ended by the one before it.
    if (isPacker(link)) continue;
    for (const packer of pipesOf(link).filter(isPacker)) {
      link.unpipe?.(packer as never);
      packer.end?.();
      link.on?.('data', () => reportLate('an entry came after its archive was ended'));
      link.resume?.();
    }
  }
  packing.clear();
}

function reportLosses(): void {
  for (const bounded of living()) {
    const links = [...chainOf(bounded.target)];
    reportDeadEnd(bounded);
    if (bounded.dropped) report(`${bounded.dropped} entries were dropped`);
    if (hasOpenPacker(bounded)) {
      report(
        'exit cut off an archive: end() its stream and wait for that, or use file(path, { compress: true })',
      );
    } else if (
      !links.some(isDeadEnd) &&
      (bounded.promised.size || links.some((link) => link.writableLength))
    ) {
      report('exit cut off an asynchronous output: await logger.flush() first');
    }
  }
}

/** To be called as an output gets its first entry, when its chain is complete. */
export function watchOutput(bounded: Watched): void {
  if (!host) return;
  if (!watching) host.on('beforeExit', endArchives).on('exit', reportLosses);
  watching = true;
  // After a test file, Jest empties the globals that it made, unless they have this. The last batch comes later.
  Object.assign(state, { [Symbol.for('$$jest-protect-from-deletion')]: [] });
  living();
  outputs.add(new WeakRef(bounded));
  for (const earlier of packing) if (!hasOpenPacker(earlier)) packing.delete(earlier);
  if (hasOpenPacker(bounded)) packing.add(bounded);
  queueMicrotask(() => {
    if (![...chainOf(bounded.target)].some(isDeadEnd)) return;
    setTimeout(
      () => Object.is(state.outlet, bounded) && reportDeadEnd(bounded),
      DEAD_END_MS,
    ).unref?.();
  });
}
