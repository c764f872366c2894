import { distanceToBox, isInSight, levelError, pixelsPerMetre, type Ellipsoid } from '@globe-tiles/core/internal';
import type { GlobeStats } from '../frame/stats';
import type { SurfaceStream } from './surface-stream';

export function measureSurface(
  { drawn, plan, lookouts, layers }: SurfaceStream,
  ellipsoid: Ellipsoid,
  stats: GlobeStats,
): void {
  stats.wanted += plan.selection.wantedCount;
  stats.drawn += drawn.tiles.length;
  for (const { tile, cost, dataLevel, drape, isStandIn } of drawn.tiles) {
    if (isStandIn) stats.standingIn++;
    stats.triangles += cost.triangles;
    if (!tile.bounds) continue;
    let scale = 0;
    for (const lookout of lookouts) {
      if (!isInSight(tile.bounds, lookout)) continue;
      const { view } = lookout;
      const distance = tile.bounds.distanceFrom?.(view) ?? distanceToBox(tile.bounds.box, view.eye);
      scale = Math.max(scale, pixelsPerMetre(view, distance));
    }
    if (tile.hasFinerData || dataLevel < (tile.origin?.level ?? 0)) {
      stats.terrainError = Math.max(stats.terrainError, scale * levelError(ellipsoid, tile.provider.tiling, dataLevel));
    }
    const sight = { ellipsoid, lookouts, bounds: tile.bounds };
    layers.forEach((layer, order) => {
      const cover = drape.covers[order];
      if (cover)
        stats.imageryError = Math.max(stats.imageryError, layer.errorOnScreen(tile.rectangle, cover, scale, sight));
    });
  }
}
