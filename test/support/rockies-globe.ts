import { fileURLToPath } from 'node:url';
import { GlobeTiles, quantizedMesh } from '@globe-tiles/three';
import { onTestFinished } from 'vitest';
import { startTileServer } from './tile-server';

/** A globe with the explorer's terrain, served on loopback, for the length of one test. */
export async function openRockies(options = {}) {
  const folder = fileURLToPath(new URL('../../examples/explorer/public/rockies', import.meta.url));
  const server = await startTileServer({ '/rockies/': folder });
  const globe = new GlobeTiles({ terrain: quantizedMesh(`${server.url}/rockies/terrain/`), imagery: null, ...options });
  onTestFinished(() => {
    globe.dispose();
    return server.close();
  });
  return { globe, server };
}
