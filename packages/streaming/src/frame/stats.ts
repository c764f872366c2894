import { distanceToBox, levelError, pixelsPerMetre, type Ellipsoid } from '@globe-tiles/core/internal';
import type { SurfaceStream } from '../terrain/surface-stream';

/** Live figures. Counts of events run from the globe's creation; the rest describe the last frame. */
export interface GlobeStats {
  /** What counts against `memoryBudget`: tiles in memory and on their way, CPU and GPU copies together. */
  bytes: number;
  /** The part of `bytes` that is on the GPU. */
  gpuBytes: number;
  /** Tiles that the view wants. */
  wanted: number;
  drawn: number;
  /** Drawn tiles that are not yet what the view wants there. */
  standingIn: number;
  triangles: number;
  /** Loads that wait for their turn, or for a retry. */
  queued: number;
  inFlight: number;
  cancelled: number;
  retried: number;
  evicted: number;
  /** Evictions of tiles used in the last 4 s, which only a full budget forces. */
  hotEvicted: number;
  /** What the error target is multiplied by for the view to fit its budgets: 1 when it fits as it is. */
  errorScale: number;
  /** The worst screen-space error on screen that finer terrain would reduce, in pixels. */
  terrainError: number;
  /** The same for imagery. */
  imageryError: number;
}

export function emptyStats(): GlobeStats {
  const counts = { wanted: 0, drawn: 0, standingIn: 0, triangles: 0, queued: 0, inFlight: 0 };
  const events = { cancelled: 0, retried: 0, evicted: 0, hotEvicted: 0 };
  return { bytes: 0, gpuBytes: 0, ...counts, ...events, errorScale: 1, terrainError: 0, imageryError: 0 };
}

export function measureSurface(
  { drawn, plan, lookouts, layers }: SurfaceStream,
  ellipsoid: Ellipsoid,
  stats: GlobeStats,
): void {
  stats.wanted = plan.selection.wantedCount;
  stats.drawn = drawn.tiles.length;
  stats.standingIn = stats.triangles = stats.terrainError = stats.imageryError = 0;
  for (const { tile, cost, dataLevel, drape, isStandIn } of drawn.tiles) {
    if (isStandIn) stats.standingIn++;
    stats.triangles += cost.triangles;
    if (!tile.bounds) continue;
    let scale = 0;
    for (const { view } of lookouts) {
      const distance = tile.bounds.distanceFrom?.(view) ?? distanceToBox(tile.bounds.box, view.eye);
      scale = Math.max(scale, pixelsPerMetre(view, distance));
    }
    if (tile.hasFinerData || dataLevel < (tile.origin?.level ?? 0)) {
      stats.terrainError = Math.max(stats.terrainError, scale * levelError(ellipsoid, tile.provider.tiling, dataLevel));
    }
    layers.forEach((layer, order) => {
      const cover = drape.covers[order];
      if (cover) stats.imageryError = Math.max(stats.imageryError, scale * layer.errorOfCover(tile.rectangle, cover));
    });
  }
}
