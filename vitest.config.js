import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/build-settings.js';

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    // Browser tests spend much of their time waiting, so even on two cores two files run at once.
    maxWorkers: Math.min(4, availableParallelism()),
    globalSetup: ['test/support/scratch-folder.ts'],
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['{packages,examples}/**/*.test.ts', 'test/{node,simulator}/**/*.test.ts'],
          setupFiles: ['test/support/seed-properties.ts'],
          testTimeout: 60_000,
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['test/browser/**/*.test.ts'],
          sequence: { groupOrder: 1 },
          testTimeout: 180_000,
          hookTimeout: 180_000,
        },
      },
      {
        extends: true,
        test: {
          // One long file, which runs beside the unit tests so that no core idles.
          name: 'install',
          include: ['test/install/*.test.ts'],
          testTimeout: 180_000,
          // With a cold cache, npm has some 400 packages to fetch.
          hookTimeout: 600_000,
        },
      },
    ],
  },
});
