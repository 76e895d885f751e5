// Preloaded into the viewer: prints its peak memory.
if (require('node:worker_threads').isMainThread) {
  process.on('exit', () => console.error(JSON.stringify({ kB: process.resourceUsage().maxRSS })));
}
