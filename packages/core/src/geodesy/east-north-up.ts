import { RADIANS_PER_DEGREE, vec3, type Place, type Vec3 } from './coordinates';

/** Unit vectors in ECEF. */
export interface EastNorthUp {
  east: Vec3;
  north: Vec3;
  up: Vec3;
}

/** The local axes at a place. They are the same on every ellipsoid; at a pole the longitude sets them. */
export function eastNorthUp(
  { lon, lat }: Place,
  target: EastNorthUp = { east: vec3(), north: vec3(), up: vec3() },
): EastNorthUp {
  const sinLon = Math.sin(lon * RADIANS_PER_DEGREE);
  const cosLon = Math.cos(lon * RADIANS_PER_DEGREE);
  const sinLat = Math.sin(lat * RADIANS_PER_DEGREE);
  const cosLat = Math.cos(lat * RADIANS_PER_DEGREE);
  const { east, north, up } = target;
  east.x = -sinLon;
  east.y = cosLon;
  east.z = 0;
  north.x = -sinLat * cosLon;
  north.y = -sinLat * sinLon;
  north.z = cosLat;
  up.x = cosLat * cosLon;
  up.y = cosLat * sinLon;
  up.z = sinLat;
  return target;
}
