import { affineProduct, multiplyAffine, translationMatrix } from './affine';
import type { Allowance } from './checks';
import type { FeatureSet, Placement } from './decoded-content';
import { positionBounds } from './point-cloud';

/** About what one three.js object costs. Nodes with several parents can multiply into millions of them. */
export const OBJECT_BYTES = 2048;

export interface InstanceTable {
  matrices: Float64Array;
  sets: FeatureSet[];
}

/**
 * Places a mesh at outer × matrix × inner, for each instance of an i3dm (outer) and of a glTF node (inner). The large
 * translation that they share is taken out while they are still f64.
 */
export function place(
  outer: InstanceTable | undefined,
  matrix: number[],
  inner: InstanceTable | undefined,
  allowance: Allowance,
): Placement {
  if (!outer && !inner) return { matrix };
  const identity = translationMatrix([0, 0, 0]);
  const [before, after] = [outer?.matrices ?? identity, inner?.matrices ?? identity];
  const innerCount = after.length / 16;
  const count = (before.length / 16) * innerCount;
  allowance.spend(192 * count, `A mesh with ${count} instances`);

  const exact = new Float64Array(16 * count);
  const partial = new Float64Array(16);
  for (let outerAt = 0, at = 0; at < exact.length; outerAt += 16) {
    multiplyAffine(before, outerAt, matrix, 0, partial, 0);
    for (let innerAt = 0; innerAt < after.length; innerAt += 16, at += 16) {
      multiplyAffine(partial, 0, after, innerAt, exact, at);
    }
  }

  const { min, max } = positionBounds(exact.subarray(12), 16);
  const middle = min.map((low, axis) => (low + max[axis]) / 2);
  let largestSquare = 0;
  for (let at = 0; at < exact.length; at += 16) {
    for (let axis = 0, column = at; axis < 3; axis++, column += 4) {
      exact[at + 12 + axis] -= middle[axis];
      const square = exact[column] ** 2 + exact[column + 1] ** 2 + exact[column + 2] ** 2;
      if (square > largestSquare) largestSquare = square;
    }
  }
  return {
    matrix: translationMatrix(middle),
    instances: {
      matrices: new Float32Array(exact),
      radius: Math.hypot(...max.map((high, axis) => high - middle[axis])),
      largestScale: Math.sqrt(largestSquare),
      sets: outer ? outer.sets.map((set) => repeated(set, innerCount, count)) : (inner?.sets ?? []),
    },
  };
}

function repeated(set: FeatureSet, times: number, count: number): FeatureSet {
  if (times === 1) return set;
  const idAt = (index: number): number => set.ids?.[index] ?? index;
  return { ...set, ids: new Uint32Array(count).map((_, index) => idAt(Math.floor(index / times))) };
}

/** For lines and points, which three.js cannot draw as instances. */
export function oneByOne({ matrix, instances }: Placement, allowance: Allowance): Placement[] {
  if (!instances) return [{ matrix }];
  const length = instances.matrices.length / 16;
  allowance.spend(length * OBJECT_BYTES, `Lines or points with ${length} instances`);
  return Array.from({ length }, (_, index) => ({
    matrix: affineProduct(matrix, instances.matrices.subarray(16 * index)),
  }));
}
