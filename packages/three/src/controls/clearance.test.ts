import { expect, test } from 'vitest';
import { clipRange, movingFloor, restingFloor } from './clearance';

const ROOT = { height: 500, error: 77067 };
const FINEST = { height: 0, error: 0 };

test('a camera at rest yields to final data, not to a root tile', () => {
  expect(restingFloor({ height: 500, error: 0 })).toBe(502);
  expect(restingFloor(ROOT)).toBeLessThan(0);
});

test('a moving camera stays above a coarse surface only if it was above one', () => {
  expect(movingFloor(ROOT, ROOT, 600)).toBe(502);
  expect(movingFloor(ROOT, ROOT, 100)).toBeLessThan(0);
  expect(movingFloor(ROOT, FINEST, 100)).toBeLessThan(0);
});

test('from 1 km up, far reaches an 8 km peak that just shows, and 24 bits resolve 10 m at 100 km', () => {
  const { near, far } = clipRange(6371e3, 1000, 0);
  // The navigator's rule: the horizon is 3.57 √h km away.
  expect(far).toBeGreaterThan(3570 * (Math.sqrt(1000) + Math.sqrt(8000)));
  expect(1e5 ** 2 / (near * 2 ** 24)).toBeLessThan(10);
});

test('near stays positive under a coarse surface', () => {
  expect(clipRange(6371e3, 100, 500).near).toBe(0.2);
});
