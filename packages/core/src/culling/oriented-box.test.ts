import fc from 'fast-check';
import { Box3, Matrix4, Ray, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { anyRegion, between, pointsOf } from '../../../../test/support/views';
import { WGS84 } from '../geodesy/ellipsoid';
import { boxAroundRegion, boxRadiusAlong, distanceToBox, rayEntersBox } from './oriented-box';

const vector = (value) => new Vector3().copy(value);
const boxFromEcef = ({ center, axes }) =>
  new Matrix4().makeBasis(vector(axes[0]), vector(axes[1]), vector(axes[2])).setPosition(vector(center)).invert();
const anyOffset = fc.tuple(between(-3, 3), between(-3, 3), between(-3, 3)).map((xyz) => new Vector3(...xyz));

test('a box holds its region, and each of its faces touches it', () => {
  fc.assert(
    fc.property(anyRegion, (region) => {
      const box = boxAroundRegion(WGS84, region);
      const toBox = boxFromEcef(box);
      const { min, max } = new Box3().setFromPoints(pointsOf(region, 24).map((point) => point.applyMatrix4(toBox)));
      for (const axis of ['x', 'y', 'z']) {
        for (const reach of [max[axis], -min[axis]]) {
          expect(reach).toBeLessThanOrEqual(box.halfSize[axis] + 1e-6);
          expect(reach).toBeGreaterThanOrEqual(0.99 * box.halfSize[axis] - 1e-6);
        }
      }
    }),
    { numRuns: 300 },
  );
});

test('distances, radii and rays agree with an axis-aligned box in the box’s own frame', () => {
  fc.assert(
    fc.property(anyRegion, anyOffset, anyOffset, (region, from, to) => {
      const box = boxAroundRegion(WGS84, region);
      const half = vector(box.halfSize);
      const aligned = new Box3(half.clone().negate(), half);
      const [start, target] = [from.clone().multiply(half), to.clone().multiply(half).divideScalar(2)];
      fc.pre(start.distanceTo(target) > 0.1);
      const local = new Ray(start, target.sub(start).normalize());
      const { origin, direction } = local.clone().applyMatrix4(boxFromEcef(box).invert());

      expect(distanceToBox(box, origin)).toBeCloseTo(aligned.distanceToPoint(start), 5);
      const furthestCorner = new Vector3(...local.direction.toArray().map(Math.sign)).multiply(half);
      expect(boxRadiusAlong(box, ...direction.toArray())).toBeCloseTo(furthestCorner.dot(local.direction), 5);
      const entry = aligned.containsPoint(start) ? start : local.intersectBox(aligned, new Vector3());
      expect(rayEntersBox(box, origin, direction)).toBeCloseTo(entry?.distanceTo(start) ?? Infinity, 2);
    }),
  );
});

test('a ray parallel to a face hits only between the faces', () => {
  const axes = [new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1)];
  const box = { center: new Vector3(), axes, halfSize: new Vector3(1, 2, 3) };
  expect([1.9, 2.1].map((y) => rayEntersBox(box, new Vector3(-5, y, 0), axes[0]))).toEqual([4, Infinity]);
});
