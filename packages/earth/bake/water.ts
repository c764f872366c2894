// Where the water is, by the Natural Earth 1:50m outlines that Marble ships.
import type { Place, Rectangle } from '@globe-tiles/core/internal';
import { readDebianFile } from './debian-file';
import { Grid } from './grid';

export const WORLD: Rectangle = { west: -180, south: -90, east: 180, north: 90 };

export const LAND = 0;
export const SEA = 1;
export const LAKE = 2;

/** An outer ring, then its holes. */
type Polygon = Place[][];

export interface Outlines {
  land: Polygon[];
  iceShelves: Polygon[];
  lakes: Polygon[];
}

export function readOutlines(): Outlines {
  const read = (name: string, sha256: string): Polygon[] =>
    parsePolygons(
      readDebianFile({
        packageName: 'marble-qt-data',
        path: `usr/share/marble/data/naturalearth/ne_50m_${name}.pn2`,
        sha256,
      }),
    );
  return {
    land: read('land', 'd6890dc8f79758de0be127789285ecc78933cc448f51443099586fff2aa08ce7'),
    iceShelves: read('antarctic_ice_shelves_polys', 'e94c0a22108e82214d632040615ac553cb16ebb36e9ad0291b18862e58022d0a'),
    lakes: read('lakes', 'fb5f8f87e97d937d009a9f6620f7a718b3bb0ff724e2d650641b70a787fddce0'),
  };
}

/** Marble's PN2: each ring is a series of anchors in half arc-minutes, each followed by one-byte offsets from it. */
function parsePolygons(bytes: Buffer): Polygon[] {
  const [HOLE, GROUP] = [3, 4];
  const polygons: Polygon[] = [];
  for (let at = 6; at < bytes.length;) {
    if (bytes[at] === GROUP) at += 6;
    const ring: Place[] = [];
    if (bytes[at] !== HOLE) polygons.push([]);
    polygons[polygons.length - 1].push(ring);
    const anchors = bytes.readUInt32BE(at + 5);
    at += 9;
    for (let anchor = 0; anchor < anchors; anchor++) {
      const [lat, lon, offsets] = [0, 2, 4].map((field) => bytes.readInt16BE(at + field));
      at += 6;
      ring.push({ lon: lon / 120, lat: lat / 120 });
      for (let i = 0; i < offsets; i++, at += 2) {
        ring.push({ lon: (lon + bytes.readInt8(at + 1)) / 120, lat: (lat + bytes.readInt8(at)) / 120 });
      }
    }
  }
  return polygons;
}

/** `LAND`, `SEA` or `LAKE` at each node. */
export function coverGrid(outlines: Outlines, rectangle: Rectangle, columns: number, rows: number): Grid {
  const grid = new Grid(rectangle, columns, rows, () => SEA);
  for (const polygon of outlines.land) fill(grid, polygon, LAND);
  for (const polygon of outlines.iceShelves) fill(grid, polygon, LAND);
  for (const polygon of outlines.lakes) fill(grid, polygon, LAKE);
  // The outline of Antarctica stops just short of the pole.
  grid.values.fill(LAND, 0, columns * Math.max(0, Math.ceil(grid.rowOf(-86))));
  return grid;
}

/** `coverGrid` at the pixel centres of a picture of the rectangle. */
export function coverImage(outlines: Outlines, rectangle: Rectangle, width: number, height: number): Grid {
  const { west, south, east, north } = rectangle;
  const half = (east - west) / width / 2;
  return coverGrid(
    outlines,
    { west: west + half, south: south + half, east: east - half, north: north - half },
    width,
    height,
  );
}

/** A quantized-mesh water mask: 256 × 256 from the north-west, or one byte if they are all alike. */
export function waterMask(outlines: Outlines, rectangle: Rectangle): Uint8Array {
  const cover = coverImage(outlines, rectangle, 256, 256);
  const mask = new Uint8Array(256 * 256).map((_, i) => (cover.at(i & 255, 255 - (i >> 8)) === LAND ? 0 : 255));
  return mask.every((value) => value === mask[0]) ? mask.subarray(0, 1) : mask;
}

/** Scanlines and the even-odd rule, which leaves holes open. */
function fill(grid: Grid, polygon: Polygon, value: number): void {
  const crossings: number[][] = [];
  for (const ring of polygon) {
    ring.forEach((from, i) => {
      const to = ring[(i + 1) % ring.length];
      const [y0, y1] = [grid.rowOf(from.lat), grid.rowOf(to.lat)];
      const end = Math.min(Math.max(y0, y1), grid.rows);
      for (let row = Math.max(0, Math.ceil(Math.min(y0, y1))); row < end; row++) {
        (crossings[row] ??= []).push(grid.columnOf(from.lon + ((to.lon - from.lon) * (row - y0)) / (y1 - y0)));
      }
    });
  }
  crossings.forEach((columns, row) => {
    const line = grid.values.subarray(row * grid.columns, (row + 1) * grid.columns);
    columns.sort((a, b) => a - b);
    for (let i = 0; i < columns.length; i += 2) {
      line.fill(value, Math.max(0, Math.ceil(columns[i])), Math.max(0, Math.floor(columns[i + 1]) + 1));
    }
  });
}
