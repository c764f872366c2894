import { gzipSync } from 'node:zlib';
import {
  encodeQuantizedMesh,
  GEOGRAPHIC,
  QUANTIZED_MAX,
  quantizedMeshFromTriangles,
  tileRectangle,
  WGS84,
  type QuantizedMesh,
  type TileAddress,
} from '@globe-tiles/core/internal';
import { Grid, mix } from './grid';
import { simplify } from './simplify';
import { waterMask, type Outlines } from './water';

export interface TerrainRecipe {
  heightAt: (lon: number, lat: number) => number;
  /** How far the mesh may stray from the ground at a place, in metres. */
  toleranceAt: (lon: number, lat: number, height: number) => number;
  /** Vertices are picked from a lattice of this many cells a side. */
  latticeCells: number;
  /** Even flat ground gets this many cells a side. It divides `latticeCells`. */
  leastCells: number;
  /** Adds normals, from the slope over this many degrees to each side. */
  normalStep?: number;
}

/** The gzipped file of a tile, with its water mask. */
export function terrainFile(tile: TileAddress, recipe: TerrainRecipe, outlines: Outlines): Uint8Array {
  const mesh = { ...terrainTile(tile, recipe), waterMask: waterMask(outlines, tileRectangle(GEOGRAPHIC, tile)) };
  return gzipSync(encodeQuantizedMesh(mesh), { level: 9 });
}

/** A geographic tile with heights in whole metres. Neighbours made to the same recipe share their edge exactly. */
export function terrainTile(tile: TileAddress, recipe: TerrainRecipe): QuantizedMesh {
  const { heightAt, toleranceAt, latticeCells, leastCells, normalStep } = recipe;
  const rectangle = tileRectangle(GEOGRAPHIC, tile);
  const side = latticeCells + 1;
  const lonOf = (column: number): number => mix(rectangle.west, rectangle.east, column / latticeCells);
  const latOf = (row: number): number => mix(rectangle.south, rectangle.north, row / latticeCells);
  const heights = new Grid(rectangle, side, side, (column, row) => Math.round(heightAt(lonOf(column), latOf(row))));
  const tolerances = heights.map((column, row) => toleranceAt(lonOf(column), latOf(row), heights.at(column, row)));

  const corners = simplify(heights, tolerances, leastCells);
  const nodes = [...new Set(corners)];
  const indexOf = new Map(nodes.map((node, index) => [node, index]));
  const quantize = (steps: number): number => Math.round((steps * QUANTIZED_MAX) / latticeCells);
  const mesh = quantizedMeshFromTriangles({
    ellipsoid: WGS84,
    rectangle,
    heightAt,
    normalStep,
    u: Uint16Array.from(nodes, (node) => quantize(node % side)),
    v: Uint16Array.from(nodes, (node) => quantize(Math.floor(node / side))),
    indices: corners.map((node) => indexOf.get(node) as number),
  });
  return { ...mesh, ...quantizeExactly(nodes.map((node) => heights.values[node])) };
}

/** Widens the range until a step is a power of two. Whole metres, and so sea level, then decode with no error. */
function quantizeExactly(metres: number[]): Pick<QuantizedMesh, 'minHeight' | 'maxHeight' | 'height'> {
  const minHeight = metres.reduce((a, b) => Math.min(a, b));
  const range = metres.reduce((a, b) => Math.max(a, b)) - minHeight;
  // A finer step would need more digits in `maxHeight` than a float has.
  const step = range && 2 ** Math.max(-10, Math.ceil(Math.log2(range / QUANTIZED_MAX)));
  const height = Uint16Array.from(metres, (value) => step && (value - minHeight) / step);
  return { minHeight, maxHeight: minHeight + QUANTIZED_MAX * step, height };
}
