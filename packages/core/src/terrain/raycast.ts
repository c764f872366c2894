import { vec3, type Rectangle, type Vec3 } from '../geodesy/coordinates';
import type { Ellipsoid } from '../geodesy/ellipsoid';
import { QUANTIZED_MAX } from '../quantized-mesh/quantized-mesh';
import { HEIGHT, metresPerStep, U, V, VERTEX_STRIDE, type TerrainMesh } from './terrain-mesh';

export interface MeshHit {
  /** In lengths of the ray's direction. */
  distance: number;
  /** The triangle's unit normal, in ECEF. */
  normal: Vec3;
}

/** A ray through an edge hits the triangles on both sides of it, whatever the rounding. */
const EDGE_TOLERANCE = 1e-7;

/** The ECEF position of each vertex of a mesh's surface. */
export function meshPositions(mesh: TerrainMesh, ellipsoid: Ellipsoid, rectangle: Rectangle): Float64Array {
  const { vertices, minHeight } = mesh;
  const { west, south, east, north } = rectangle;
  const step = metresPerStep(mesh);
  const positions = new Float64Array(3 * mesh.surfaceVertexCount);
  const place = { lon: 0, lat: 0, height: 0 };
  const point = vec3();
  for (let at = 0, out = 0; out < positions.length; at += VERTEX_STRIDE) {
    place.lon = west + ((east - west) * vertices[at + U]) / QUANTIZED_MAX;
    place.lat = south + ((north - south) * vertices[at + V]) / QUANTIZED_MAX;
    place.height = minHeight + vertices[at + HEIGHT] * step;
    ellipsoid.geodeticToEcef(place, point);
    positions[out++] = point.x;
    positions[out++] = point.y;
    positions[out++] = point.z;
  }
  return positions;
}

/** Where a ray first meets the upper side of a surface, no nearer than `near`. Skirts are not ground. */
export function raycastMesh(
  mesh: TerrainMesh,
  positions: Float64Array,
  { origin, direction }: { origin: Vec3; direction: Vec3 },
  near: number,
): MeshHit | undefined {
  const { indices } = mesh;
  let hit: MeshHit | undefined;
  for (let at = 0; at < mesh.surfaceIndexCount; at += 3) {
    const a = indices[at] * 3;
    const b = indices[at + 1] * 3;
    const c = indices[at + 2] * 3;
    const abX = positions[b] - positions[a];
    const abY = positions[b + 1] - positions[a + 1];
    const abZ = positions[b + 2] - positions[a + 2];
    const acX = positions[c] - positions[a];
    const acY = positions[c + 1] - positions[a + 1];
    const acZ = positions[c + 2] - positions[a + 2];
    const normalX = abY * acZ - abZ * acY;
    const normalY = abZ * acX - abX * acZ;
    const normalZ = abX * acY - abY * acX;
    const facing = -(direction.x * normalX + direction.y * normalY + direction.z * normalZ);
    if (facing <= 0) continue;

    const fromX = origin.x - positions[a];
    const fromY = origin.y - positions[a + 1];
    const fromZ = origin.z - positions[a + 2];
    const turnX = fromY * direction.z - fromZ * direction.y;
    const turnY = fromZ * direction.x - fromX * direction.z;
    const turnZ = fromX * direction.y - fromY * direction.x;
    const towardB = (acX * turnX + acY * turnY + acZ * turnZ) / facing;
    const towardC = -(abX * turnX + abY * turnY + abZ * turnZ) / facing;
    if (towardB < -EDGE_TOLERANCE || towardC < -EDGE_TOLERANCE || towardB + towardC > 1 + EDGE_TOLERANCE) continue;

    const distance = (fromX * normalX + fromY * normalY + fromZ * normalZ) / facing;
    if (distance < near || (hit && distance >= hit.distance)) continue;
    const size = Math.hypot(normalX, normalY, normalZ);
    hit = { distance, normal: vec3(normalX / size, normalY / size, normalZ / size) };
  }
  return hit;
}
