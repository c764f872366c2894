import { GlobeTilesError } from '../errors/globe-tiles-error';
import { RADIANS_PER_DEGREE, vec3, type Geodetic, type Place, type Vec3 } from './coordinates';

/** An ellipsoid, as it survives a trip to a worker. */
export interface Radii {
  equatorialRadius: number;
  polarRadius: number;
}

/** A body of revolution. Its ECEF frame has +Z through the north pole and +X through longitude 0. */
export class Ellipsoid {
  /** Metres. */
  readonly equatorialRadius: number;
  /** Metres. */
  readonly polarRadius: number;

  constructor(equatorialRadius: number, polarRadius: number = equatorialRadius) {
    if (!(polarRadius > 0 && polarRadius <= equatorialRadius && Number.isFinite(equatorialRadius))) {
      throw new GlobeTilesError(
        'invalid-argument',
        `An ellipsoid needs finite radii with equatorial >= polar > 0, but got ${equatorialRadius} and ${polarRadius}.`,
      );
    }
    this.equatorialRadius = equatorialRadius;
    this.polarRadius = polarRadius;
  }

  geodeticToEcef(place: Place): Vec3;
  geodeticToEcef<Target extends Vec3>(place: Place, target: Target): Target;
  geodeticToEcef({ lon, lat, height = 0 }: Place, target: Vec3 = vec3()): Vec3 {
    const { equatorialRadius: a, polarRadius: b } = this;
    const sinLat = Math.sin(lat * RADIANS_PER_DEGREE);
    const cosLat = Math.cos(lat * RADIANS_PER_DEGREE);
    const scale = 1 / Math.sqrt((a * cosLat) ** 2 + (b * sinLat) ** 2);
    const fromAxis = (a * a * scale + height) * cosLat;
    target.x = fromAxis * Math.cos(lon * RADIANS_PER_DEGREE);
    target.y = fromAxis * Math.sin(lon * RADIANS_PER_DEGREE);
    target.z = (b * b * scale + height) * sinLat;
    return target;
  }

  /** The nearest point of the surface, and the height above it. Any point has an answer, the centre too. */
  ecefToGeodetic({ x, y, z }: Vec3, target: Geodetic = { lon: 0, lat: 0, height: 0 }): Geodetic {
    const { equatorialRadius: a, polarRadius: b } = this;
    const fromAxis = Math.sqrt(x * x + y * y);
    // A vanishingly small z would overflow the iteration, and is as good as none.
    const lat = nearestLatitude(a, b, fromAxis, Math.abs(z) < 1e-30 ? 0 : Math.abs(z));
    const sinLat = Math.sin(lat);
    const cosLat = Math.cos(lat);
    target.lon = Math.atan2(y, x) / RADIANS_PER_DEGREE;
    target.lat = (z < 0 ? -lat : lat) / RADIANS_PER_DEGREE;
    target.height = fromAxis * cosLat + Math.abs(z) * sinLat - Math.sqrt((a * cosLat) ** 2 + (b * sinLat) ** 2);
    return target;
  }
}

/**
 * The nearest point of the ellipse to (r, z) is (a²r / (s + a² − b²), b²z / s) for the one s > 0 that puts it on the
 * ellipse. That equation is convex and falling in s, so Newton's method from below cannot overshoot.
 */
function nearestLatitude(a: number, b: number, r: number, z: number): number {
  const focalSquared = a * a - b * b;
  let s = Math.max(b * z, Math.hypot(a * r, b * z) - focalSquared);
  if (s <= 0) {
    // In the equatorial plane and near the centre, the nearest point is off that plane.
    const cosine = r === 0 ? 0 : (a * r) / focalSquared;
    return Math.atan2(a * Math.sqrt(1 - cosine * cosine), b * cosine);
  }
  for (let round = 0; round < 64; round++) {
    const across = ((a * r) / (s + focalSquared)) ** 2;
    const along = ((b * z) / s) ** 2;
    const step = (across + along - 1) / (2 * (across / (s + focalSquared) + along / s));
    s += step;
    if (!(step > s * 1e-15)) break;
  }
  return Math.atan2(z / s, r / (s + focalSquared));
}

/** The Earth. */
export const WGS84 = /* @__PURE__ */ new Ellipsoid(6378137, 6378137 * (1 - 1 / 298.257223563));
/** The Moon's mean sphere. */
export const MOON = /* @__PURE__ */ new Ellipsoid(1737400);
/** Mars, by the IAU 2000 radii. */
export const MARS = /* @__PURE__ */ new Ellipsoid(3396190, 3376200);
