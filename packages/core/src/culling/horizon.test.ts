import fc from 'fast-check';
import { Vector3 } from 'three';
import { expect, test } from 'vitest';
import { anyPose, anyRegion, between, ecef, isClearBetween, pointsOf } from '../../../../test/support/views';
import { WGS84 } from '../geodesy/ellipsoid';
import { capOfParallelView, capOfPoint, capOfRegion, isBeyondHorizon } from './horizon';

const occluderAt = (height) => ({ ellipsoid: WGS84, height });
const isHidden = (eye, region, occluder = occluderAt(0)) =>
  isBeyondHorizon(capOfPoint(occluder, eye), capOfRegion(occluder, region));
const spotAt = (lon, height) => ({
  rectangle: { west: lon, south: 0, east: lon + 0.01, north: 0.01 },
  minHeight: Math.min(0, height),
  maxHeight: height,
});

test('two points are hidden from each other exactly when the line between them enters the body', () => {
  fc.assert(
    fc.property(anyPose, anyPose, between(-11_000, 0), (first, second, floor) => {
      const [a, b] = [ecef(first), ecef(second)];
      fc.pre(a.distanceTo(b) > 0);
      const occluder = occluderAt(floor);
      expect(isBeyondHorizon(capOfPoint(occluder, a), capOfPoint(occluder, b))).toBe(!isClearBetween(a, b, floor));
    }),
    { numRuns: 500 },
  );
});

test('no point of a hidden region can be seen, below the ellipsoid or above it', () => {
  let hidden = 0;
  fc.assert(
    fc.property(anyRegion, anyPose, between(0, 500), (region, pose, depth) => {
      const occluder = occluderAt(Math.min(0, region.minHeight) - depth);
      const points = pointsOf(region, 6);
      // The hardest eye to get right is the highest one from which the region is still called hidden.
      const eyeAt = (height) => ecef({ ...pose, height });
      let [low, high] = [occluder.height + 10, 1e9];
      if (!isHidden(eyeAt(low), region, occluder)) return;
      while (high - low > 0.01) {
        const middle = (low + high) / 2;
        if (isHidden(eyeAt(middle), region, occluder)) low = middle;
        else high = middle;
      }
      hidden++;
      expect(points.filter((point) => isClearBetween(eyeAt(low), point, occluder.height))).toEqual([]);
    }),
    { numRuns: 1000 },
  );
  expect(hidden).toBeGreaterThan(500);
});

test('nothing is culled from inside the body', () => {
  fc.assert(
    fc.property(anyRegion, anyPose, between(0, 0.99), (region, { lon, lat }, share) => {
      expect(isHidden(ecef({ lon, lat }).multiplyScalar(share), region)).toBe(false);
    }),
  );
});

test('from 1 km up, an 8 km peak is seen 300 km off, but not the plain around it, nor the peak 450 km off', () => {
  const eye = ecef({ lon: 0, lat: 0, height: 1000 });
  const spots = [spotAt(300 / 111.3, 8000), spotAt(300 / 111.3, 0), spotAt(450 / 111.3, 8000)];
  expect(spots.map((spot) => isHidden(eye, spot))).toEqual([false, true, true]);
});

test('the shore of a sunken sea sees across it', () => {
  const eye = ecef({ lon: 0, lat: 0, height: -300 });
  expect([0.3, 2].map((lon) => isHidden(eye, spotAt(lon, -430), occluderAt(-500)))).toEqual([false, true]);
});

test('parallel rays see the near half of the body, and peaks behind its limb', () => {
  const occluder = occluderAt(0);
  const cap = capOfParallelView(occluder, new Vector3(7e6, 0, 0), new Vector3(-1, 0, 0));
  const spots = [spotAt(89, 0), spotAt(91, 0), spotAt(91, 8000), spotAt(179, 8000)];
  expect(spots.map((spot) => isBeyondHorizon(cap, capOfRegion(occluder, spot)))).toEqual([false, true, false, true]);
});
