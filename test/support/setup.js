import logger from 'emojilog';
import fc from 'fast-check';
import { beforeEach, expect } from 'vitest';

fc.configureGlobal({
  seed: Number(process.env.SEED ?? 20170209),
  numRuns: Number(process.env.RUNS ?? 100),
});
delete process.env.FORCE_COLOR;
delete process.env.NO_COLOR;
// Reading extra certificates would double the time of each process. Only slow tests reach a registry.
if (!expect.getState().testPath.endsWith('.slow.test.js')) delete process.env.NODE_EXTRA_CA_CERTS;
// The first to be registered runs last, after each test's own clean-up.
beforeEach(({ onTestFinished }) => onTestFinished(() => logger.reset()));
