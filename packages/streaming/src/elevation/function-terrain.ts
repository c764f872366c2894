import { clamp, GlobeTilesError, wrapLongitude, type Place, type Rectangle } from '@globe-tiles/core/internal';
import { withRecipe } from '../sources/recipe';
import type { TerrainGrid, TerrainSource } from '../sources/terrain-source';
import { tiledSource, type TerrainOptions } from './tiled-source';

/** Give either `heightAt` or `heightsAt`. Heights are metres above the ellipsoid, and NaN is no data. */
export interface FunctionTerrainOptions extends Pick<TerrainOptions, 'minZoom' | 'maxZoom' | 'bounds' | 'attribution'> {
  /** The height at one place. */
  heightAt?: (lon: number, lat: number) => number | PromiseLike<number>;
  /** The heights at all the places of one tile, in their order. `signal` aborts when it is no longer wanted. */
  heightsAt?: (places: Place[], signal: AbortSignal) => ArrayLike<number> | PromiseLike<ArrayLike<number>>;
}

const CELLS = 64;
/** One more sample past each edge lets neighbours agree on their shading. */
const SIDE = CELLS + 3;

/** Heights from your own function. At zoom z it is sampled every 180° / 2^z / 64: 10 m at the default `maxZoom`, 15. */
export function functionTerrain(options: FunctionTerrainOptions): TerrainSource {
  const { heightAt, heightsAt, minZoom, maxZoom, bounds, attribution } = options ?? {};
  const given = [heightAt, heightsAt].filter((each) => each !== undefined);
  if (given.length !== 1 || typeof given[0] !== 'function') {
    const message = 'functionTerrain() needs one function: { heightAt(lon, lat) } or { heightsAt(places) }.';
    throw new GlobeTilesError('invalid-argument', message);
  }

  async function sample(places: Place[], signal: AbortSignal): Promise<ArrayLike<unknown> | undefined> {
    if (!heightAt) return heightsAt?.(places, signal);
    const heights = places.map(({ lon, lat }) => heightAt(lon, lat));
    const isReady = heights.every((height) => typeof height === 'number');
    return isReady ? heights : Promise.all(heights.map((height) => Promise.resolve(height)));
  }

  const source = tiledSource(
    { minZoom, maxZoom, bounds, attribution },
    () => [],
    () => ({
      format: 'grid',
      projection: 'geographic',
      minZoom,
      maxZoom,
      bounds,
      getTile: async (tile, signal) => gridOf(await sample(placesOver(tile.bounds), signal)),
    }),
  );
  return withRecipe(source, functionTerrain, options);
}

function placesOver({ west, south, east, north }: Rectangle): Place[] {
  return Array.from({ length: SIDE * SIDE }, (_, index) => ({
    lon: wrapLongitude(west + ((east - west) * ((index % SIDE) - 1)) / CELLS),
    lat: clamp(north - ((north - south) * (Math.floor(index / SIDE) - 1)) / CELLS, -90, 90),
  }));
}

function gridOf(heights: ArrayLike<unknown> | undefined): TerrainGrid {
  if (heights?.length !== SIDE * SIDE) {
    const message = `heightsAt must give one height for each of its ${SIDE * SIDE} places, but gave ${heights?.length}.`;
    throw new GlobeTilesError('invalid-argument', message);
  }
  const metres = Float32Array.from(heights, (height) => {
    if (typeof height === 'number') return height;
    const message = `A height must be a number, or NaN for no data, but the function gave one of type ${typeof height}.`;
    throw new GlobeTilesError('invalid-argument', message);
  });
  return { heights: metres, width: SIDE, height: SIDE, buffer: 1 };
}
