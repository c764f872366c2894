import { BAND_GAP } from './corrections';
import type { ManifestTile } from './scene-manifest';

/**
 * The level that a tile should show: 0 for its full content. On the way in, each level up to `last`, the one chosen
 * before, holds until the camera is within `hysteresis` times its switch distance.
 */
export function levelAt({ switchDistances }: ManifestTile, distance: number, last: number, hysteresis: number): number {
  let level = switchDistances.length - 1;
  while (level > 0 && distance < switchDistances[level] * (level <= last ? hysteresis : 1)) level--;
  return level;
}

/** Within this distance a level may start to load. It is short of `keepingRadius`, so that no hovering can reload it. */
export function loadingRadius(tile: ManifestTile, level: number, queryRadius: number): number {
  if (level === 0) return tile.prefetchRadius;
  return tile.hasHlod ? queryRadius : Math.max(tile.prefetchRadius, tile.unloadRadius - BAND_GAP / 2);
}

/** Beyond this distance, and after the grace, a tile shows nothing. */
export function keepingRadius(tile: ManifestTile, queryRadius: number, hysteresis: number): number {
  return tile.hasHlod ? queryRadius / hysteresis : tile.unloadRadius;
}
