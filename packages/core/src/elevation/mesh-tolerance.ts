import type { Ellipsoid } from '../geodesy/ellipsoid';
import { levelError } from '../terrain/level-error';
import type { Tiling } from '../tiling/tiling';

/**
 * Metres by which a mesh may miss the samples that it is made from. A level's error alone would flatten whole
 * mountain ranges in coarse tiles, which shows in their shading long before it does in their outline.
 */
export function meshTolerance(ellipsoid: Ellipsoid, tiling: Tiling, level: number, isFinest = false): number {
  return Math.min(levelError(ellipsoid, tiling, level) / 4, isFinest ? 0.05 : 1000 / Math.SQRT2 ** level);
}
