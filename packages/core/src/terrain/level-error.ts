import { clamp, RADIANS_PER_DEGREE, widestCosine, type Rectangle } from '../geodesy/coordinates';
import type { Ellipsoid } from '../geodesy/ellipsoid';
import { columnCount, type Tiling } from '../tiling/tiling';

/** The error in metres that terrain is taken to have at a level: a quarter of a cell, in a grid of 65. */
export function levelError(ellipsoid: Ellipsoid, tiling: Tiling, level: number): number {
  return (0.25 * 2 * Math.PI * ellipsoid.equatorialRadius) / (65 * columnCount(tiling, level));
}

/** How far the middle of a tile of two flat triangles lies under the ellipsoid. */
export function chordSag(ellipsoid: Ellipsoid, { south, north }: Rectangle): number {
  return (ellipsoid.equatorialRadius * ((north - south) * RADIANS_PER_DEGREE) ** 2) / 4;
}

/** Tiles narrower than this share of their length are slivers. */
const SLIVER = 1 / 4;

/**
 * Scales a tile's error, from 1 down. Toward a pole ever more tiles of a level share the same ground, so slivers are
 * refined by their width and not their length, which keeps their number bounded.
 */
export function sliverFactor(rectangle: Rectangle): number {
  const { west, south, east, north } = rectangle;
  return clamp(((east - west) * widestCosine(rectangle)) / (north - south) / SLIVER, 0, 1);
}
