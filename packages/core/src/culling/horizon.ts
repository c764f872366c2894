// In space scaled so that the occluder is the unit sphere, whatever is above it sees a cap of it.
// Two things can see each other exactly when their caps meet.
import { vec3, type Vec3 } from '../geodesy/coordinates';
import type { Ellipsoid } from '../geodesy/ellipsoid';
import type { Region } from './oriented-box';

/** The solid that hides things: a body's ellipsoid, lowered to below all of its ground. */
export interface Occluder {
  ellipsoid: Ellipsoid;
  /** Zero or negative. */
  height: number;
}

/** A cap of the unit sphere: the direction of its middle, and its angular radius. */
export interface HorizonCap extends Vec3 {
  cos: number;
  sin: number;
}

const WHOLE_SPHERE: HorizonCap = { x: 0, y: 0, z: 1, cos: -1, sin: 0 };
const scaled = vec3();

/** What a point sees. From inside the occluder nothing is hidden. */
export function capOfPoint(occluder: Occluder, point: Vec3): HorizonCap {
  const length = toUnitSphere(occluder, point, scaled);
  return length > 1 ? capOf(scaled, Math.acos(1 / length)) : WHOLE_SPHERE;
}

/** What parallel rays see. Rays that lead away from the body's centre may have the horizon behind them. */
export function capOfParallelView(occluder: Occluder, eye: Vec3, forward: Vec3): HorizonCap {
  if (eye.x * forward.x + eye.y * forward.y + eye.z * forward.z >= 0) return WHOLE_SPHERE;
  toUnitSphere(occluder, vec3(-forward.x, -forward.y, -forward.z), scaled);
  return capOf(scaled, Math.PI / 2);
}

/** A cap that holds what every point of a region sees. */
export function capOfRegion(occluder: Occluder, { rectangle, minHeight, maxHeight }: Region): HorizonCap {
  const { west, south, east, north } = rectangle;
  if (east - west > 180) return WHOLE_SPHERE;
  const { ellipsoid } = occluder;
  const middle = ellipsoid.geodeticToEcef({ lon: (west + east) / 2, lat: (south + north) / 2, height: maxHeight });
  toUnitSphere(occluder, middle, middle);

  // The region is symmetric about its middle meridian, so the western corners stand for all.
  let longestChord = 0;
  for (const lat of [south, north]) {
    for (const height of [minHeight, maxHeight]) {
      toUnitSphere(occluder, ellipsoid.geodeticToEcef({ lon: west, lat, height }, scaled), scaled);
      longestChord = Math.max(longestChord, Math.hypot(scaled.x - middle.x, scaled.y - middle.y, scaled.z - middle.z));
    }
  }
  const rise = Math.max(0, maxHeight - occluder.height) / (ellipsoid.polarRadius + occluder.height);
  return capOf(middle, 2 * Math.asin(Math.min(1, longestChord / 2)) + Math.acos(1 / (1 + rise)));
}

export function isBeyondHorizon(first: HorizonCap, second: HorizonCap): boolean {
  const spanHalfTheSphere = first.cos + second.cos <= 0;
  if (spanHalfTheSphere) return false;
  return first.x * second.x + first.y * second.y + first.z * second.z < first.cos * second.cos - first.sin * second.sin;
}

function capOf({ x, y, z }: Vec3, radius: number): HorizonCap {
  return radius >= Math.PI ? WHOLE_SPHERE : { x, y, z, cos: Math.cos(radius), sin: Math.sin(radius) };
}

/** Writes a point's direction in scaled space, and returns its distance from the centre there. */
function toUnitSphere({ ellipsoid, height }: Occluder, point: Vec3, target: Vec3): number {
  const x = point.x / (ellipsoid.equatorialRadius + height);
  const y = point.y / (ellipsoid.equatorialRadius + height);
  const z = point.z / (ellipsoid.polarRadius + height);
  const length = Math.sqrt(x * x + y * y + z * z);
  target.x = x / length;
  target.y = y / length;
  target.z = z / length;
  return length;
}
