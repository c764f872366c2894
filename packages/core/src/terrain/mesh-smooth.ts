import type { Rectangle } from '../geodesy/coordinates';
import type { Radii } from '../geodesy/ellipsoid';
import { QUANTIZED_MAX } from '../quantized-mesh/quantized-mesh';
import { computeNormals } from './normals';
import { withSkirts } from './skirts';
import { U, V, VERTEX_STRIDE, type Surface, type TerrainMesh } from './terrain-mesh';

/** How many cells a tile needs along a side to follow the body's curve. */
export function smoothCellCount({ west, south, east, north }: Rectangle): number {
  // A chord's sag falls with the square of its length and a level's error only with the length itself.
  return 2 * Math.ceil(16 * Math.sqrt(Math.max(east - west, north - south) / 180));
}

/** Level ground at one height, for where there is no terrain. */
export function meshSmoothTile(ellipsoid: Radii, rectangle: Rectangle, height: number): TerrainMesh {
  const cells = smoothCellCount(rectangle);
  const side = cells + 1;
  const vertices = new Uint16Array(side * side * VERTEX_STRIDE);
  const indices = new Uint16Array(cells * cells * 6);
  for (let row = 0, at = 0; row < side; row++) {
    for (let column = 0; column < side; column++) {
      const vertex = row * side + column;
      vertices[vertex * VERTEX_STRIDE + U] = Math.round((column * QUANTIZED_MAX) / cells);
      vertices[vertex * VERTEX_STRIDE + V] = Math.round((row * QUANTIZED_MAX) / cells);
      if (row === cells || column === cells) continue;
      indices.set([vertex, vertex + 1, vertex + side + 1, vertex, vertex + side + 1, vertex + side], at);
      at += 6;
    }
  }
  const surface: Surface = { vertices, indices, minHeight: height, maxHeight: height, waterMask: undefined };
  computeNormals(surface, ellipsoid, rectangle);
  return withSkirts(surface);
}
