import type { Cut, Radii, Rectangle, TerrainMesh } from '@globe-tiles/core/internal';
import type { ImagePixels } from '../imagery/image-pixels';
import type { Fetch, Grant } from '../network/access';
import type { FileRequest } from '../network/fetch-bytes';
import type { InputLimits } from '../network/limits';
import type { OfflineSettings } from '../offline/offline-store';
import type { JobModule } from './job-module';

/** A file to fetch, or its bytes. */
export type JobInput = FileRequest | Uint8Array;

export interface DecodedTerrain {
  mesh: TerrainMesh;
  /** The `available` field of the tile's metadata, unchecked. */
  available?: unknown;
}

/** Each kind of work that is done off the main thread: what it takes, and what it gives. */
export interface Jobs {
  bytes: [{ input: JobInput }, Uint8Array];
  json: [{ input: JobInput }, unknown];
  text: [{ input: JobInput }, string];
  /** Cut into `side` × `side` tiles, row by row from the north-west. */
  image: [{ input: JobInput; side: number }, ImagePixels[]];
  quantizedMesh: [{ input: JobInput; ellipsoid: Radii; rectangle: Rectangle }, DecodedTerrain];
  smoothMesh: [{ ellipsoid: Radii; rectangle: Rectangle }, TerrainMesh];
  cutMesh: [{ source: TerrainMesh; cut: Cut }, TerrainMesh];
  module: [{ name: string; input: unknown }, unknown];
}

export type JobKind = keyof Jobs;
export type JobOf<Kind extends JobKind> = { kind: Kind } & Jobs[Kind][0];
export type JobResult<Kind extends JobKind> = Jobs[Kind][1];
export type Job = { [Kind in JobKind]: JobOf<Kind> }[JobKind];

/** What a globe's options, and a source's, mean for its jobs. */
export interface JobSettings {
  limits: InputLimits;
  offline?: OfflineSettings;
  grants?: readonly Grant[];
  /** It stays on the main thread, so a worker asks that thread for its downloads. */
  fetch?: Fetch;
}

export interface JobRunner {
  /** A job of the kind `module` comes with its module. */
  run(job: Job, settings: JobSettings, signal: AbortSignal, module?: JobModule): Promise<unknown>;
  /** Call when nothing will read these pixels again. They may be emptied. */
  recycle?(pixels: ImagePixels): void;
}
