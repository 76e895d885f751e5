import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // The tests get the built package as Node loads it, untouched by Vite.
    server: { deps: { external: [/\/dist\//] } },
    // Most tests wait for other processes.
    maxWorkers: 3,
    setupFiles: ['support/setup.js'],
    env: { TZ: 'Europe/Berlin' },
    testTimeout: 60_000,
    hookTimeout: 180_000,
    expect: { requireAssertions: true, poll: { timeout: 20_000, interval: 20 } },
  },
});
