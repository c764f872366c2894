import type { Ellipsoid, Vec3 } from '@globe-tiles/core';
import { RADIANS_PER_DEGREE } from '@globe-tiles/core/internal';
import type { DrawnTile } from '@globe-tiles/streaming/internal';
import type { FloatTable } from './float-table';
import { TileTexel } from './table-layout';

/** Writes what stays the same while a tile is drawn, and returns its middle in ECEF. */
export function writeShape(table: FloatTable, row: number, { tile, mesh }: DrawnTile, ellipsoid: Ellipsoid): Vec3 {
  const { west, south, east, north } = tile.rectangle;
  const middle = { lon: (west + east) / 2, lat: (south + north) / 2, height: (mesh.minHeight + mesh.maxHeight) / 2 };
  const lon = middle.lon * RADIANS_PER_DEGREE;
  const lat = middle.lat * RADIANS_PER_DEGREE;
  const squash = (ellipsoid.polarRadius / ellipsoid.equatorialRadius) ** 2;
  const bulge = 1 - (1 - squash) * Math.sin(lat) ** 2;
  const primeVertical = ellipsoid.equatorialRadius / Math.sqrt(bulge);
  table.set(row, TileTexel.middle, Math.cos(lon), Math.sin(lon), Math.cos(lat), Math.sin(lat));
  table.set(row, TileTexel.curve, primeVertical, middle.height, (1 - squash) / bulge, squash);
  return ellipsoid.geodeticToEcef(middle);
}

export function writeExtent(table: FloatTable, row: number, { tile, mesh, fade }: DrawnTile): void {
  const { west, south, east, north } = tile.rectangle;
  const width = (east - west) * RADIANS_PER_DEGREE;
  const length = (north - south) * RADIANS_PER_DEGREE;
  table.set(row, TileTexel.extent, width, length, mesh.maxHeight - mesh.minHeight, fade);
}

/** The subtraction is in f64. What is cut to f32 is small for the tiles that are near, where it shows. */
export function writeOffset(table: FloatTable, row: number, middle: Vec3, anchor: Vec3, skirtDepth: number): void {
  table.set(row, TileTexel.offset, middle.x - anchor.x, middle.y - anchor.y, middle.z - anchor.z, skirtDepth);
}
