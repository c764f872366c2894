import fc from 'fast-check';
import { Matrix4, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { anyPose, between, cameraAt, ecef, isClearBetween, viewThrough } from '../../../../test/support/views';
import { capOfPoint, isBeyondHorizon } from '../culling/horizon';
import { WGS84 } from '../geodesy/ellipsoid';
import { capOfBox, viewInTileset } from './placement';
import { IDENTITY } from './transform';
import { boundsOfVolume } from './volume-bounds';

const occluder = { ellipsoid: WGS84, height: 0 };
const placementOf = (matrix) => ({
  ecefFromTileset: matrix.elements,
  tilesetFromEcef: matrix.clone().invert().elements,
  occluder,
  revision: 1,
});

test("a view moved into a tileset's frame is the one that a camera there would have", () => {
  const matrix = new Matrix4()
    .makeRotationY(1)
    .scale(new Vector3(3, 3, 3))
    .setPosition(4e6, 1e6, 4e6);
  const camera = cameraAt({ lon: 14, lat: 44, height: 900, pitch: -30 });
  const moved = viewInTileset(viewThrough(camera), placementOf(matrix));
  const direct = viewThrough(camera, { worldFromBody: matrix });
  const numbers = ({ eye, forward, frustum, pixelScale }) => [
    ...Object.values(eye),
    ...Object.values(forward),
    ...frustum,
    pixelScale,
  ];
  numbers(direct).forEach((value, index) => expect(numbers(moved)[index]).toBeCloseTo(value, 3));
});

test('a box is beyond the horizon only if no point of it can be seen', () => {
  let culled = 0;
  fc.assert(
    fc.property(anyPose, between(0, 25), between(1, 5.5), (pose, degreesOff, power) => {
      const half = 10 ** power;
      const matrix = new Matrix4()
        .makeRotationX(degreesOff)
        .setPosition(ecef({ lon: pose.lon + degreesOff, lat: pose.lat }));
      const { box } = boundsOfVolume(
        { kind: 'box', values: [0, 0, 0, half, 0, 0, 0, half, 0, 0, 0, half] },
        IDENTITY,
        WGS84,
      );
      const eye = ecef(pose);
      if (!isBeyondHorizon(capOfPoint(occluder, eye), capOfBox(box, placementOf(matrix)))) return;
      culled++;
      for (let index = 0; index < 27; index++) {
        const point = new Vector3(index % 3, Math.floor(index / 3) % 3, Math.floor(index / 9))
          .subScalar(1)
          .multiplyScalar(half);
        expect(isClearBetween(eye, point.applyMatrix4(matrix))).toBe(false);
      }
    }),
    { numRuns: 600 },
  );
  expect(culled).toBeGreaterThan(150);
});

test("a box about the body's centre is never culled", () => {
  const { box } = boundsOfVolume({ kind: 'sphere', values: [0, 0, 0, 7e6] }, IDENTITY, WGS84);
  expect(capOfBox(box, placementOf(new Matrix4()))).toBeUndefined();
});
