import logger from 'emojilog';
import fc from 'fast-check';
import { beforeEach } from 'vitest';

fc.configureGlobal({
  seed: Number(process.env.SEED ?? 20170209),
  numRuns: Number(process.env.RUNS ?? 300),
});
delete process.env.FORCE_COLOR;
delete process.env.NO_COLOR;
// The first to be registered runs last, after each test's own clean-up.
beforeEach(({ onTestFinished }) => onTestFinished(() => logger.reset()));
