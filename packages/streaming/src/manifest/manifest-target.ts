import type { ManifestTile, SceneBox } from '@globe-tiles/core/internal';
import type { Drawable } from '../tileset/tileset-target';

/** The rules that a layer's options set. Distances are metres, and times seconds. */
export interface BandSettings {
  queryRadius: number;
  hysteresis: number;
  minSwitchInterval: number;
  gracePeriod: number;
  minResidence: number;
  frustumPadding: number;
  floorRange: number;
  guardDistance: number;
  maxLoads: number;
  batching: boolean;
}

export type FormKind = 'full' | 'lod' | 'hlod';

/** Meshes of a payload that go to the GPU, and leave it, together. It starts out shown. */
export interface PayloadPiece {
  readonly box: SceneBox;
  readonly gpuBytes: number;
  readonly uploadBytes: number;
  readonly triangles: number;
  readonly isShown: boolean;
  show(): void;
  hide(): void;
}

/** One decoded form of a tile. Its sizes count only the pieces that are shown. */
export interface Payload extends Omit<Drawable, 'show'> {
  readonly pieces: readonly PayloadPiece[];
  /** What shedding its textures saves, shared ones included. */
  readonly sheddableBytes: number;
  /** Its sizes have followed when this resolves. */
  shedTextures(isShed: boolean): Promise<void>;
  /** Lets its shown pieces reach the GPU, and draws nothing. `show` and `hide` end that. */
  warm(): void;
  show(): void;
  /** The share of its due pieces that are shown has changed. */
  noteProgress(progress: number): void;
}

export interface FetchedPayload {
  url: string;
  bytes: Uint8Array;
  tile: ManifestTile;
  level: number;
  kind: FormKind;
  /** The side of a cell within which meshes are batched. Left out, none are. */
  batchCell: number | undefined;
}

/** Where a manifest's content goes: a scene, or a test's stand-in for one. */
export interface ManifestTarget {
  /** Memory that its payloads share, and do not count. */
  readonly sharedBytes: number;
  readonly sharedGpuBytes: number;
  decode(payload: FetchedPayload, signal: AbortSignal): Promise<Payload>;
}
