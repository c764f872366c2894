import { RADIANS_PER_DEGREE } from '@globe-tiles/core/internal';
import type { Grid } from './grid';
import type { TerrainRecipe } from './terrain-tile';

/** Metres, by level, for mountains at the equator. The last level takes whatever the size limit leaves. */
const TOLERANCES = [2400, 1200, 640, 160];

export const MAX_TERRAIN_LEVEL = TOLERANCES.length - 1;

/** No normals: at this scale, slopes are hardly steeper than one step of an oct-encoded normal. */
export function earthRecipe(relief: Grid, level: number): TerrainRecipe {
  return {
    heightAt: (lon, lat) => relief.linear(lon, lat),
    toleranceAt(_, lat, height) {
      // An error shows most on water and plains. Towards a pole the lattice crowds, so fewer of its nodes are kept.
      const lowness = height === 0 ? 0.25 : Math.min(1, 0.35 + Math.abs(height) / 3000);
      return (TOLERANCES[level] * lowness) / Math.sqrt(Math.max(0.1, Math.cos(lat * RADIANS_PER_DEGREE)));
    },
    latticeCells: 256,
    // Chords then sag by 15 km at level 0, and by a quarter as much at each level after.
    leastCells: 32,
  };
}
