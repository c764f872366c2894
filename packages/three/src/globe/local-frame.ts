import { GlobeTilesError, type Ellipsoid, type Place } from '@globe-tiles/core';
import { eastNorthUp } from '@globe-tiles/core/internal';
import { Matrix4, Vector3 } from 'three';

/** Takes ECEF to the globe's own frame: that of the group before its transform. */
export function localFromEcef(ellipsoid: Ellipsoid, origin: Place | undefined): Matrix4 {
  // North is up, and longitude 0 faces +Z, where three.js cameras tend to stand.
  if (!origin) return new Matrix4().set(0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 1);
  const { lon, lat, height = 0 } = origin;
  if (![lon, lat, height].every(Number.isFinite) || Math.abs(lat) > 90) {
    const rule = 'a finite lon and height, and a lat from −90 to 90';
    throw new GlobeTilesError('invalid-argument', `origin needs ${rule}, but is ${JSON.stringify(origin)}.`);
  }
  const { east, north, up } = eastNorthUp(origin);
  return new Matrix4()
    .makeBasis(new Vector3().copy(east), new Vector3().copy(up), new Vector3().copy(north).negate())
    .transpose()
    .multiply(new Matrix4().makeTranslation(ellipsoid.geodeticToEcef(origin, new Vector3()).negate()));
}
