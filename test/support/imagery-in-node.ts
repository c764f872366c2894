import { GlobeTilesError, WGS84 } from '@globe-tiles/core';
import { serviceExceptionIn } from '@globe-tiles/core/internal';
import { DEFAULT_INPUT_LIMITS } from '@globe-tiles/streaming/internal';
import { test as base } from 'vitest';
import { createSourceContext } from '../../packages/streaming/src/sources/source';
import { localJobRunner } from '../../packages/streaming/src/workers/run-job';
import { startImageryServer } from './imagery-server';

export const NEVER = new AbortController().signal;
export const FUJI = { lon: 138.7274, lat: 35.3606 };

export const nodeContext = (runner = localJobRunner()) =>
  createSourceContext(WGS84, runner, { limits: DEFAULT_INPUT_LIMITS }, NEVER);

/** The usual formulas for the tile that holds a place, with `y` from the north. */
export function tileHolding({ lon, lat }, z, projection = 'mercator') {
  const n = 2 ** z;
  if (projection === 'geographic') {
    const [x, y, side] = [Math.floor((n * (lon + 180)) / 180), Math.floor((n * (90 - lat)) / 180), 180 / n];
    const bounds = {
      west: x * side - 180,
      south: 90 - (y + 1) * side,
      east: (x + 1) * side - 180,
      north: 90 - y * side,
    };
    return { z, x, y, bounds };
  }
  const y = Math.floor((n * (1 - Math.asinh(Math.tan((lat * Math.PI) / 180)) / Math.PI)) / 2);
  return { z, x: Math.floor((n * (lon + 180)) / 360), y };
}

export const open = (source) => source.open(nodeContext(), NEVER);

/** Fetches the tile that should hold a place, and gives the ground that the server took the request to mean. */
export async function groundServed(tiles, place, z) {
  const url = await tiles.getTile(tileHolding(place, z, tiles.projection), NEVER);
  const bytes = await tiles.context.readBytes(url, NEVER);
  if (bytes[0] === '{'.charCodeAt(0)) return JSON.parse(Buffer.from(bytes).toString());
  throw serviceExceptionIn(bytes) ?? new GlobeTilesError('invalid-data', 'Not a tile.');
}

/** Node decodes no images, so this server's tiles are their ground, as JSON. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern.
  server: async ({}, use) => {
    const server = await startImageryServer(JSON.stringify);
    await use(server);
    await server.close();
  },
});
