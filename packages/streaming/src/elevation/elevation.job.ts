import {
  blendGrids,
  cutWaterMask,
  decodeHeightmap,
  Ellipsoid,
  emptyGrid,
  fillGrid,
  GEOGRAPHIC,
  gridOfSamples,
  groundGrid,
  hasGaps,
  heightImageOf,
  MERCATOR,
  meshTolerance,
  shareOf,
  surfaceOfGrid,
  withSkirts,
  type PlacedMesh,
  type Rectangle,
} from '@globe-tiles/core/internal';
import type { JobScope } from '../workers/job-module';
import type { ElevationInput } from './elevation-job';
import { exactPixels } from './exact-pixels';

export default function runElevation(job: ElevationInput, { read, limits }: JobScope): unknown {
  const ellipsoid = new Ellipsoid(job.radii.equatorialRadius, job.radii.polarRadius);
  switch (job.kind) {
    case 'image':
      return read(job.file, async (bytes) =>
        heightImageOf(await exactPixels(bytes, limits.maxInflatedBytes), job.encoding),
      );
    case 'heightmap':
      return read(job.file, (bytes) => {
        const heightmap = decodeHeightmap(bytes, limits);
        const { childMask, waterMask } = heightmap;
        const tiling = job.projection === 'mercator' ? MERCATOR : GEOGRAPHIC;
        const tolerance = meshTolerance(ellipsoid, tiling, job.tile.level, job.isFinest || childMask === 0);
        const surface = surfaceOfGrid(gridOfSamples(heightmap, tiling, job.tile), ellipsoid, tolerance);
        return { mesh: withSkirts({ ...surface, waterMask }), childMask };
      });
    case 'grid': {
      const hasCliffs = hasGaps(job.grid);
      const grid = hasCliffs && job.under ? groundGrid(fillGrid(job.grid, job.under)) : job.grid;
      return withSkirts(surfaceOfGrid(grid, ellipsoid, job.tolerance), { hasCliffs });
    }
    case 'merge': {
      const { rectangle, top, base, region } = job;
      const empty = emptyGrid(rectangle);
      const over = fillGrid(empty, top);
      const under = base ? [base] : [];
      const grid = region ? blendGrids(over, fillGrid(empty, under), region) : fillGrid(over, under);
      const surface = surfaceOfGrid(groundGrid(grid), ellipsoid, job.tolerance);
      const waterMask = waterOver(rectangle, region ? under : [...top, ...under]);
      return withSkirts({ ...surface, waterMask }, { hasCliffs: true });
    }
  }
}

/** From the first mesh that has a mask. Each of them covers the rectangle. */
function waterOver(rectangle: Rectangle, meshes: PlacedMesh[]): Uint8Array | undefined {
  const wet = meshes.find(({ mesh }) => mesh.waterMask);
  return wet?.mesh.waterMask && cutWaterMask(wet.mesh.waterMask, shareOf(wet.rectangle, rectangle));
}
