import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between, ecef } from '../../../../test/support/views';
import { MOON, WGS84 } from './ellipsoid';
import { geodesicBetween } from './geodesic';

// Latitude and longitude of each end, and metres: GeographicLib's test cases and examples, then Vincenty's formulae
// for Flinders Peak to Buninyong, and last the equator, the meridian and a point.
test.each([
  [35.60777, -139.44815, -11.17491, -69.95921, 8935244.5604818],
  [55.52454, 106.05087, 77.03196, 197.18234, 4105086.1713924],
  [-21.97856, 142.59065, 41.84138, 98.56635, 8394328.8946577],
  [-66.99028, 112.2363, -12.70631, 285.90344, 11150344.231208],
  [-17.42761, 173.34268, -15.84784, 5.93557, 16076603.163118],
  [-41.32, 174.81, 40.96, -5.5, 19959679.267354],
  [-37.95103341666667, 144.42486788888888, -37.65282113888889, 143.92649552777777, 54972.271139],
  [0, 0, 0, 90, (6378137 * Math.PI) / 2],
  [1e-9, 0, -1e-10, 90, (6378137 * Math.PI) / 2],
  [0, 0, 0, 180, 20003931.458625],
  [90, 123, -90, -70, 20003931.458625],
  [90, 0, 90, 170, 0],
  [12, 34, 12, 34, 0],
])('from %f, %f to %f, %f is %f m, either way', (lat1, lon1, lat2, lon2, metres) => {
  const [from, to] = [
    { lon: lon1, lat: lat1 },
    { lon: lon2, lat: lat2 },
  ];
  expect(geodesicBetween(WGS84, from, to).length).toBeCloseTo(metres, 4);
  expect(geodesicBetween(WGS84, to, from).length).toBeCloseTo(metres, 4);
});

test('on a sphere it is a great circle', () => {
  const { length, placeAt } = geodesicBetween(MOON, { lon: 0, lat: 45 }, { lon: 90, lat: 45 });
  expect(length).toBeCloseTo((1737400 * Math.PI) / 3, 5);
  expect(placeAt(length / 2).lon).toBeCloseTo(45, 9);
  expect(placeAt(length / 2).lat).toBeCloseTo((Math.atan(Math.SQRT2) * 180) / Math.PI, 9);
});

test('a place on it splits its length, and a metre along it is a metre in space', () => {
  const place = fc.record({
    lon: fc.oneof(between(-180, 180), fc.constantFrom(0, 180)),
    lat: fc.oneof(between(-90, 90), fc.constantFrom(0, 90, -90, 30, -30)),
  });
  fc.assert(
    fc.property(place, place, between(0, 0.9), (from, to, share) => {
      const { length, placeAt } = geodesicBetween(WGS84, from, to);
      fc.pre(length > 10);
      const stop = placeAt(share * length);
      expect(geodesicBetween(WGS84, from, stop).length).toBeCloseTo(share * length, 3);
      expect(geodesicBetween(WGS84, stop, to).length).toBeCloseTo((1 - share) * length, 3);
      expect(ecef(stop).distanceTo(ecef(placeAt(share * length + 1)))).toBeCloseTo(1, 4);
    }),
    { numRuns: 400 },
  );
});
