import type { Projection } from '../tiling/tiling';

/** From the middle of the Web Mercator map to its edge, in metres. */
export const MERCATOR_HALF_WIDTH = 20037508.342789244;

/** OGC scale denominators assume a pixel of this size, in metres. */
export const STANDARD_PIXEL = 0.00028;

export interface Crs {
  projection: Projection;
  /** As EPSG defines it. WMS before 1.3.0 has longitude first regardless. */
  isLatitudeFirst: boolean;
}

/** Reads a code, URN or URL. Gives `undefined` for all but longitude and latitude on WGS 84, and Web Mercator. */
export function crsOf(name: string): Crs | undefined {
  if (/(^|[:/])(3857|900913|3785|102100|102113|41001)$/.test(name)) {
    return { projection: 'mercator', isLatitudeFirst: false };
  }
  if (/(^|[:/])4326$/.test(name)) return { projection: 'geographic', isLatitudeFirst: true };
  return /CRS:*84$/i.test(name) ? { projection: 'geographic', isLatitudeFirst: false } : undefined;
}

/** The width of a tile at zoom 0, in metres along the equator. */
export function rootTileMetres(projection: Projection): number {
  return projection === 'mercator' ? 2 * MERCATOR_HALF_WIDTH : MERCATOR_HALF_WIDTH;
}
