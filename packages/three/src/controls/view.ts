import { GlobeTilesError, RADIANS_PER_DEGREE, type Ellipsoid } from '@globe-tiles/core/internal';
import type { Sphere, Vector3 } from 'three';
import { axesAt, cameraAxis, orient, type Pose } from './pose';

/** A camera that looks at a point from a distance. Degrees and metres. */
export interface GlobeView {
  lon: number;
  lat: number;
  /** Of the point, above the ellipsoid. Left out, the point lies on the terrain and follows it as detail arrives. */
  height?: number;
  /** From the point to the camera. Left out, it stays as it is. */
  range?: number;
  /** Clockwise from north. 0 by default. */
  heading?: number;
  /** Above the horizontal at the point. −90, straight down, by default. */
  pitch?: number;
}

export type FullView = Required<GlobeView>;

export function checkNumber(name: string, value: unknown, min = -Infinity, max = Infinity): void {
  if (typeof value === 'number' && Number.isFinite(value) && value >= min && value <= max) return;
  const limits = max < Infinity ? ` from ${min} to ${max}` : min > -Infinity ? ` of at least ${min}` : '';
  throw new GlobeTilesError('invalid-argument', `${name} must be a finite number${limits}, but got ${String(value)}.`);
}

export function checkView(view: GlobeView | undefined): void {
  const { lon, lat, height = 0, range = 0, heading = 0, pitch = 0 }: Partial<GlobeView> = view ?? {};
  checkNumber('lon', lon);
  checkNumber('lat', lat, -90, 90);
  checkNumber('height', height);
  checkNumber('range', range, 0);
  checkNumber('heading', heading);
  checkNumber('pitch', pitch, -90, 90);
}

export function applyView(ellipsoid: Ellipsoid, view: FullView, pose: Pose): void {
  const { north, east, up } = axesAt(view);
  const pitch = view.pitch * RADIANS_PER_DEGREE;
  const heading = view.heading * RADIANS_PER_DEGREE;
  const ahead = north.multiplyScalar(Math.cos(heading)).addScaledVector(east, Math.sin(heading));
  const forward = ahead.clone().multiplyScalar(Math.cos(pitch)).addScaledVector(up, Math.sin(pitch));
  orient(pose, forward, up.multiplyScalar(Math.cos(pitch)).addScaledVector(ahead, -Math.sin(pitch)));
  ellipsoid.geodeticToEcef(view, pose.position).addScaledVector(forward, -view.range);
  // An orthographic view of no size has no zoom.
  pose.orthographicRange &&= Math.max(view.range, 1);
}

/** A site is seen at a slant, and anything the size of a country or more from above. `sphere` is in ECEF. */
export function viewOfSphere(ellipsoid: Ellipsoid, { center, radius }: Sphere, range: number): GlobeView {
  const pitch = radius < ellipsoid.equatorialRadius / 20 ? -35 : -90;
  return { ...ellipsoid.ecefToGeodetic(center), range, pitch };
}

/** The view that a pose has of `target`, a point on its line of sight. */
export function viewOf(ellipsoid: Ellipsoid, pose: Pose, target: Vector3): FullView {
  const place = ellipsoid.ecefToGeodetic(target);
  const { north, east, up } = axesAt(place);
  const forward = cameraAxis(pose, 0, 0, -1);
  const rise = forward.dot(up);
  const level = Math.hypot(forward.dot(north), forward.dot(east));
  // Near the vertical the line of sight has no bearing to speak of, but the top of the picture has.
  const ahead = level > 0.02 ? forward : cameraAxis(pose, 0, -rise, -level);
  return {
    ...place,
    range: pose.orthographicRange || target.distanceTo(pose.position),
    heading: (Math.atan2(ahead.dot(east), ahead.dot(north)) / RADIANS_PER_DEGREE + 360) % 360,
    pitch: Math.atan2(rise, level) / RADIANS_PER_DEGREE,
  };
}
