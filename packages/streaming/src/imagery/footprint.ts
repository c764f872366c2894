import { columnCount, rowCount, widestCosine, type Ellipsoid, type Rectangle } from '@globe-tiles/core/internal';
import type { ImageryProvider } from '../sources/imagery-source';
import { IMAGE_SIZE } from './image-pixels';

/** A terrain tile shows a grid of at most this many imagery tiles each way, from each layer. */
export const COVER_SIDE = 4;

/** The part of a terrain tile that a layer covers, as fractions of that layer's map from the south-west. */
export interface Footprint extends Rectangle {
  /** The finest level that fits in a cover, however the grids line up. */
  finestLevel: number;
  /** The ground size in metres of a pixel at level 0, where it is largest. */
  rootPixel: number;
}

/** A block of imagery tiles. */
export interface Grid {
  level: number;
  x: number;
  y: number;
  columns: number;
  rows: number;
}

/** `null` if the tile lies outside the layer's bounds. */
export function footprintOf(tile: Rectangle, provider: ImageryProvider, ellipsoid: Ellipsoid): Footprint | null {
  const { tiling, bounds, maxLevel } = provider;
  const part = bounds ? overlap(tile, bounds) : tile;
  if (!part) return null;
  const west = part.west / 360 + 0.5;
  const east = part.east / 360 + 0.5;
  const south = tiling.northing(part.south);
  const north = tiling.northing(part.north);
  const span = Math.max((east - west) * tiling.rootColumns, north - south);
  const finestLevel = Math.min(maxLevel, Math.floor(Math.log2((COVER_SIDE - 1) / span)));
  const shrink = tiling.projection === 'mercator' ? widestCosine(part) : 1;
  const rootPixel = (2 * Math.PI * ellipsoid.equatorialRadius * shrink) / (IMAGE_SIZE * tiling.rootColumns);
  return { west, south, east, north, finestLevel, rootPixel };
}

/** A footprint that ends on a grid line does not reach into the next tile, whatever the rounding. */
const GRAZE = 1e-6;

export function gridOf(footprint: Footprint, { tiling }: ImageryProvider, level: number): Grid {
  const across = columnCount(tiling, level);
  const down = rowCount(level);
  const x = Math.min(across - 1, Math.floor(footprint.west * across + GRAZE));
  const y = Math.min(down - 1, Math.floor(footprint.south * down + GRAZE));
  const columns = Math.max(1, Math.ceil(footprint.east * across - GRAZE) - x);
  const rows = Math.max(1, Math.ceil(footprint.north * down - GRAZE) - y);
  return { level, x, y, columns, rows };
}

/** The part of a tile that lies in bounds, which may cross the antimeridian. */
export function overlap(tile: Rectangle, bounds: Rectangle): Rectangle | undefined {
  const south = Math.max(tile.south, bounds.south);
  const north = Math.min(tile.north, bounds.north);
  let west = Math.max(tile.west, bounds.west);
  let east = Math.min(tile.east, bounds.east);
  if (bounds.west > bounds.east) {
    const reachesEasternPart = tile.east > bounds.west;
    const reachesWesternPart = tile.west < bounds.east;
    if (reachesWesternPart) west = tile.west;
    if (reachesEasternPart) east = tile.east;
  }
  return west < east && south < north ? { west, south, east, north } : undefined;
}
