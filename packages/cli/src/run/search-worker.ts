// One search, in a thread of its own, so that it can be stopped whatever it is doing.

import { parentPort, workerData } from 'node:worker_threads';
import {
  detailOf,
  groupsAt,
  type Question,
  rowOf,
  Search,
  type Stacked,
  type Task,
} from '@emojilog/explorer';
import type { Options } from '../arguments/options.js';
import { hideNoise } from '../show/edits.js';
import { createRenderer } from '../show/render.js';

const GONE = '(this entry is no longer in the file)';

const task: Task = workerData;
const options = task.options as Options;
const { render } = await createRenderer(options);
let search = new Search(task);

/** The matches with these numbers. Those of one line share a place, and are read together. */
function groups(from: number, count: number): (Stacked | undefined)[] {
  const found: (Stacked | undefined)[] = [];
  const end = Math.min(from + count, search.total);
  for (let index = from; index < end; ) {
    const at = search.placeOf(index);
    let first = index;
    while (first > 0 && search.placeOf(first - 1) === at) first--;
    const here = groupsAt(task, at);
    for (; index < end && search.placeOf(index) === at; index++) found.push(here[index - first]);
  }
  return found;
}

function answer(question: Question): unknown {
  if (question.about === 'progress') return search.progress();
  if (question.about === 'detail') {
    const [group] = groups(question.index, 1);
    return group ? detailOf(group, options.layout.utc === true) : null;
  }
  const { from, count } = question;
  return groups(from, count).map((group, i) => ({
    index: from + i,
    ...(group
      ? rowOf(group, render, options.all ? () => {} : hideNoise)
      : { text: GONE, brief: GONE }),
  }));
}

parentPort?.on('message', (question: Question) => parentPort?.postMessage(answer(question)));

for (await search.run(); search.isStale; await search.run()) search = new Search(task);
