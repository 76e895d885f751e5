/** Runs the work, and tells the benchmark on stderr when that began and ended, and the peak of memory. */
export async function timed(work: () => Promise<void>): Promise<void> {
  const start = Number(process.hrtime.bigint());
  await work();
  const end = Number(process.hrtime.bigint());
  console.error(JSON.stringify({ start, end, kB: process.resourceUsage().maxRSS }));
}
