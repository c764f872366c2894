import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ancestorAt, columnCount, GEOGRAPHIC, MAX_LEVEL, MERCATOR, rowCount, tileAt, tileRectangle } from './tiling';

test('Everest is in the geographic tile 9/759/335', () => {
  expect(tileAt(GEOGRAPHIC, 9, { lon: 86.925, lat: 27.988 })).toEqual({ level: 9, x: 759, y: 335 });
});

test('the Brandenburg Gate is in the OpenStreetMap tile 17/70406/42987', () => {
  expect(tileAt(MERCATOR, 17, { lon: 13.3777, lat: 52.51628 })).toEqual({
    level: 17,
    x: 70406,
    y: 2 ** 17 - 1 - 42987,
  });
});

test('rectangles have the published edges', () => {
  expect(tileRectangle(GEOGRAPHIC, { level: 0, x: 1, y: 0 })).toEqual({ west: 0, south: -90, east: 180, north: 90 });
  expect(tileRectangle(MERCATOR, { level: 2, x: 0, y: 3 })).toEqual({
    west: -180,
    south: expect.closeTo(66.51326, 5),
    east: -90,
    north: expect.closeTo(85.051129, 6),
  });
});

test.each([GEOGRAPHIC, MERCATOR])('$projection: the poles and 180° fall in the outermost tiles', (tiling) => {
  const last = { level: MAX_LEVEL, x: columnCount(tiling, MAX_LEVEL) - 1, y: rowCount(MAX_LEVEL) - 1 };
  expect(tileAt(tiling, MAX_LEVEL, { lon: 180, lat: 90 })).toEqual(last);
  expect(tileAt(tiling, MAX_LEVEL, { lon: -180, lat: -90 })).toEqual({ level: MAX_LEVEL, x: 0, y: 0 });
});

test.each([GEOGRAPHIC, MERCATOR])('$projection: a place lies in its tile, under its own ancestors', (tiling) => {
  const degrees = (limit) => fc.integer({ min: -limit * 1e7, max: limit * 1e7 }).map((steps) => steps / 1e7);
  fc.assert(
    fc.property(degrees(180), degrees(85), fc.nat(MAX_LEVEL), (lon, lat, level) => {
      const tile = tileAt(tiling, level, { lon, lat });
      const { west, south, east, north } = tileRectangle(tiling, tile);
      expect(Math.min(lon - west, east - lon, lat - south, north - lat)).toBeGreaterThan(-1e-12);
      expect(ancestorAt(tile, level >> 1)).toEqual(tileAt(tiling, level >> 1, { lon, lat }));
    }),
    { numRuns: 1000 },
  );
});
