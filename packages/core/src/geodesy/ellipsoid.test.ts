import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeWithRealData, readRealJson } from '../../../../test/support/real-data';
import { Ellipsoid, MARS, MOON, WGS84 } from './ellipsoid';

const between = (min, max) =>
  fc.oneof(
    fc.double({ min, max, noNaN: true }),
    fc.nat(1e9).map((n) => min + (n / 1e9) * (max - min)),
  );
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z);
const point = ([x, y, z]) => ({ x, y, z });

test('WGS84 has the published axes', () => {
  expect(WGS84.geodeticToEcef({ lon: 0, lat: 0 })).toEqual({ x: 6378137, y: 0, z: 0 });
  expect(WGS84.geodeticToEcef({ lon: 0, lat: 90 }).z).toBeCloseTo(6356752.314245, 6);
});

test('the worked example of EPSG Guidance Note 7-2 comes out', () => {
  const place = { lon: 2 + 7 / 60 + 46.38 / 3600, lat: 53 + 48 / 60 + 33.82 / 3600, height: 73 };
  expect(distance(WGS84.geodeticToEcef(place), point([3771793.968, 140253.342, 5124304.349]))).toBeLessThan(1e-3);
});

test('results go into the target given', () => {
  const [ecef, place] = [point([0, 0, 0]), { lon: 0, lat: 0, height: 0 }];
  expect(MOON.geodeticToEcef({ lon: 90, lat: 0, height: 5 }, ecef)).toBe(ecef);
  expect(MOON.ecefToGeodetic(ecef, place)).toBe(place);
  expect(place).toEqual({ lon: 90, lat: 0, height: 5 });
});

test.each([
  [0, 0],
  [1, 2],
  [NaN, 1],
  [Infinity, 1],
])('radii of %d and %d are refused', (a, b) => {
  expect(() => new Ellipsoid(a, b)).toThrow(expect.objectContaining({ code: 'invalid-argument' }));
});

describe.each(Object.entries({ WGS84, MOON, MARS, squashed: new Ellipsoid(6e6, 3e6) }))('%s', (_, body) => {
  test('a place survives the round trip', () => {
    const places = fc.record({ lon: between(-180, 180), lat: between(-90, 90), height: between(-1e5, 1e8) });
    fc.assert(
      fc.property(places, (place) => {
        const back = body.ecefToGeodetic(body.geodeticToEcef(place));
        expect(back.lon).toBeCloseTo(place.lon, 10);
        expect(back.lat).toBeCloseTo(place.lat, 10);
        expect(back.height).toBeCloseTo(place.height, 6);
      }),
      { numRuns: 2000 },
    );
  });

  test('a point near the centre survives it too, by its nearest surface point', () => {
    const coordinate = between(-60_000, 60_000);
    fc.assert(
      fc.property(fc.record({ x: coordinate, y: coordinate, z: coordinate }), (inside) => {
        const place = body.ecefToGeodetic(inside);
        expect(distance(body.geodeticToEcef(place), inside)).toBeLessThan(1e-5);
        const toPole = distance(inside, point([0, 0, inside.z < 0 ? -body.polarRadius : body.polarRadius]));
        expect(-place.height).toBeLessThan(toPole + 1e-6);
      }),
      { numRuns: 2000 },
    );
  });

  test('the centre is a polar radius down', () => {
    expect(body.ecefToGeodetic(point([0, 0, 0])).height).toBeCloseTo(-body.polarRadius, 6);
  });
});

describeWithRealData('GeographicLib', () => {
  test.each(Object.entries({ wgs84: WGS84, moon: MOON, mars: MARS }))('agrees on %s', (name, body) => {
    for (const { tag, lon, lat, h, ecef, inverse } of readRealJson('geodesy-vectors.json')[name]) {
      expect(distance(body.geodeticToEcef({ lon, lat, height: h }), point(ecef))).toBeLessThan(1e-7);
      const back = body.ecefToGeodetic(point(ecef));
      expect(Math.abs(back.height - inverse.h)).toBeLessThan(1e-6);
      expect(Math.abs(back.lat - inverse.lat)).toBeLessThan(1e-11);
      if (tag !== 'pole') expect(Math.abs(((back.lon - inverse.lon + 540) % 360) - 180)).toBeLessThan(1e-11);
    }
  });
});
