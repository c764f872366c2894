import { clamp, wrapLongitude, type Rectangle } from '../geodesy/coordinates';

/** Rounding in a file's corners, in degrees. */
const SLACK = 1e-4;

/**
 * Bounds as a file states them, made fit for drawing: `west` is above `east` if they cross the antimeridian.
 * Those that hold the whole world give `undefined`, and so do those that make no sense, since they are only a hint.
 */
export function statedBounds([west, south, east, north]: readonly number[]): Rectangle | undefined {
  if (!(south < north && south > -91 && north < 91 && Math.abs(west) <= 540 && Math.abs(east) <= 540)) return undefined;
  if (west === east) return undefined;
  const isAllAround = east - west >= 360 - SLACK;
  const bounds = {
    west: isAllAround || Math.abs(Math.abs(west) - 180) < SLACK ? -180 : wrapLongitude(west),
    south: toPole(south),
    east: isAllAround || Math.abs(Math.abs(east) - 180) < SLACK ? 180 : wrapLongitude(east),
    north: toPole(north),
  };
  return isAllAround && bounds.south === -90 && bounds.north === 90 ? undefined : bounds;
}

/** What reaches the edge of the Mercator map covers the pole beyond it too. */
function toPole(lat: number): number {
  return Math.abs(lat) >= 85 && Math.abs(lat) < 85.1 ? 90 * Math.sign(lat) : clamp(lat, -90, 90);
}
