import type { Frustum } from '../culling/frustum';
import type { OrientedBox } from '../culling/oriented-box';
import { vec3, type Vec3 } from '../geodesy/coordinates';

/** A box along the axes of a scene, in which +Y is up. */
export interface SceneBox {
  readonly minX: number;
  readonly minY: number;
  readonly minZ: number;
  readonly maxX: number;
  readonly maxY: number;
  readonly maxZ: number;
}

/** From six numbers: the least corner, then the greatest. */
export function sceneBoxAt(values: ArrayLike<number>, at = 0): SceneBox {
  return {
    minX: values[at],
    minY: values[at + 1],
    minZ: values[at + 2],
    maxX: values[at + 3],
    maxY: values[at + 4],
    maxZ: values[at + 5],
  };
}

export const EMPTY_BOX = [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];

/** Grows the six numbers at `at` to hold those at `from`. */
export function growBox(boxes: number[] | Float64Array, at: number, others: ArrayLike<number>, from: number): void {
  for (let axis = 0; axis < 3; axis++) {
    boxes[at + axis] = Math.min(boxes[at + axis], others[from + axis]);
    boxes[at + axis + 3] = Math.max(boxes[at + axis + 3], others[from + axis + 3]);
  }
}

/** To the nearest point of the box, from the nearest of the eyes. It is 0 inside. */
export function distanceToSceneBox(box: SceneBox, eyes: readonly Vec3[]): number {
  return Math.sqrt(squaredDistanceToSceneBox(box, eyes));
}

export function squaredDistanceToSceneBox(box: SceneBox, eyes: readonly Vec3[]): number {
  let least = Infinity;
  for (let index = 0; index < eyes.length; index++) {
    const { x, y, z } = eyes[index];
    const dx = x < box.minX ? box.minX - x : x > box.maxX ? x - box.maxX : 0;
    const dy = y < box.minY ? box.minY - y : y > box.maxY ? y - box.maxY : 0;
    const dz = z < box.minZ ? box.minZ - z : z > box.maxZ ? z - box.maxZ : 0;
    const squared = dx * dx + dy * dy + dz * dz;
    if (squared < least) least = squared;
  }
  return least;
}

/** Whether the box is within `padding` metres of every plane's inner side. */
export function isNearFrustum(box: SceneBox, planes: Frustum, padding: number): boolean {
  for (let at = 0; at < planes.length; at += 4) {
    const x = planes[at];
    const y = planes[at + 1];
    const z = planes[at + 2];
    const deepest =
      x * (x > 0 ? box.maxX : box.minX) + y * (y > 0 ? box.maxY : box.minY) + z * (z > 0 ? box.maxZ : box.minZ);
    if (deepest + planes[at + 3] < -padding) return false;
  }
  return true;
}

export function rayMeetsSceneBox(box: SceneBox, origin: Vec3, direction: Vec3): boolean {
  let [enters, leaves] = [0, Infinity];
  function clip(min: number, max: number, from: number, step: number): void {
    if (step === 0) {
      if (from < min || from > max) leaves = -1;
      return;
    }
    enters = Math.max(enters, ((step > 0 ? min : max) - from) / step);
    leaves = Math.min(leaves, ((step > 0 ? max : min) - from) / step);
  }
  clip(box.minX, box.maxX, origin.x, direction.x);
  clip(box.minY, box.maxY, origin.y, direction.y);
  clip(box.minZ, box.maxZ, origin.z, direction.z);
  return enters <= leaves;
}

/** The same box as other trees give theirs, with the radius of a sphere round it. */
export function boundsOfSceneBox({ minX, minY, minZ, maxX, maxY, maxZ }: SceneBox): {
  box: OrientedBox;
  radius: number;
} {
  const halfSize = vec3((maxX - minX) / 2, (maxY - minY) / 2, (maxZ - minZ) / 2);
  const center = vec3(minX + halfSize.x, minY + halfSize.y, minZ + halfSize.z);
  const box: OrientedBox = { center, axes: [vec3(1, 0, 0), vec3(0, 1, 0), vec3(0, 0, 1)], halfSize };
  return { box, radius: Math.hypot(halfSize.x, halfSize.y, halfSize.z) };
}
