import { GlobeTilesError, type Ellipsoid, type Place, type Vec3 } from '@globe-tiles/core';
import { eastNorthUp, RADIANS_PER_DEGREE } from '@globe-tiles/core/internal';
import { Matrix4, Vector3 } from 'three';

/** Any point, with any direction as +Y. Both are in ECEF. −Z is as near the north pole's direction as `up` allows. */
export interface EcefFrame {
  position: Vec3;
  /** Of any length but 0. */
  up: Vec3;
}

/** What sits at a globe's origin. */
export type Origin = Place | EcefFrame;

/** Takes ECEF to the globe's own frame: that of the group before its transform. */
export function localFromEcef(ellipsoid: Ellipsoid, origin: Origin | undefined): Matrix4 {
  // North is up, and longitude 0 faces +Z, where three.js cameras tend to stand.
  if (!origin) return new Matrix4().set(0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 1);
  const frame = ecefFromOrigin(ellipsoid, origin);
  const shift = new Matrix4().makeTranslation(new Vector3().setFromMatrixPosition(frame).negate());
  return frame.setPosition(0, 0, 0).transpose().multiply(shift);
}

/** Takes the frame at an origin, with east +X, up +Y and north −Z, to ECEF. `name` is the origin's, for errors. */
export function ecefFromOrigin(ellipsoid: Ellipsoid, origin: Origin, name = 'origin'): Matrix4 {
  if (!isEcefFrame(origin)) {
    checkPlace(origin, name);
    return levelAxesAt(origin).setPosition(ellipsoid.geodeticToEcef(origin, new Vector3()));
  }
  const { position, up } = origin;
  if (!isFinitePoint(position) || !isFinitePoint(up) || Math.hypot(up.x, up.y, up.z) === 0) {
    refuse(name, 'a finite position, and a finite up that is not zero', origin);
  }
  const lon = Math.atan2(up.y, up.x) / RADIANS_PER_DEGREE;
  const lat = Math.atan2(up.z, Math.hypot(up.x, up.y)) / RADIANS_PER_DEGREE;
  return levelAxesAt({ lon, lat }).setPosition(position.x, position.y, position.z);
}

export function copyOfOrigin(origin: Origin): Origin {
  return isEcefFrame(origin) ? { position: { ...origin.position }, up: { ...origin.up } } : { ...origin };
}

export function checkPlace(place: Place, name: string): void {
  const { lon, lat, height = 0 } = Object(place) as Place;
  if ([lon, lat, height].every(Number.isFinite) && Math.abs(lat) <= 90) return;
  refuse(name, 'a finite lon and height, and a lat from -90 to 90', place);
}

function levelAxesAt(place: Place): Matrix4 {
  const { east, north, up } = eastNorthUp(place);
  return new Matrix4().makeBasis(new Vector3().copy(east), new Vector3().copy(up), new Vector3().copy(north).negate());
}

function isEcefFrame(origin: Origin): origin is EcefFrame {
  return 'position' in Object(origin) && !('lon' in origin);
}

function isFinitePoint(point: Vec3 | undefined): boolean {
  return [point?.x, point?.y, point?.z].every(Number.isFinite);
}

function refuse(name: string, rule: string, value: unknown): never {
  throw new GlobeTilesError('invalid-argument', `${name} needs ${rule}, but is ${JSON.stringify(value)}.`);
}
