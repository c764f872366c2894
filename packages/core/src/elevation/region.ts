import { clamp, RADIANS_PER_DEGREE, type Rectangle } from '../geodesy/coordinates';
import type { HeightGrid } from './height-grid';

/** Where regional terrain counts. */
export interface BlendedRegion {
  /** A `west` above `east` crosses the antimeridian. */
  bounds: Rectangle;
  /** The width, in degrees of latitude, of the band inside the bounds where it fades into what lies under it. */
  blend: number;
}

/** Whether a tile has any ground within bounds, which may cross the antimeridian. */
export function reachesBounds({ west, south, east, north }: Rectangle, bounds: Rectangle): boolean {
  if (south >= bounds.north || north <= bounds.south) return false;
  return bounds.west < bounds.east
    ? west < bounds.east && east > bounds.west
    : west < bounds.east || east > bounds.west;
}

export function longitudeSpan({ west, east }: Rectangle): number {
  return east > west ? east - west : east - west + 360;
}

/** How much the region counts at a place: 0 on and outside its bounds, and 1 past the band. */
function regionWeightAt({ bounds, blend }: BlendedRegion, lon: number, lat: number): number {
  const width = longitudeSpan(bounds);
  const fromWest = (lon - bounds.west + 360) % 360;
  // A region has no edge at a pole, nor east or west if it goes all the way round.
  const inset = Math.min(
    width < 360 ? Math.min(fromWest, width - fromWest) * Math.cos(lat * RADIANS_PER_DEGREE) : Infinity,
    bounds.south > -90 ? lat - bounds.south : Infinity,
    bounds.north < 90 ? bounds.north - lat : Infinity,
  );
  const share = inset > 0 ? clamp(inset / blend, 0, 1) : 0;
  return share * share * (3 - 2 * share);
}

/** Whether the region counts in full over all of a tile. */
export function isWellInside(region: BlendedRegion, { west, south, east, north }: Rectangle): boolean {
  const width = longitudeSpan(region.bounds);
  if (width < 360 && ((west - region.bounds.west + 360) % 360) + east - west > width) return false;
  return [west, east].every((lon) => [south, north].every((lat) => regionWeightAt(region, lon, lat) === 1));
}

/** Lays one grid over another of the same samples. The weight depends on the place alone, so neighbours agree. */
export function blendGrids(top: HeightGrid, base: HeightGrid, region: BlendedRegion): HeightGrid {
  const { us, vs } = base;
  const { west, south, east, north } = base.rectangle;
  const heights = base.heights.map((under, sample) => {
    const over = top.heights[sample];
    if (Number.isNaN(over)) return under;
    const lon = west + us[sample % us.length] * (east - west);
    const weight = regionWeightAt(region, lon, south + vs[Math.floor(sample / us.length)] * (north - south));
    return weight === 1 ? over : weight === 0 ? under : over * weight + (under || 0) * (1 - weight);
  });
  return { ...base, heights };
}
