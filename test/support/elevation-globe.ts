import { WGS84 } from '@globe-tiles/core/internal';
import { GlobeTiles } from '@globe-tiles/three';
import { expect, onTestFinished } from 'vitest';
import { DEFAULT_INPUT_LIMITS } from '../../packages/streaming/src/network/limits';
import { createSourceContext } from '../../packages/streaming/src/sources/source';
import { openTerrain } from '../../packages/streaming/src/sources/terrain-source';
import { localJobRunner } from '../../packages/streaming/src/workers/run-job';
import { surfaceVertices } from './meshes';
import { realDataFolder } from './real-data';
import { startTileServer } from './tile-server';

export async function serverForTest() {
  const server = await startTileServer({ '/data/': realDataFolder });
  onTestFinished(() => server.close());
  return server;
}

/** A globe with no renderer, which collects its errors. */
export function globeOf(terrain) {
  const globe = new GlobeTiles({ terrain, imagery: null });
  const errors = [];
  globe.addEventListener('error', ({ error }) => errors.push(error));
  onTestFinished(() => globe.dispose());
  return { globe, errors, sample: (...places) => globe.sampleHeights(places) };
}

/** Opens a source as a globe does, to look at its meshes. Rows count from the south. */
export async function meshesOf(source) {
  const { signal } = new AbortController();
  const context = createSourceContext(WGS84, localJobRunner(), { limits: DEFAULT_INPUT_LIMITS }, signal);
  const provider = await openTerrain(source, context, signal);
  return { provider, load: (level, x, y) => provider.load({ level, x, y }, signal) };
}

/** The first error that asking for a height gives. */
export function firstError(terrain, place = { lon: 10, lat: 10 }) {
  const { globe, sample } = globeOf(terrain);
  return new Promise((resolve, reject) => {
    globe.addEventListener('error', ({ error }) => resolve(error));
    sample(place).then((heights) => reject(new Error(`No error, but the heights ${heights}.`)), resolve);
  });
}

export function expectHeights(actual, expected, tolerance) {
  expect(actual).toHaveLength(expected.length);
  expect(Math.max(...actual.map((height, i) => Math.abs(height - expected[i])))).toBeLessThanOrEqual(tolerance);
}

/** The widest gap in metres between a mesh and its neighbour to the east (`'u'`) or to the north (`'v'`). */
export function crackBetween(first, second, axis) {
  const along = axis === 'u' ? 'v' : 'u';
  const [near, far] = [first, second].map((mesh, i) =>
    surfaceVertices(mesh)
      .filter((vertex) => vertex[axis] === (i === 0 ? 32767 : 0))
      .sort((a, b) => a[along] - b[along]),
  );
  function heightOn(edge, at) {
    const next = Math.max(
      1,
      edge.findIndex((vertex) => vertex[along] >= at),
    );
    const [a, b] = [edge[next - 1], edge[next]];
    return a.metres + ((b.metres - a.metres) * (at - a[along])) / (b[along] - a[along]);
  }
  return Math.max(...[...near, ...far].map((at) => Math.abs(heightOn(near, at[along]) - heightOn(far, at[along]))));
}
