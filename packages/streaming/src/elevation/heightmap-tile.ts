import type { TerrainMesh, TileAddress, Tiling } from '@globe-tiles/core/internal';
import type { BuiltInContext } from '../sources/source';
import type { JobInput } from '../workers/job';
import { runElevationJob } from './elevation-job';
import { childrenOf } from './known-tiles';

/** Meshes a heightmap-1.0 tile. Its mask is believed only where it denies a child: real ones promise too many. */
export async function readHeightmap(
  file: JobInput,
  { level, x, y }: TileAddress,
  { tiling, maxLevel }: { tiling: Tiling; maxLevel: number },
  context: BuiltInContext,
  signal: AbortSignal,
): Promise<{ mesh: TerrainMesh; missingChildren: TileAddress[] }> {
  const tile = { level, x, y };
  const job = { file, tile, projection: tiling.projection, isFinest: level === maxLevel };
  const { mesh, childMask } = await runElevationJob(context, 'heightmap', job, signal);
  return { mesh, missingChildren: childrenOf(tile).filter((_, quadrant) => !(childMask & (1 << quadrant))) };
}
