import { vec3, type Vec3 } from '../geodesy/coordinates';
import { vertexPosition, type MeshOnBody } from './mesh-on-body';
import type { TriangleIndex } from './triangle-index';

/** A part of a ray, in ECEF. `near` and `far` are in lengths of its direction. */
export interface RaySpan {
  origin: Vec3;
  direction: Vec3;
  near: number;
  far: number;
}

export interface MeshHit {
  /** In lengths of the ray's direction. */
  distance: number;
  /** The triangle's unit normal, in ECEF. */
  normal: Vec3;
}

/** A ray through an edge hits the triangles on both sides of it, whatever the rounding. */
const EDGE_TOLERANCE = 1e-7;

const a = /* @__PURE__ */ vec3();
const b = /* @__PURE__ */ vec3();
const c = /* @__PURE__ */ vec3();

/** Where a ray first meets the upper side of a surface. Skirts are not ground. */
export function raycastMesh(placed: MeshOnBody, index: TriangleIndex, ray: RaySpan): MeshHit | undefined {
  const { indices } = placed.mesh;
  let first: MeshHit | undefined;
  let { far } = ray;
  index.forEachNear(ray.origin, ray.direction, ray.near, far, (triangle) => {
    vertexPosition(placed, indices[3 * triangle], a);
    vertexPosition(placed, indices[3 * triangle + 1], b);
    vertexPosition(placed, indices[3 * triangle + 2], c);
    first = hitOnCorners(ray, far) ?? first;
    return (far = first?.distance ?? far);
  });
  return first;
}

function hitOnCorners({ origin, direction, near }: RaySpan, far: number): MeshHit | undefined {
  const abX = b.x - a.x;
  const abY = b.y - a.y;
  const abZ = b.z - a.z;
  const acX = c.x - a.x;
  const acY = c.y - a.y;
  const acZ = c.z - a.z;
  const normalX = abY * acZ - abZ * acY;
  const normalY = abZ * acX - abX * acZ;
  const normalZ = abX * acY - abY * acX;
  const facing = -(direction.x * normalX + direction.y * normalY + direction.z * normalZ);
  if (!(facing > 0)) return undefined;

  const fromX = origin.x - a.x;
  const fromY = origin.y - a.y;
  const fromZ = origin.z - a.z;
  const turnX = fromY * direction.z - fromZ * direction.y;
  const turnY = fromZ * direction.x - fromX * direction.z;
  const turnZ = fromX * direction.y - fromY * direction.x;
  const towardB = (acX * turnX + acY * turnY + acZ * turnZ) / facing;
  const towardC = -(abX * turnX + abY * turnY + abZ * turnZ) / facing;
  if (towardB < -EDGE_TOLERANCE || towardC < -EDGE_TOLERANCE || towardB + towardC > 1 + EDGE_TOLERANCE)
    return undefined;

  const distance = (fromX * normalX + fromY * normalY + fromZ * normalZ) / facing;
  if (!(distance >= near && distance <= far)) return undefined;
  const size = Math.hypot(normalX, normalY, normalZ);
  return { distance, normal: vec3(normalX / size, normalY / size, normalZ / size) };
}
