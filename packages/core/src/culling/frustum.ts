import { boxRadiusAlong, type OrientedBox } from './oriented-box';

/** Sixteen numbers, column by column. */
export type Matrix = ArrayLike<number>;

/** Six planes of four numbers each, with unit normals that point inward. */
export type Frustum = Float64Array;

/**
 * The planes are read off the projection alone and then moved, since a far plane drowns in the rounding of a
 * combined matrix. `lowestDepth` is the low end of clip space: −1 for WebGL, 0 for WebGPU and reversed depth.
 */
export function frustumOf(projection: Matrix, viewFromBody: Matrix, lowestDepth: number): Frustum {
  const planes = new Float64Array(24);
  for (let plane = 0; plane < 6; plane++) {
    const row = plane >> 1;
    const sign = plane & 1 ? -1 : 1;
    const limit = plane === 4 ? -lowestDepth : 1;
    for (let inner = 0; inner < 4; inner++) {
      const inView = limit * projection[4 * inner + 3] + sign * projection[4 * inner + row];
      for (let column = 0; column < 4; column++)
        planes[4 * plane + column] += inView * viewFromBody[4 * column + inner];
    }
    // A far plane at infinity has no normal. It stays as it is, and culls nothing.
    const length = Math.hypot(planes[4 * plane], planes[4 * plane + 1], planes[4 * plane + 2]) || 1;
    for (let column = 0; column < 4; column++) planes[4 * plane + column] /= length;
  }
  return planes;
}

export function isOutsideFrustum(planes: Frustum, box: OrientedBox): boolean {
  const { center } = box;
  for (let at = 0; at < planes.length; at += 4) {
    const x = planes[at];
    const y = planes[at + 1];
    const z = planes[at + 2];
    const inside = x * center.x + y * center.y + z * center.z + planes[at + 3];
    if (inside < 0 && inside < -boxRadiusAlong(box, x, y, z)) return true;
  }
  return false;
}
