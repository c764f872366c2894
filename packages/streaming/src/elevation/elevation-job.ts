import type {
  BlendedRegion,
  HeightEncoding,
  HeightGrid,
  HeightImage,
  PlacedMesh,
  Projection,
  Radii,
  Rectangle,
  TerrainMesh,
  TileAddress,
} from '@globe-tiles/core/internal';
import type { BuiltInContext } from '../sources/source';
import type { JobInput } from '../workers/job';
import type { JobModule } from '../workers/job-module';

/** Each kind of work on heights: what it takes, and what it gives. */
interface ElevationJobs {
  image: [{ file: JobInput; encoding: HeightEncoding }, HeightImage];
  heightmap: [
    { file: JobInput; projection: Projection; tile: TileAddress; isFinest: boolean },
    { mesh: TerrainMesh; childMask: number },
  ];
  /** Gaps take the heights of `under`, else the ellipsoid's. Without `under` they stay holes. */
  grid: [{ grid: HeightGrid; under: PlacedMesh[] | undefined; tolerance: number }, TerrainMesh];
  /** One whole mesh out of several. Without a region, `top` counts wherever it has ground. */
  merge: [
    { rectangle: Rectangle; top: PlacedMesh[]; base?: PlacedMesh; region?: BlendedRegion; tolerance: number },
    TerrainMesh,
  ];
}

type Kind = keyof ElevationJobs;
export type ElevationInput = { [K in Kind]: { kind: K; radii: Radii } & ElevationJobs[K][0] }[Kind];

const elevationJob: JobModule<ElevationInput, unknown> = {
  name: 'elevation',
  script: () => JOB_SCRIPTS.elevation,
  load: () => import('./elevation.job'),
};

export function runElevationJob<K extends Kind>(
  context: BuiltInContext,
  kind: K,
  input: ElevationJobs[K][0],
  signal: AbortSignal,
): Promise<ElevationJobs[K][1]> {
  const job = { ...input, kind, radii: context.ellipsoid } as ElevationInput;
  return context.runModule(elevationJob, job, signal) as Promise<ElevationJobs[K][1]>;
}
