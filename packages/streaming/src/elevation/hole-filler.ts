import { meshTolerance, tileRectangle, type TerrainMesh, type TileAddress } from '@globe-tiles/core/internal';
import type { BuiltInContext } from '../sources/source';
import type { TerrainProvider } from '../sources/terrain-source';
import { runElevationJob } from './elevation-job';
import { MeshFinder } from './mesh-finder';

export type HoleFiller = (mesh: TerrainMesh, tile: TileAddress, signal: AbortSignal) => Promise<TerrainMesh>;

/** Completes a mesh with its parent's ground, which is also what the missing tiles beside it are cut from. */
export function holeFillerFor(provider: TerrainProvider, context: BuiltInContext): HoleFiller {
  const ancestors = new MeshFinder(provider);
  return async (mesh, tile, signal) => {
    const base = await ancestors.nearest(tile, signal, tile.level - 1);
    const rectangle = tileRectangle(provider.tiling, tile);
    const tolerance = meshTolerance(context.ellipsoid, provider.tiling, tile.level);
    return runElevationJob(context, 'merge', { rectangle, top: [{ mesh, rectangle }], base, tolerance }, signal);
  };
}
