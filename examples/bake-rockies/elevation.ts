import type { Rectangle } from '@globe-tiles/core/internal';
import { readDebianFile } from '../../packages/earth/bake/debian-file';
import { Grid } from '../../packages/earth/bake/grid';

export const BOUNDS: Rectangle = { west: -106, south: 37, east: -104, north: 38 };
export const BLANCA_PEAK = { lon: -105.486, lat: 37.577 };

/** On the ground, a degree of longitude here is this share of a degree of latitude. */
export const LONGITUDE_SCALE = 0.793;
export const METRES_PER_DEGREE = 111_000;

/** The file is in feet, and does not say so. */
const FEET_PER_METRE = 3.28;

/** Metres above sea level, every 3 arc-seconds. The file is NetCDF: big-endian floats in rows from the south. */
export function readElevation(): Grid {
  const bytes = readDebianFile({
    packageName: 'libncarg-data',
    path: 'usr/share/ncarg/data/cdf/trinidad.nc',
    sha256: '57e237d36a9f3deac483e894b36b83059820ecd6882c759f203c261fc667ebfa',
  });
  return new Grid(
    BOUNDS,
    2401,
    1201,
    (column, row) => bytes.readFloatBE(628 + 4 * (row * 2401 + column)) / FEET_PER_METRE,
  );
}

/** Metres to the nearest edge of the grid; negative outside it. */
export function distanceInside(lon: number, lat: number): number {
  const { west, south, east, north } = BOUNDS;
  return METRES_PER_DEGREE * Math.min(LONGITUDE_SCALE * Math.min(lon - west, east - lon), lat - south, north - lat);
}

export function distanceTo(place: { lon: number; lat: number }, lon: number, lat: number): number {
  return METRES_PER_DEGREE * Math.sqrt((LONGITUDE_SCALE * (lon - place.lon)) ** 2 + (lat - place.lat) ** 2);
}
