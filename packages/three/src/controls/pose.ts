import { eastNorthUp, type Ellipsoid, type Place } from '@globe-tiles/core/internal';
import { Matrix4, Quaternion, Vector3 } from 'three';

/** A camera in ECEF. It looks along its own −Z. */
export interface Pose {
  position: Vector3;
  orientation: Quaternion;
  /** For an orthographic camera, the range from which a perspective one would show as much. Otherwise 0. */
  orthographicRange: number;
}

export interface LocalAxes {
  east: Vector3;
  north: Vector3;
  up: Vector3;
}

/** Metres, and about radians. Below these a difference is rounding in the scene graph. */
const SAME_POSITION = 1e-4;
const SAME_ORIENTATION = 1e-7;

export function createPose(): Pose {
  return { position: new Vector3(), orientation: new Quaternion(), orthographicRange: 0 };
}

export function copyPose(from: Pose, target: Pose = createPose()): Pose {
  target.position.copy(from.position);
  target.orientation.copy(from.orientation);
  target.orthographicRange = from.orthographicRange;
  return target;
}

export function isSamePose(a: Pose, b: Pose): boolean {
  const between = a.orientation.clone().invert().multiply(b.orientation);
  return (
    a.position.distanceTo(b.position) < SAME_POSITION &&
    Math.hypot(between.x, between.y, between.z) < SAME_ORIENTATION &&
    Math.abs(a.orthographicRange - b.orthographicRange) < SAME_POSITION
  );
}

/** A vector of the camera's own frame, in ECEF. */
export function cameraAxis({ orientation }: Pose, x: number, y: number, z: number): Vector3 {
  return new Vector3(x, y, z).applyQuaternion(orientation);
}

export function orient(pose: Pose, forward: Vector3, up: Vector3): void {
  pose.orientation.setFromRotationMatrix(new Matrix4().lookAt(new Vector3(), forward, up));
}

/** Carries a pose into another frame. The frame's scale moves the position and leaves the orientation a rotation. */
export function transformPose(pose: Pose, matrix: Matrix4): Pose {
  const forward = cameraAxis(pose, 0, 0, -1).transformDirection(matrix);
  orient(pose, forward, cameraAxis(pose, 0, 1, 0).transformDirection(matrix));
  pose.position.applyMatrix4(matrix);
  return pose;
}

export function axesAt(place: Place): LocalAxes {
  const axes = { east: new Vector3(), north: new Vector3(), up: new Vector3() };
  eastNorthUp(place, axes);
  return axes;
}

export function upAt(ellipsoid: Ellipsoid, position: Vector3): Vector3 {
  return axesAt(ellipsoid.ecefToGeodetic(position)).up;
}

export function setHeight(ellipsoid: Ellipsoid, position: Vector3, height: number): void {
  ellipsoid.geodeticToEcef({ ...ellipsoid.ecefToGeodetic(position), height }, position);
}
