import fc from 'fast-check';
import { OrthographicCamera, PerspectiveCamera, Vector3, WebGLCoordinateSystem, WebGPUCoordinateSystem } from 'three';
import { describe, expect, test } from 'vitest';
import { anyPose, between, cameraAt, viewThrough } from '../../../../test/support/views';
import { isOutsideFrustum } from './frustum';

const AXES = [new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1)];
const cubeAt = (center, half = 0) => ({ center, axes: AXES, halfSize: new Vector3(half, half, half) });
const [NEAR, FAR] = [10, 1e7];

describe.each([
  ['WebGL', { coordinateSystem: WebGLCoordinateSystem }],
  ['WebGPU', { coordinateSystem: WebGPUCoordinateSystem }],
  ['reversed WebGL', { coordinateSystem: WebGLCoordinateSystem, _reversedDepth: true }],
  ['reversed WebGPU', { coordinateSystem: WebGPUCoordinateSystem, _reversedDepth: true }],
])('with %s depth', (_, convention) => {
  const perspective = () => Object.assign(new PerspectiveCamera(90, 2, NEAR, FAR), convention);
  const parallel = () => Object.assign(new OrthographicCamera(-2e3, 2e3, 1e3, -1e3, NEAR, FAR), convention);

  test.each([
    ['perspective', perspective, (depth) => depth],
    ['orthographic', parallel, () => 1e3],
  ])('a %s camera culls exactly the points outside its six planes', (__, create, halfHeightAt) => {
    const across = fc.constantFrom(0, 0.5, -0.999, 0.999, -1.001, 1.001);
    const depths = fc.constantFrom(-100, 0.99 * NEAR, 1.01 * NEAR, 1e4, 0.999 * FAR, 1.001 * FAR);
    fc.assert(
      fc.property(anyPose, across, across, depths, (pose, x, y, depth) => {
        const camera = cameraAt(pose, create());
        const point = camera.localToWorld(new Vector3(2 * x * halfHeightAt(depth), y * halfHeightAt(depth), -depth));
        const isInside = Math.abs(x) < 1 && Math.abs(y) < 1 && depth > NEAR && depth < FAR;
        expect(isOutsideFrustum(viewThrough(camera).frustum, cubeAt(point))).toBe(!isInside);
      }),
      { numRuns: 300 },
    );
  });

  test('a box with only a corner in view is kept', () => {
    const signs = fc.tuple(...Array(3).fill(fc.constantFrom(-1, 1)));
    fc.assert(
      fc.property(anyPose, between(-0.99, 0.99), between(1, 1e6), signs, (pose, y, half, corner) => {
        const camera = cameraAt(pose, perspective());
        const center = camera
          .localToWorld(new Vector3(1990, 1000 * y, -1000))
          .addScaledVector(new Vector3(...corner), half);
        expect(isOutsideFrustum(viewThrough(camera).frustum, cubeAt(center, half))).toBe(false);
      }),
    );
  });
});

test('a far plane at infinity culls nothing', () => {
  const camera = new PerspectiveCamera();
  Object.assign(camera.projectionMatrix.elements, { 10: -1, 14: -2 * NEAR });
  const { frustum } = viewThrough(camera);
  expect([-1e15, -1].map((z) => isOutsideFrustum(frustum, cubeAt(new Vector3(0, 0, z))))).toEqual([false, true]);
});
