import {
  boxAroundRegion,
  capOfRegion,
  distanceToBox,
  heightRangeIn,
  levelError,
  shareOf,
  type HeightRange,
  type Occluder,
  type OrientedBox,
  type Relief,
  type TileBounds,
  type View,
} from '@globe-tiles/core/internal';
import type { TerrainTile } from './terrain-tile';

export interface TerrainBounds extends TileBounds, HeightRange {
  /** What they were predicted from. */
  scout: TerrainTile | undefined;
  margin: number;
}

/** From the deepest trench on Earth to the highest peak on Mars. */
const ANY_GROUND: HeightRange = { minHeight: -11_000, maxHeight: 22_000 };
/** More than any relief that hides between the samples of a coarse tile. */
const MAX_MARGIN = 9000;
/** Covers the rounding of heights when a tile is cut. */
const MIN_MARGIN = 0.5;

/**
 * A tile's heights are predicted from the scout above it, and not from its own mesh, so a view wants the same
 * tiles whatever has been loaded on the way there.
 */
export function boundsOfTile(tile: TerrainTile, occluder: Occluder): TerrainBounds {
  let scout = tile.parent;
  while (scout && !scout.relief) scout = scout.parent;
  const margin = scout ? marginBelow(scout, tile, occluder) : Infinity;
  if (tile.bounds && tile.bounds.scout === scout && tile.bounds.margin === margin) return tile.bounds;

  const heights = union(scout?.relief ? predict(tile, scout, scout.relief, margin) : ANY_GROUND, tile.surprise);
  const region = { rectangle: tile.rectangle, ...heights };
  const box = boxAroundRegion(occluder.ellipsoid, region);
  const isPolarSliver = tile.level > 4 && (tile.rectangle.north === 90 || tile.rectangle.south === -90);
  const distanceFrom = isPolarSliver ? (view: View) => distanceToPolarTile(box, view) : undefined;
  return (tile.bounds = { ...heights, box, cap: capOfRegion(occluder, region), distanceFrom, scout, margin });
}

/** Takes in a new mesh's heights. Where the prediction was wrong, the mesh corrects it above and below. */
export function learnRelief(tile: TerrainTile, relief: Relief): void {
  const heights = heightRangeIn(relief);
  if (tile.isScout || !holds(tile.bounds, heights)) tile.relief = relief;
  for (let above: TerrainTile | undefined = tile; above; above = above.parent) {
    if (holds(above.bounds, heights)) continue;
    above.surprise = union(heights, above.surprise);
    // No margin equals NaN, so these bounds are worked out afresh.
    if (above.bounds) above.bounds.margin = NaN;
  }
}

function marginBelow(scout: TerrainTile, tile: TerrainTile, { ellipsoid }: Occluder): number {
  const { origin } = scout;
  const isCutFromSameData = tile.origin === origin && !tile.hasFinerData;
  if (isCutFromSameData) return MIN_MARGIN;
  return tile.heightSpread * Math.min(MAX_MARGIN, levelError(ellipsoid, tile.provider.tiling, origin?.level ?? 0));
}

function predict(tile: TerrainTile, scout: TerrainTile, relief: Relief, margin: number): HeightRange {
  const { minHeight, maxHeight } = heightRangeIn(relief, shareOf(scout.rectangle, tile.rectangle));
  return { minHeight: minHeight - margin, maxHeight: maxHeight + margin };
}

/** Every tile of a polar row is as near as the pole itself, so their tips do not count. */
function distanceToPolarTile(box: OrientedBox, { eye }: View): number {
  return Math.max(distanceToBox(box, eye), box.halfSize.y / 2 - Math.hypot(eye.x, eye.y));
}

function holds(outer: HeightRange | undefined, inner: HeightRange): boolean {
  return !outer || (outer.minHeight <= inner.minHeight && outer.maxHeight >= inner.maxHeight);
}

function union(first: HeightRange, second: HeightRange = first): HeightRange {
  return {
    minHeight: Math.min(first.minHeight, second.minHeight),
    maxHeight: Math.max(first.maxHeight, second.maxHeight),
  };
}
