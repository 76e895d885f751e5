import logger from 'emojilog';
import fc from 'fast-check';
import { afterEach } from 'vitest';

fc.configureGlobal({
  seed: Number(process.env.SEED ?? 20170209),
  numRuns: Number(process.env.RUNS ?? 300),
});
delete process.env.FORCE_COLOR;
delete process.env.NO_COLOR;
afterEach(() => logger.reset());
