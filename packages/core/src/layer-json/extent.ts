import type { Rectangle } from '../geodesy/coordinates';
import { tileRectangle } from '../tiling/tiling';
import type { TerrainLayerDescription } from './parse';

/**
 * Where a regional layer has real ground. Producers pad its coarse tiles with zeros and often give a hemisphere or
 * the world as its bounds, and then only its deepest listed level tells.
 */
export function extentOfLayer({ bounds, available = [], tiling }: TerrainLayerDescription): Rectangle | undefined {
  const level = available.findLastIndex((ranges) => ranges.length > 0);
  if (level < 0 || (bounds && bounds.east - bounds.west < 180)) return bounds;
  const all = available[level].reduce((first, second) => ({
    startX: Math.min(first.startX, second.startX),
    startY: Math.min(first.startY, second.startY),
    endX: Math.max(first.endX, second.endX),
    endY: Math.max(first.endY, second.endY),
  }));
  const { west, south } = tileRectangle(tiling, { level, x: all.startX, y: all.startY });
  const { east, north } = tileRectangle(tiling, { level, x: all.endX, y: all.endY });
  return { west: Math.max(west, -180), south, east: Math.min(east, 180), north };
}
