import { GlobeTilesError } from '../errors/globe-tiles-error';
import { RADIANS_PER_DEGREE, vec3, type Vec3 } from '../geodesy/coordinates';

/** Noon on 1 January 2000, in Unix milliseconds. */
const J2000 = 946_728_000_000;
const MILLISECONDS_PER_DAY = 86_400_000;

/**
 * The unit vector from the Earth's centre to the sun, in ECEF, at a `Date` or at Unix milliseconds. It is the
 * Astronomical Almanac's short formula, good to about 0.01° from 1950 to 2050. There is no refraction.
 */
export function sunDirection(date: Date | number): Vec3;
export function sunDirection<Target extends Vec3>(date: Date | number, target: Target): Target;
export function sunDirection(date: Date | number, target: Vec3 = vec3()): Vec3 {
  const time = typeof date === 'number' ? date : (date as Partial<Date> | null)?.getTime?.();
  if (time === undefined || !Number.isFinite(time)) {
    const message = `date must be a valid Date or Unix milliseconds, but is ${time ?? `of type ${typeof date}`}.`;
    throw new GlobeTilesError('invalid-argument', message);
  }
  const days = (time - J2000) / MILLISECONDS_PER_DAY;
  const angle = (atEpoch: number, perDay: number): number => (atEpoch + perDay * days) * RADIANS_PER_DEGREE;

  const anomaly = angle(357.528, 0.9856003);
  const equationOfCentre = (1.915 * Math.sin(anomaly) + 0.02 * Math.sin(2 * anomaly)) * RADIANS_PER_DEGREE;
  const eclipticLongitude = angle(280.46, 0.9856474) + equationOfCentre;
  const obliquity = angle(23.439, -0.0000004);
  const siderealTime = angle(280.46061837, 360.98564736629);

  const towardEquinox = Math.cos(eclipticLongitude);
  const alongEquator = Math.sin(eclipticLongitude) * Math.cos(obliquity);
  target.x = towardEquinox * Math.cos(siderealTime) + alongEquator * Math.sin(siderealTime);
  target.y = alongEquator * Math.cos(siderealTime) - towardEquinox * Math.sin(siderealTime);
  target.z = Math.sin(eclipticLongitude) * Math.sin(obliquity);
  return target;
}
