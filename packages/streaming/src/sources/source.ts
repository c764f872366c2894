import type { Ellipsoid, Rectangle, TerrainMesh, TileAddress, Tiling } from '@globe-tiles/core/internal';
import type { ImagePixels } from '../imagery/image-pixels';
import type { Job, JobKind, JobOf, JobResult, JobRunner, JobSettings } from '../workers/job';
import type { JobModule } from '../workers/job-module';

/** What a globe lends to its sources. */
export interface SourceContext {
  ellipsoid: Ellipsoid;
  /** Aborts when the globe is disposed of. */
  lifetime: AbortSignal;
  run<Kind extends JobKind>(job: JobOf<Kind>, signal: AbortSignal): Promise<JobResult<Kind>>;
  runModule<Input, Result>(module: JobModule<Input, Result>, input: Input, signal: AbortSignal): Promise<Result>;
}

/** What a provider's terms of use may forbid. Both are allowed by default. */
export interface SourceTerms {
  /** False keeps the source's files out of the offline cache. */
  readonly allowOffline?: boolean;
  /** False loads its tiles only when they are on screen. */
  readonly allowPrefetch?: boolean;
}

/** A source only describes its data, so one can serve any number of globes. Each opens it for itself. */
export interface Source<Kind extends string, Provider> extends SourceTerms {
  readonly kind: Kind;
  open(context: SourceContext, signal: AbortSignal): Promise<Provider>;
}

/** Where a globe's ground comes from. */
export type TerrainSource = Source<'terrain', TerrainProvider>;
/** Where a globe's colour comes from. */
export type ImagerySource = Source<'imagery', ImageryProvider>;

interface TileProvider {
  readonly tiling: Tiling;
  /** Empty if no network is used. */
  readonly host: string;
  /** Plain text. */
  readonly attributions: readonly string[];
}

export interface TerrainProvider extends TileProvider {
  /** Rises whenever `has` or `hasBelow` may answer differently. */
  readonly revision: number;
  /** `undefined` if only asking for the tile can tell. */
  has(tile: TileAddress): boolean | undefined;
  /** Whether any descendant may exist. */
  hasBelow(tile: TileAddress): boolean;
  /** Whether loading the tile tells which of its descendants exist. */
  describesBelow(tile: TileAddress): boolean;
  /** Resolves to `undefined` if the tile does not exist and was not promised. */
  load(tile: TileAddress, signal: AbortSignal): Promise<TerrainMesh | undefined>;
}

export interface ImageryProvider extends TileProvider {
  readonly minLevel: number;
  readonly maxLevel: number;
  /** `west` is greater than `east` if they cross the antimeridian. */
  readonly bounds?: Rectangle;
  load(tile: TileAddress, signal: AbortSignal): Promise<ImagePixels>;
}

export function createSourceContext(
  ellipsoid: Ellipsoid,
  jobs: JobRunner,
  settings: JobSettings,
  lifetime: AbortSignal,
): SourceContext {
  return {
    ellipsoid,
    lifetime,
    run: (job, signal) => jobs.run(job as Job, settings, signal) as Promise<never>,
    runModule: (module, input, signal) =>
      jobs.run({ kind: 'module', name: module.name, input }, settings, signal, module) as Promise<never>,
  };
}
