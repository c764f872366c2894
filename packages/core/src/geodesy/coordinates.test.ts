import { expect, test } from 'vitest';
import { widestCosine, wrapLongitude } from './coordinates';

test('wrapLongitude keeps both ends, and brings the rest between them', () => {
  expect([-180, 180, 181, -181, 725, -360].map(wrapLongitude)).toEqual([-180, 180, -179, 179, 5, 0]);
});

test.each([
  [-10, 50, 1],
  [60, 90, 0.5],
  [-80, -60, 0.5],
])('widestCosine from %i° to %i° is %d', (south, north, cosine) => {
  expect(widestCosine({ west: 0, south, east: 1, north })).toBeCloseTo(cosine, 14);
});
