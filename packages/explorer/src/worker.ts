// One pass of the explorer, in a thread of its own, so that it can be stopped whatever it is doing.

import { parentPort, workerData } from 'node:worker_threads';
import { RunningPass } from './server/pass.js';
import type { Request } from './server/task.js';

const pass = await RunningPass.start(workerData);
parentPort?.on('message', (request: Request) => parentPort?.postMessage(pass.reply(request)));
await pass.run();
