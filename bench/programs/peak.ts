// Preloaded into the viewer: prints its peak memory.
import { isMainThread } from 'node:worker_threads';

if (isMainThread) {
  process.on('exit', () => console.error(JSON.stringify({ kB: process.resourceUsage().maxRSS })));
}
