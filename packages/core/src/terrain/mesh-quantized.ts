import type { Rectangle } from '../geodesy/coordinates';
import type { Radii } from '../geodesy/ellipsoid';
import { QUANTIZED_MAX, type QuantizedMesh } from '../quantized-mesh/quantized-mesh';
import { computeNormals } from './normals';
import { withSkirts } from './skirts';
import { HEIGHT, NORMAL, U, V, VERTEX_STRIDE, type Surface, type TerrainMesh } from './terrain-mesh';

/** Some producers list a vertex on an edge that it misses by a few steps. Further off, the list is wrong. */
const SNAP_DISTANCE = 16;

/** Makes a decoded tile drawable. It takes over `tile.indices`. */
export function meshQuantizedTile(tile: QuantizedMesh, ellipsoid: Radii, rectangle: Rectangle): TerrainMesh {
  const { u, v, height, normals, edges, indices, minHeight, maxHeight, waterMask } = tile;
  const vertices = new Uint16Array(u.length * VERTEX_STRIDE);
  for (let vertex = 0, at = 0; vertex < u.length; vertex++, at += VERTEX_STRIDE) {
    vertices[at + U] = Math.min(u[vertex], QUANTIZED_MAX);
    vertices[at + V] = Math.min(v[vertex], QUANTIZED_MAX);
    vertices[at + HEIGHT] = height[vertex];
    if (normals) {
      vertices[at + NORMAL] = normals[2 * vertex] * 257;
      vertices[at + NORMAL + 1] = normals[2 * vertex + 1] * 257;
    }
  }
  snap(vertices, edges.west, U, 0);
  snap(vertices, edges.east, U, QUANTIZED_MAX);
  snap(vertices, edges.south, V, 0);
  snap(vertices, edges.north, V, QUANTIZED_MAX);

  const surface: Surface = { vertices, indices, minHeight, maxHeight, waterMask };
  windCounterClockwise(surface);
  if (!normals) computeNormals(surface, ellipsoid, rectangle);
  return withSkirts(surface);
}

function snap(vertices: Uint16Array, listed: Iterable<number>, axis: number, edge: number): void {
  for (const vertex of listed) {
    const at = vertex * VERTEX_STRIDE + axis;
    if (Math.abs(vertices[at] - edge) <= SNAP_DISTANCE) vertices[at] = edge;
  }
}

/** Real tiles have clockwise triangles, which would be culled and leave holes. */
function windCounterClockwise({ vertices, indices }: Surface): void {
  for (let at = 0; at < indices.length; at += 3) {
    const a = indices[at] * VERTEX_STRIDE;
    const b = indices[at + 1] * VERTEX_STRIDE;
    const c = indices[at + 2] * VERTEX_STRIDE;
    const leftTurn = (vertices[b + U] - vertices[a + U]) * (vertices[c + V] - vertices[a + V]);
    const rightTurn = (vertices[b + V] - vertices[a + V]) * (vertices[c + U] - vertices[a + U]);
    if (leftTurn < rightTurn) {
      indices[at + 1] = c / VERTEX_STRIDE;
      indices[at + 2] = b / VERTEX_STRIDE;
    }
  }
}
