import { GlobeTiles, quantizedMesh } from '@globe-tiles/three';
import { test as base } from 'vitest';
import { startTileServer } from '../support/tile-server';

/** Gives a test a tile server of its own, and `open`, which makes a globe that collects its errors. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern.
  server: async ({}, use) => {
    const server = await startTileServer();
    await use(server);
    await server.close();
  },
  open: async ({ server }, use) => {
    const globes = [];
    await use((url) => {
      const globe = new GlobeTiles({ terrain: quantizedMesh(new URL(url, server.url)), imagery: null });
      const errors = [];
      globe.addEventListener('error', ({ error }) => errors.push(error));
      globes.push(globe);
      return { globe, errors, sample: (...places) => globe.sampleHeights(places) };
    });
    for (const globe of globes) globe.dispose();
  },
});
