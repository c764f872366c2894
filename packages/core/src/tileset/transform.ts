import type { Matrix } from '../culling/frustum';
import { vec3, type Vec3 } from '../geodesy/coordinates';

export const IDENTITY: Matrix = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

/** `outer` × `inner`, both affine. */
export function multiplyAffine(outer: Matrix, inner: Matrix): Matrix {
  const product: number[] = [];
  for (let column = 0; column < 4; column++) {
    const weight = column === 3 ? 1 : 0;
    const { x, y, z } = applyAffine(outer, inner[4 * column], inner[4 * column + 1], inner[4 * column + 2], weight);
    product.push(x, y, z, weight);
  }
  return product;
}

/** `weight` is 1 for a point and 0 for a direction. */
export function applyAffine(matrix: Matrix, x: number, y: number, z: number, weight: number): Vec3 {
  return vec3(
    matrix[0] * x + matrix[4] * y + matrix[8] * z + matrix[12] * weight,
    matrix[1] * x + matrix[5] * y + matrix[9] * z + matrix[13] * weight,
    matrix[2] * x + matrix[6] * y + matrix[10] * z + matrix[14] * weight,
  );
}

export function largestScale(matrix: Matrix): number {
  let largest = 0;
  for (let at = 0; at < 12; at += 4) {
    largest = Math.max(largest, matrix[at] ** 2 + matrix[at + 1] ** 2 + matrix[at + 2] ** 2);
  }
  return Math.sqrt(largest);
}
