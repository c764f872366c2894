import type { Matrix4, Object3D, Vector3 } from 'three';

/** An object, a point in world space, or controls with a `target`, such as `OrbitControls`. */
export type Cargo = Object3D | Vector3 | { target: Vector3 };

/** The points that orbit controls keep: the target, the state for `reset`, and the middle of the target's limits. */
const POINTS_OF_CONTROLS = ['target', 'target0', 'position0', 'cursor'];

export function isCargo(value: unknown): value is Cargo {
  return isObject3D(value) || isPoint(value) || isPoint((Object(value) as { target?: unknown }).target);
}

/** Applies a world-space transform to each thing once, even if it is listed twice or is inside another. */
export function carry(cargo: readonly Cargo[], transform: Matrix4, globe: Object3D): void {
  const objects = new Set<Object3D>();
  const points = new Set<Vector3>();
  for (const item of cargo) {
    const fields = item as unknown as Record<string, unknown>;
    const parts =
      isPoint(item) || isObject3D(item) ? [item, fields.target] : POINTS_OF_CONTROLS.map((name) => fields[name]);
    for (const part of parts) {
      // An object's `target` is another object: that of a light.
      if (isObject3D(part)) objects.add(part);
      else if (isPoint(part)) points.add(part);
    }
  }
  for (const object of objects) {
    points.delete(object.position);
    const isInsideAnother = lineOf(object.parent).some((above) => objects.has(above));
    if (!isInsideAnother && !ridesWith(globe, object)) moveInWorld(object, transform);
  }
  for (const point of points) point.applyMatrix4(transform);
}

/** The outermost object that holds the camera and not the globe: the camera itself, or the rig that it is on. */
export function rigOf(camera: Object3D, globe: Object3D): Object3D {
  const holders = lineOf(globe);
  return (ridesWith(globe, camera) ? undefined : lineOf(camera).findLast((each) => !holders.includes(each))) ?? camera;
}

/** An object and its ancestors, innermost first. */
export function lineOf(object: Object3D | null): Object3D[] {
  const line = [];
  for (; object; object = object.parent) line.push(object);
  return line;
}

/** What is in one of the globe's own anchors or layers has been moved already. */
function ridesWith(globe: Object3D, object: Object3D): boolean {
  const line = lineOf(object);
  const insideGlobe = line.slice(0, Math.max(0, line.indexOf(globe)));
  return insideGlobe.some((each) => 'isGeoAnchor' in each || 'isTileLayer' in each);
}

function moveInWorld(object: Object3D, transform: Matrix4): void {
  const { parent } = object;
  parent?.updateWorldMatrix(true, false);
  const local = parent
    ? parent.matrixWorld.clone().invert().multiply(transform).multiply(parent.matrixWorld)
    : transform;
  // `applyMatrix4` would take the scale apart and put it together again, and lose a little each time.
  const scale = object.scale.clone();
  object.applyMatrix4(local);
  if (object.scale.distanceTo(scale) < 1e-9 * scale.length()) object.scale.copy(scale);
  object.updateWorldMatrix(false, true, true);
}

function isObject3D(value: unknown): value is Object3D {
  return 'isObject3D' in Object(value);
}

function isPoint(value: unknown): value is Vector3 {
  return (value as Partial<Vector3> | null | undefined)?.isVector3 === true;
}
