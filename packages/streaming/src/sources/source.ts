import type { Ellipsoid, TileAddress, Tiling } from '@globe-tiles/core/internal';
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

/** HTML or plain text. Only a credit that is `collapsible` may be put behind a button; a string is not. */
export type Credit = string | { html: string; collapsible: boolean };

export interface TileProvider {
  readonly tiling: Tiling;
  /** Empty if no network is used. */
  readonly host: string;
  readonly attributions: readonly Credit[];
  /** More credits, for the tiles that are on screen. It is asked in each frame that differs from the last. */
  creditsFor?(tiles: readonly TileAddress[]): readonly Credit[];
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
