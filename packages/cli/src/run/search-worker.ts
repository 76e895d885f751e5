// One pass of the explorer, in a thread of its own, so that it can be stopped whatever it is doing.

import { parentPort, workerData } from 'node:worker_threads';
import { PassRunner, type Question, type Task } from '@emojilog/explorer';
import type { Options } from '../arguments/options.js';
import { hideNoise } from '../show/edits.js';
import { createRenderer } from '../show/render.js';
import { keepHeapSmall } from './heap.js';

keepHeapSmall();
const task: Task = workerData;
const options = task.options as Options;
const { render } = await createRenderer(options);
const pass = new PassRunner(task, { lineOf: render, edit: options.all ? () => {} : hideNoise });

parentPort?.on('message', (question: Question) => parentPort?.postMessage(pass.answer(question)));
await pass.run();
