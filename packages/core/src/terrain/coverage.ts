import { QUANTIZED_MAX } from '../quantized-mesh/quantized-mesh';
import { U, V, VERTEX_STRIDE, type TerrainMesh } from './terrain-mesh';

/** Skirts flare out far enough to hide a strip of a few steps along a border. */
const HIDDEN_SHARE = 4 / QUANTIZED_MAX;

/** Some producers mesh only the part of a tile that their survey covers. */
export function hasHoles({ vertices, indices, surfaceIndexCount }: TerrainMesh): boolean {
  let twiceArea = 0;
  for (let at = 0; at < surfaceIndexCount; at += 3) {
    const a = indices[at] * VERTEX_STRIDE;
    const b = indices[at + 1] * VERTEX_STRIDE;
    const c = indices[at + 2] * VERTEX_STRIDE;
    twiceArea += (vertices[b + U] - vertices[a + U]) * (vertices[c + V] - vertices[a + V]);
    twiceArea -= (vertices[b + V] - vertices[a + V]) * (vertices[c + U] - vertices[a + U]);
  }
  return twiceArea / (2 * QUANTIZED_MAX ** 2) < 1 - HIDDEN_SHARE;
}
