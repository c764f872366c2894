// The ways a pose moves. Travel is always a spin about the body's centre, which knows no poles and adds no roll.
import { clamp, type Ellipsoid } from '@globe-tiles/core/internal';
import { MathUtils, Quaternion, Vector3, type Ray } from 'three';
import { cameraAxis, setHeight, upAt, type Pose } from './pose';

/** Radians from straight down. An orthographic view of the ground thins to a line well before the horizontal. */
const MAX_TILT = 1.55;
const MAX_ORTHOGRAPHIC_TILT = 1.4;

/** The least rotation from one direction to another, as an axis as long as the angle. Exact for tiny angles too. */
function rotationBetween(from: Vector3, to: Vector3): Vector3 {
  const axis = from.clone().cross(to);
  return axis.setLength(Math.atan2(axis.length(), from.dot(to)));
}

function turnInPlace(pose: Pose, rotation: Vector3): Quaternion {
  const quaternion = new Quaternion().setFromAxisAngle(rotation.clone().normalize(), rotation.length());
  pose.orientation.premultiply(quaternion).normalize();
  return quaternion;
}

function spin(pose: Pose, rotation: Vector3): Vector3 {
  pose.position.applyQuaternion(turnInPlace(pose, rotation));
  return rotation;
}

/** Spins at a constant height, which on a flattened body is not a constant radius. */
export function travel(ellipsoid: Ellipsoid, pose: Pose, rotation: Vector3): void {
  const { height } = ellipsoid.ecefToGeodetic(pose.position);
  spin(pose, rotation);
  setHeight(ellipsoid, pose.position, height);
}

/** The rotation that carries the camera so many radians to its right and ahead. */
export function rotationToward(pose: Pose, right: number, ahead: number): Vector3 {
  const side = cameraAxis(pose, 1, 0, 0);
  return pose.position.clone().cross(side).setLength(right).addScaledVector(side, -ahead);
}

/**
 * Spins until `grabbed` lies on `ray`, and returns the rotation. Where the ray passes over the horizon, or would
 * put the point farther off than `reach`, the point stops there and follows only the ray's bearing.
 */
export function dragGround(pose: Pose, grabbed: Vector3, ray: Ray, reach: number): Vector3 {
  const radius = grabbed.length();
  const fromCentre = ray.origin.length();
  const above = fromCentre - radius;
  if (above <= 0) return new Vector3();
  const up = ray.origin.clone().normalize();
  const horizonSquared = above * (fromCentre + radius);
  const toNearest = -ray.origin.dot(ray.direction);
  const hit = toNearest > 0 ? toNearest - Math.sqrt(toNearest ** 2 - horizonSquared) : NaN;
  const distance = Math.min(hit > 0 ? hit : Math.sqrt(horizonSquared), Math.max(reach, above));
  const angle = 2 * Math.asin(Math.sqrt(Math.max(0, distance ** 2 - above ** 2) / (4 * fromCentre * radius)));
  const under = up.clone().applyAxisAngle(up.clone().cross(ray.direction).normalize(), angle);
  return spin(pose, rotationBetween(under, grabbed));
}

/** Slides across the view until `grabbed` lies on `ray`: for a slope at eye level, which no spin could follow. */
export function dragAcross(pose: Pose, grabbed: Vector3, ray: Ray): void {
  const forward = cameraAxis(pose, 0, 0, -1);
  const depth = grabbed.clone().sub(ray.origin).dot(forward) / ray.direction.dot(forward);
  pose.position.add(grabbed.clone().sub(ray.at(depth, new Vector3())));
}

/** Where `point` is in the camera's own frame. */
function seenFrom(pose: Pose, point: Vector3): Vector3 {
  return point.clone().sub(pose.position).applyQuaternion(pose.orientation.clone().invert());
}

/**
 * Climbs and spins, keeping the tilt, until `pivot` is at `seen` in the camera's frame. Does nothing and returns
 * false if that would take the camera more than `maxSine` of the way round the body from the pivot.
 */
function pin(pose: Pose, pivot: Vector3, seen: Vector3, maxSine: number): boolean {
  const offset = seen.clone().applyQuaternion(pose.orientation);
  const up = pose.position.clone().normalize();
  const sine = up.clone().cross(offset).length() / pivot.length();
  if (sine > maxSine) return false;
  pose.position.setLength(pivot.length() * Math.sqrt(1 - sine * sine) - offset.dot(up));
  spin(pose, rotationBetween(offset.add(pose.position), pivot));
  return true;
}

/** An orthographic camera can stand anywhere on its line of sight. This puts it where its zoom says it is. */
export function standAtRange(pose: Pose, pivot: Vector3): void {
  if (pose.orthographicRange) {
    pose.position.add(cameraAxis(pose, 0, 0, pose.orthographicRange + seenFrom(pose, pivot).z));
  }
}

/**
 * Multiplies the distance to `pivot` by `factor`, keeping its place in the picture. On the way out to orbit the view
 * straightens, and lets go of the pivot before it reaches the limb, so that the body ends up in the middle.
 */
export function zoom(pose: Pose, pivot: Vector3, factor: number): void {
  const seen = seenFrom(pose, pivot).multiplyScalar(factor);
  const radius = pivot.length();
  const above = pose.position.length() - radius;
  pose.orthographicRange *= factor;
  if (factor > 1) {
    const share = 1 - factor ** (-2.5 * MathUtils.smoothstep(above / radius, 0.03, 0.6));
    const toCentre = rotationBetween(cameraAxis(pose, 0, 0, -1), pose.position.clone().negate());
    // Backing away round the curve of the ground at a fixed tilt would sink the pivot behind the horizon.
    const curve = 1.5 * (factor - 1) * pivot.angleTo(pose.position);
    turnInPlace(pose, toCentre.clampLength(0, share * toCentre.length() + curve));
  }
  if (!pin(pose, pivot, seen, factor > 1 ? 0.7 : 1)) pose.position.setLength(radius + above * factor);
}

/** Turns clockwise and tilts toward the horizon, in radians, keeping `pivot` at its distance and place in the picture. */
export function orbit(ellipsoid: Ellipsoid, pose: Pose, pivot: Vector3, turn: number, tilt: number): void {
  const seen = seenFrom(pose, pivot);
  const before = pose.orientation.clone();
  const up = upAt(ellipsoid, pose.position);
  const current = Math.atan2(cameraAxis(pose, 0, 1, 0).dot(up), cameraAxis(pose, 0, 0, 1).dot(up));
  // From afar the ground curves away, and so tilts by more than the camera does.
  const gain = 1 + seen.length() / pivot.length();
  const room = (pose.orthographicRange ? MAX_ORTHOGRAPHIC_TILT : MAX_TILT) - current - pivot.angleTo(pose.position);
  const allowed = clamp(tilt / gain, Math.min(0, -current), Math.max(0, room / gain));
  turnInPlace(pose, cameraAxis(pose, allowed, 0, 0));
  turnInPlace(pose, up.multiplyScalar(-turn));
  if (!pin(pose, pivot, seen, 1)) pose.orientation.copy(before);
}
