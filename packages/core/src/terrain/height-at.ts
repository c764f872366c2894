import { clamp, wrapLongitude, type Place, type Rectangle } from '../geodesy/coordinates';
import { QUANTIZED_MAX } from '../quantized-mesh/quantized-mesh';
import { HEIGHT, metresPerStep, U, V, VERTEX_STRIDE, type TerrainMesh } from './terrain-mesh';

/** A point on an edge belongs to the triangles on both sides of it, whatever the rounding. */
const EDGE_TOLERANCE = -1e-9;

/** Metres, or `undefined` where the mesh has no triangle. */
export function heightInMesh(
  mesh: TerrainMesh,
  { west, south, east, north }: Rectangle,
  place: Place,
): number | undefined {
  const { vertices, indices } = mesh;
  const u = clamp((wrapLongitude(place.lon) - west) / (east - west), 0, 1) * QUANTIZED_MAX;
  const v = clamp((place.lat - south) / (north - south), 0, 1) * QUANTIZED_MAX;
  for (let at = 0; at < mesh.surfaceIndexCount; at += 3) {
    const a = indices[at] * VERTEX_STRIDE;
    const b = indices[at + 1] * VERTEX_STRIDE;
    const c = indices[at + 2] * VERTEX_STRIDE;
    const uA = vertices[a + U] - u;
    const uB = vertices[b + U] - u;
    const uC = vertices[c + U] - u;
    if ((uA < 0 && uB < 0 && uC < 0) || (uA > 0 && uB > 0 && uC > 0)) continue;
    const vA = vertices[a + V] - v;
    const vB = vertices[b + V] - v;
    const vC = vertices[c + V] - v;
    const weightA = uB * vC - uC * vB;
    const weightB = uC * vA - uA * vC;
    const weightC = uA * vB - uB * vA;
    const area = weightA + weightB + weightC;
    if (area < 0.5 || Math.min(weightA, weightB, weightC) < EDGE_TOLERANCE * area) continue;
    const height = weightA * vertices[a + HEIGHT] + weightB * vertices[b + HEIGHT] + weightC * vertices[c + HEIGHT];
    return mesh.minHeight + (height / area) * metresPerStep(mesh);
  }
  return undefined;
}
