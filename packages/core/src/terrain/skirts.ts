import { QUANTIZED_MAX } from '../quantized-mesh/quantized-mesh';
import { measureRelief } from './relief';
import { createIndices, HEIGHT, SKIRT, U, V, VERTEX_STRIDE, type Surface, type TerrainMesh } from './terrain-mesh';

/**
 * Hangs a skirt from every triangle edge that lies on the tile's border. The triangles say where that is, because
 * the edge lists of real tiles are unsorted, swapped or empty. A skirt's foot copies the vertex above it, normal
 * included, so it leaves no dark seam; its depth is set when it is drawn.
 *
 * Where a cliff crosses the border, tiles of two levels differ by its whole height. With `hasCliffs`, the depth
 * therefore counts from the tile's lowest point.
 */
export function withSkirts(surface: Surface, { hasCliffs = false } = {}): TerrainMesh {
  const surfaceVertexCount = surface.vertices.length / VERTEX_STRIDE;
  const rim = rimEdges(surface);
  const feet = new Map<number, number>();
  for (const top of rim) if (!feet.has(top)) feet.set(top, surfaceVertexCount + feet.size);

  const vertices = new Uint16Array((surfaceVertexCount + feet.size) * VERTEX_STRIDE);
  vertices.set(surface.vertices);
  for (const [top, foot] of feet) {
    vertices.copyWithin(foot * VERTEX_STRIDE, top * VERTEX_STRIDE, (top + 1) * VERTEX_STRIDE);
    vertices[foot * VERTEX_STRIDE + SKIRT] = 1;
    if (hasCliffs) vertices[foot * VERTEX_STRIDE + HEIGHT] = 0;
  }

  const surfaceIndexCount = surface.indices.length;
  const indices = createIndices(surfaceVertexCount + feet.size, surfaceIndexCount + 3 * rim.length);
  indices.set(surface.indices);
  for (let edge = 0, at = surfaceIndexCount; edge < rim.length; edge += 2) {
    const from = rim[edge];
    const to = rim[edge + 1];
    const footOfFrom = feet.get(from) as number;
    indices[at++] = to;
    indices[at++] = from;
    indices[at++] = footOfFrom;
    indices[at++] = to;
    indices[at++] = footOfFrom;
    indices[at++] = feet.get(to) as number;
  }
  return { ...surface, vertices, indices, surfaceVertexCount, surfaceIndexCount, relief: measureRelief(surface) };
}

/** Pairs of vertices, each with the tile on its left. */
function rimEdges({ vertices, indices }: Surface): number[] {
  const borders = new Uint8Array(vertices.length / VERTEX_STRIDE);
  for (let vertex = 0; vertex < borders.length; vertex++) {
    const u = vertices[vertex * VERTEX_STRIDE + U];
    const v = vertices[vertex * VERTEX_STRIDE + V];
    borders[vertex] = (u === 0 ? 1 : u === QUANTIZED_MAX ? 2 : 0) | (v === 0 ? 4 : v === QUANTIZED_MAX ? 8 : 0);
  }
  const rim: number[] = [];
  for (let at = 0; at < indices.length; at += 3) {
    const a = indices[at];
    const b = indices[at + 1];
    const c = indices[at + 2];
    if (borders[a] & borders[b]) rim.push(a, b);
    if (borders[b] & borders[c]) rim.push(b, c);
    if (borders[c] & borders[a]) rim.push(c, a);
  }
  return rim;
}
