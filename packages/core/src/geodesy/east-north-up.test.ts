import { expect, test } from 'vitest';
import { describeWithRealData, readRealJson } from '../../../../test/support/real-data';
import { eastNorthUp } from './east-north-up';

const axesAt = (place) => Object.values(eastNorthUp(place)).map(({ x, y, z }) => [x, y, z]);

test.each([
  [0, 0, [0, 1, 0, 0, 0, 1, 1, 0, 0]],
  [90, 0, [-1, 0, 0, 0, 0, 1, 0, 1, 0]],
  [0, 90, [0, 1, 0, -1, 0, 0, 0, 0, 1]],
  [180, -90, [0, -1, 0, -1, 0, 0, 0, 0, -1]],
])('the axes at %i°, %i°', (lon, lat, axes) => {
  expect(axesAt({ lon, lat }).flat()).toEqual(axes.map((value) => expect.closeTo(value, 14)));
});

describeWithRealData('GeographicLib', () => {
  test('agrees on local coordinates', () => {
    for (const { origin, point, enu } of readRealJson('geodesy-vectors.json').enu) {
      const local = axesAt(origin).map((axis) =>
        axis.reduce((sum, part, i) => sum + part * (point.ecef[i] - origin.ecef[i]), 0),
      );
      expect(Math.hypot(...local.map((value, i) => value - enu[i]))).toBeLessThan(1e-7);
    }
  });
});
