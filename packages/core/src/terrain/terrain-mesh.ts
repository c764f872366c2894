import { QUANTIZED_MAX } from '../quantized-mesh/quantized-mesh';

/** Numbers in a vertex, and the place of each. */
export const VERTEX_STRIDE = 6;
export const U = 0;
export const V = 1;
export const HEIGHT = 2;
/** 1 at the foot of a skirt, else 0. */
export const SKIRT = 3;
/** Two numbers: an ECEF normal, oct-encoded from 0 to 65535. */
export const NORMAL = 4;

/**
 * The ground of one tile, in the tile's own terms: u, v and height each run from 0 to `QUANTIZED_MAX`.
 * The GPU bends it onto the ellipsoid, so the one copy serves drawing, cutting and height queries.
 */
export interface Surface {
  vertices: Uint16Array;
  /** Counter-clockwise from above. */
  indices: Uint16Array | Uint32Array;
  /** Metres at a height of 0 and of `QUANTIZED_MAX`. */
  minHeight: number;
  maxHeight: number;
  /** One byte, or 256 × 256 from the north-west: 0 is land and 255 water. */
  waterMask: Uint8Array | undefined;
}

/** A surface, followed in both arrays by its skirts. */
export interface TerrainMesh extends Surface {
  surfaceVertexCount: number;
  surfaceIndexCount: number;
  relief: Relief;
}

export const RELIEF_CELLS = 16;

/** The lowest and highest metres in each cell of a grid over a tile, row by row from the south-west. */
export type Relief = Float32Array;

export interface HeightRange {
  minHeight: number;
  maxHeight: number;
}

export function metresPerStep({ minHeight, maxHeight }: HeightRange): number {
  return (maxHeight - minHeight) / QUANTIZED_MAX;
}

export function meshBytes({ vertices, indices, relief, waterMask }: TerrainMesh): number {
  return vertices.byteLength + indices.byteLength + relief.byteLength + (waterMask?.byteLength ?? 0);
}

export function createIndices(vertexCount: number, length: number): Uint16Array | Uint32Array {
  return vertexCount > 65536 ? new Uint32Array(length) : new Uint16Array(length);
}
