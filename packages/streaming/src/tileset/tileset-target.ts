import type { TilesetTile, Vec3 } from '@globe-tiles/core/internal';

/** How a drawn tile looks in one frame. */
export interface TileLook {
  /** It keeps the pixels whose screen-door threshold is in [from, to). */
  from: number;
  to: number;
  /** It is fading out, so rays and heights take no notice of it. */
  isLeaving: boolean;
  /** Finer tiles are drawn over a part of it, and it only fills the gaps between them. */
  isBackdrop: boolean;
}

/** One decoded file of a tile. */
export interface Drawable {
  /** CPU and GPU copies together. It may change with its style. */
  readonly bytes: number;
  readonly gpuBytes: number;
  readonly triangles: number;
  readonly points: number;
  readonly copyright: readonly string[];
  /** Called once, under a frame's upload budget, before it is first shown. */
  prepare(): void;
  /** Above 0 while one that is too large for a frame has pieces that are not on the GPU. Showing it sends them all. */
  readonly nextUploadBytes?: number;
  /** Has the next piece go to the GPU, unseen, in this frame's render. `hide` is called in the next. */
  uploadNext?(): void;
  /** Called in each frame that changes anything. */
  show(look: TileLook): void;
  hide(): void;
  /** How far a ray in the tileset's frame goes before it hits, or `Infinity`. `direction` is a unit vector. */
  distanceAlong(origin: Vec3, direction: Vec3): number;
  dispose(): void;
}

export interface FetchedContent {
  url: string;
  bytes: Uint8Array;
  tile: TilesetTile;
}

/** Where a tileset's content goes: a scene, or a test's stand-in for one. */
export interface TilesetTarget {
  /** Memory that its drawables share, and do not count. */
  readonly sharedBytes: number;
  readonly sharedGpuBytes: number;
  decode(content: FetchedContent, signal: AbortSignal): Promise<Drawable>;
}
