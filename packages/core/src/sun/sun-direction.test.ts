import { expect, test } from 'vitest';
import { sunDirection } from './sun-direction';

const DEGREES = 180 / Math.PI;

function underTheSun(date) {
  const { x, y, z } = sunDirection(date);
  return { lon: Math.atan2(y, x) * DEGREES, lat: Math.asin(z) * DEGREES };
}

test.each([
  // Reda and Andreas, NREL/TP-560-34302: an hour angle of 11.1059° at 105.1786° W.
  ['2003-10-17T19:30:30Z', -105.1786 - 11.1059, -9.31434],
  // Meeus, Astronomical Algorithms, examples 25.a and 28.b: 0h dynamical time, and an equation of time of 13.7094 min.
  ['1992-10-12T23:59:01Z', -180 + 59 / 240 - 13.7094 / 4 + 360, -7.78507],
  // NOAA's solar calculation spreadsheet: an equation of time of −1.71537 min.
  ['2010-06-21T07:06:00Z', (12 - 7.1) * 15 + 1.71537 / 4, 23.43837],
])('the sun at %s is within 0.01° of its published place', (date, lon, lat) => {
  const place = underTheSun(new Date(date));
  expect(Math.abs(place.lon - lon)).toBeLessThan(0.01);
  expect(Math.abs(place.lat - lat)).toBeLessThan(0.01);
});

test('takes milliseconds, and fills a target with a unit vector', () => {
  const target = { x: 0, y: 0, z: 0 };
  expect(sunDirection(1e12, target)).toBe(target);
  expect(target).toEqual(sunDirection(new Date(1e12)));
  expect(Math.hypot(target.x, target.y, target.z)).toBeCloseTo(1, 12);
});

test.each([new Date('never'), NaN, Infinity, '2020-01-01', null, undefined])('refuses %s', (date) => {
  expect(() => sunDirection(date)).toThrow(/date must be a valid Date/);
});
