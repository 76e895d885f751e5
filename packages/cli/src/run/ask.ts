import { LineBuffer } from '@emojilog/delivery';
import { type Fold, Selection } from '@emojilog/query';
import { expandFolders, type Progress, tell } from '@emojilog/reader';
import { LiveAnswer } from '../answers/live.js';
import { askedBy } from '../answers/questions.js';
import { isForPrograms } from '../answers/screen.js';
import type { Options } from '../arguments/options.js';
import { editsOf } from '../show/edits.js';
import type { Presenter } from '../show/presenter.js';
import { feed, type Write } from './feed.js';
import { keepHeapSmall } from './heap.js';
import { View } from './view.js';

// Runs a question: the selected entries go into its fold, and the answer is printed at the end.

export async function viewInto(
  fold: Fold<unknown>,
  options: Options,
  tick?: Presenter['tick'],
): Promise<View> {
  const edits = await editsOf(options);
  const presenter: Presenter = {
    add(item) {
      for (const edit of edits) edit(item);
      fold.add(item);
    },
    tick,
    shortcut: edits.length
      ? undefined
      : {
          kind: 'count',
          cellsRead: (item) => fold.cellsRead(item),
          readsTime: (key) => fold.readsTime(key),
        },
  };
  return new View(
    { ...options, context: 0 },
    new Selection(options),
    presenter,
    new LineBuffer(1 << 10),
  );
}

/** Resolves with the view, for what its selection could not judge. */
export async function ask(
  options: Options,
  write: Write,
  progress: Progress | undefined,
): Promise<View> {
  keepHeapSmall();
  const asked = askedBy(options);
  const { fold } = asked;
  async function read(other: Fold<unknown>, given?: string[]): Promise<void> {
    const files = given ? expandFolders(given, false) : options.files;
    const own = {
      ...options,
      files,
      follow: false,
      folders: [],
      ...(given && { tail: undefined, last: undefined }),
    };
    if (files.length) await feed(await viewInto(other, own), own, () => {});
    // A baseline that could not be read would make everything seem new.
    if (given && process.exitCode) process.exit();
  }
  await asked.prepare?.(read);
  const isForPerson = options.terminal && !isForPrograms(options.format);
  const live = isForPerson && !options.hasEnd && !options.stats ? new LiveAnswer() : undefined;
  const view = await viewInto(
    fold,
    options,
    live &&
      ((isCaughtUp) =>
        live.redraw(() => asked.show(fold.answer()).text, isCaughtUp, options.every !== undefined)),
  );
  // A followed file has no end, so Ctrl-C stands for that.
  const interrupted = new Promise<void>(
    (resolve) => options.follow && process.once('SIGINT', resolve).once('SIGTERM', resolve),
  );
  await Promise.race([feed(view, options, write, progress), interrupted]);
  const answer = fold.answer();
  const { text, notices } = asked.show((await asked.complete?.(answer, read)) ?? answer);
  await write(Buffer.from((live?.erase() ?? '') + text));
  for (const notice of notices) tell(notice);
  return view;
}
