// Column-major 4 × 4 matrices in f64, whose last row is 0 0 0 1. Many can lie end to end in one array.
type Numbers = ArrayLike<number>;
type Target = number[] | Float64Array;

export function translationMatrix([x, y, z]: readonly number[]): number[] {
  return [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1];
}

export function affineProduct(left: Numbers, right: Numbers): number[] {
  const product = new Array<number>(16).fill(0);
  multiplyAffine(left, 0, right, 0, product, 0);
  return product;
}

/** The target must not overlap the factors. */
export function multiplyAffine(
  left: Numbers,
  leftAt: number,
  right: Numbers,
  rightAt: number,
  target: Target,
  at: number,
): void {
  for (let column = 0; column < 16; column += 4) {
    const x = right[rightAt + column];
    const y = right[rightAt + column + 1];
    const z = right[rightAt + column + 2];
    const w = column === 12 ? 1 : 0;
    for (let row = 0, from = leftAt; row < 3; row++, from++) {
      target[at + column + row] = left[from] * x + left[from + 4] * y + left[from + 8] * z + left[from + 12] * w;
    }
    target[at + column + 3] = w;
  }
}

/** Translation × rotation × scale, from entry `index` of each list. A missing list changes nothing. */
export function composeAffine(
  [translations, rotations, scales]: readonly (Numbers | undefined)[],
  index: number,
  target: Target,
): void {
  const x = rotations?.[4 * index] ?? 0;
  const y = rotations?.[4 * index + 1] ?? 0;
  const z = rotations?.[4 * index + 2] ?? 0;
  const w = rotations?.[4 * index + 3] ?? 1;
  // Quantized quaternions are not quite of unit length.
  const twice = 2 / (x * x + y * y + z * z + w * w || 1);
  const at = 16 * index;
  target[at] = 1 - twice * (y * y + z * z);
  target[at + 1] = twice * (x * y + z * w);
  target[at + 2] = twice * (x * z - y * w);
  target[at + 4] = twice * (x * y - z * w);
  target[at + 5] = 1 - twice * (x * x + z * z);
  target[at + 6] = twice * (y * z + x * w);
  target[at + 8] = twice * (x * z + y * w);
  target[at + 9] = twice * (y * z - x * w);
  target[at + 10] = 1 - twice * (x * x + y * y);
  for (let axis = 0; axis < 3; axis++) {
    for (let row = 0; row < 3; row++) target[at + 4 * axis + row] *= scales?.[3 * index + axis] ?? 1;
    target[at + 4 * axis + 3] = 0;
    target[at + 12 + axis] = translations?.[3 * index + axis] ?? 0;
  }
  target[at + 15] = 1;
}

/** What turns normals: the inverse transpose, up to a positive factor. Then whether the matrix is a mirror. */
export function normalMatrix(matrix: Numbers): { normals: number[]; isMirror: boolean } {
  const cofactors = translationMatrix([0, 0, 0]);
  for (let column = 0; column < 3; column++) {
    const [a, b] = [4 * ((column + 1) % 3), 4 * ((column + 2) % 3)];
    for (let row = 0; row < 3; row++) {
      const [i, j] = [(row + 1) % 3, (row + 2) % 3];
      cofactors[4 * column + row] = matrix[a + i] * matrix[b + j] - matrix[a + j] * matrix[b + i];
    }
  }
  const isMirror = matrix[0] * cofactors[0] + matrix[1] * cofactors[1] + matrix[2] * cofactors[2] < 0;
  return { normals: isMirror ? cofactors.map((value) => -value) : cofactors, isMirror };
}
