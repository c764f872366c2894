/** Any object with x, y and z, such as a three.js `Vector3`. */
export interface Vec3 {
  x: number;
  y: number;
  z: number;
}

/** A place in degrees, and metres above the ellipsoid (0 if left out). */
export interface Place {
  lon: number;
  lat: number;
  height?: number;
}

/** A place whose height is known. */
export interface Geodetic extends Place {
  height: number;
}

/** Degrees. `west` is less than `east`, except in a source's `bounds` that cross the antimeridian. */
export interface Rectangle {
  west: number;
  south: number;
  east: number;
  north: number;
}

export const RADIANS_PER_DEGREE = Math.PI / 180;

export function vec3(x = 0, y = 0, z = 0): Vec3 {
  return { x, y, z };
}

export function clamp(value: number, min: number, max: number): number {
  return value < min ? min : value > max ? max : value;
}

/** Brings a longitude into −180 to 180, leaving both ends as they are. */
export function wrapLongitude(lon: number): number {
  return lon >= -180 && lon <= 180 ? lon : lon - 360 * Math.floor((lon + 180) / 360);
}

/** The cosine of the latitude at which a rectangle is widest on the ground. */
export function widestCosine({ south, north }: Rectangle): number {
  return Math.cos(clamp(0, south, north) * RADIANS_PER_DEGREE);
}

/** `part` as fractions of `whole`. They are linear in latitude, so a Mercator child is not half of its parent. */
export function shareOf(whole: Rectangle, part: Rectangle): Rectangle {
  const width = whole.east - whole.west;
  const length = whole.north - whole.south;
  return {
    west: (part.west - whole.west) / width,
    south: (part.south - whole.south) / length,
    east: (part.east - whole.west) / width,
    north: (part.north - whole.south) / length,
  };
}
