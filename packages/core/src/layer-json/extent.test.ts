import { expect, test } from 'vitest';
import { extentOfLayer } from './extent';
import { parseLayerJson } from './parse';

const range = (startX, startY, endX, endY) => ({ startX, startY, endX, endY });
const available = [[range(0, 0, 1, 0)], [range(0, 0, 3, 1)], [range(4, 2, 4, 2), range(5, 3, 5, 3)], []];
const extentOf = (fields) => extentOfLayer(parseLayerJson({ tiles: ['{z}/{x}/{y}'], ...fields }));

test('bounds of a region are believed, and wider ones give way to the deepest listed level', () => {
  expect(extentOf({ available, bounds: [5, 6, 7, 8] })).toEqual({ west: 5, south: 6, east: 7, north: 8 });
  expect(extentOf({ available, bounds: [0, -90, 180, 90] })).toEqual({ west: 0, south: 0, east: 90, north: 90 });
  expect(extentOf({})).toBeUndefined();
});
