import { expect, test } from 'vitest';
import { movedView, widenedView } from './derived-views';
import { viewOf } from './view';

const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
/** At 10 m along −Z, both see x from −20 to 20 and y from −10 to 10. */
const PROJECTIONS = {
  perspective: [0.5, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1.02, -1, 0, 0, -2.02, 0],
  orthographic: [0.05, 0, 0, 0, 0, 0.1, 0, 0, 0, 0, -0.02, 0, 0, 0, -1.02, 1],
};

const viewWith = (name) =>
  viewOf({
    projection: PROJECTIONS[name],
    lowestDepth: -1,
    viewFromBody: IDENTITY,
    bodyFromView: IDENTITY,
    viewportHeight: 100,
  });
const sees = ({ frustum }, x, y, z) =>
  [0, 4, 8, 12, 16, 20].every(
    (at) => frustum[at] * x + frustum[at + 1] * y + frustum[at + 2] * z + frustum[at + 3] >= 0,
  );

test.each(Object.keys(PROJECTIONS))('a %s view widened by half sees half as much again, in the same detail', (name) => {
  const view = widenedView(viewWith(name), 0.5);
  const edges = [
    [29.9, 0],
    [-29.9, 0],
    [0, 14.9],
    [30.1, 0],
    [0, -15.1],
  ];
  expect(edges.map(([x, y]) => sees(view, x, y, -10))).toEqual([true, true, true, false, false]);
  expect(view.pixelScale).toBe(viewWith(name).pixelScale);
});

test.each(Object.keys(PROJECTIONS))('a moved %s view sees what lies there', (name) => {
  const view = movedView(viewWith(name), { x: 200, y: 0, z: 0 }, 0.5);
  expect(view.eye).toEqual({ x: 100, y: 0, z: 0 });
  expect([79.9, 80.1, 119.9, 120.1].map((x) => sees(view, x, 0, -10))).toEqual([false, true, true, false]);
});
