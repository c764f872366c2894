import { clamp, RADIANS_PER_DEGREE, wrapLongitude, type Place, type Rectangle } from '../geodesy/coordinates';

/** `x` counts from 180° W and `y` from the south, whatever a server's URLs do. */
export interface TileAddress {
  readonly level: number;
  readonly x: number;
  readonly y: number;
}

export type Projection = 'geographic' | 'mercator';

/** A quadtree over the map. Level 0 is one row of `rootColumns` tiles. */
export interface Tiling {
  readonly projection: Projection;
  readonly rootColumns: number;
  /** The map ends this many degrees from the equator. */
  readonly maxLatitude: number;
  /** How far up the map a latitude lies, from 0 to 1. Latitudes off the map go to its edge. */
  northing(lat: number): number;
  latitude(northing: number): number;
}

/** Columns still fit a 32-bit integer at this level, where a tile is 4 cm wide. */
export const MAX_LEVEL = 29;

const MERCATOR_LIMIT = 85.0511287798066;

export const GEOGRAPHIC: Tiling = {
  projection: 'geographic',
  rootColumns: 2,
  maxLatitude: 90,
  northing: (lat) => clamp(lat / 180 + 0.5, 0, 1),
  latitude: (northing) => northing * 180 - 90,
};

export const MERCATOR: Tiling = {
  projection: 'mercator',
  rootColumns: 1,
  maxLatitude: MERCATOR_LIMIT,
  northing: (lat) => clamp(0.5 + Math.asinh(Math.tan(lat * RADIANS_PER_DEGREE)) / (2 * Math.PI), 0, 1),
  latitude: (northing) => Math.atan(Math.sinh((northing - 0.5) * 2 * Math.PI)) / RADIANS_PER_DEGREE,
};

export function rowCount(level: number): number {
  return 1 << level;
}

export function columnCount(tiling: Tiling, level: number): number {
  return tiling.rootColumns << level;
}

export function tileRectangle(tiling: Tiling, { level, x, y }: TileAddress): Rectangle {
  const width = 360 / columnCount(tiling, level);
  const rows = rowCount(level);
  return {
    west: x * width - 180,
    south: tiling.latitude(y / rows),
    east: (x + 1) * width - 180,
    north: tiling.latitude((y + 1) / rows),
  };
}

/** The tile that holds a place, or the nearest one if the place is off the map. */
export function tileAt(tiling: Tiling, level: number, { lon, lat }: Place): TileAddress {
  const columns = columnCount(tiling, level);
  const rows = rowCount(level);
  return {
    level,
    x: Math.min(columns - 1, Math.floor((wrapLongitude(lon) / 360 + 0.5) * columns)),
    y: Math.min(rows - 1, Math.floor(tiling.northing(lat) * rows)),
  };
}

export function ancestorAt(tile: TileAddress, level: number): TileAddress {
  const steps = tile.level - level;
  return { level, x: tile.x >> steps, y: tile.y >> steps };
}
