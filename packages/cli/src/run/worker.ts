import { parentPort, workerData } from 'node:worker_threads';
import { BlockView } from './block-view.js';
import { createView } from './view.js';

const view = new BlockView(workerData, await createView(workerData));
parentPort?.on('message', (block: Uint8Array) => {
  const text = view.renderAlone(Buffer.from(block.buffer, block.byteOffset, block.length));
  parentPort?.postMessage(text);
});
parentPort?.postMessage('ready');
