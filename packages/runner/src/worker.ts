// A thread that reads ranges, until none is left.

import { once } from 'node:events';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import type { Assignment } from './threads/pool.js';
import { RangeReader } from './threads/range-reader.js';
import { take } from './threads/turns.js';

const port = parentPort as MessagePort;
const { work, ranges, turns } = workerData as Assignment;
const reader = await RangeReader.create(work);
const [hint] = await once(port, 'message');
for (let index = take(turns); ranges[index]; index = take(turns))
  port.postMessage({ index, result: await reader.read(ranges[index] as (typeof ranges)[0], hint) });
