import { Matrix4, OrthographicCamera, PerspectiveCamera, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { cameraAt, viewThrough } from '../../../../test/support/views';
import { GEOGRAPHIC, MERCATOR } from '../tiling/tiling';
import { WGS84 } from '../geodesy/ellipsoid';
import { levelError } from '../terrain/level-error';
import { pixelsPerMetre } from './view';

const POSE = { lon: 30, lat: 50, height: 5000, heading: 70, pitch: -40 };
const perspective = () => new PerspectiveCamera(50, 1.5, 1, 1e8);
const orthographic = () => new OrthographicCamera(-300, 300, 200, -200, 1, 1e8);
function offAxis() {
  const camera = perspective();
  camera.setViewOffset(1800, 1200, 900, 0, 900, 600);
  return camera;
}

const CAMERAS = {
  perspective,
  zoomed: () => Object.assign(perspective(), { zoom: 4 }),
  'off-axis': offAxis,
  orthographic,
  'zoomed orthographic': () => Object.assign(orthographic(), { zoom: 3 }),
};

test.each(Object.entries(CAMERAS))('a metre covers as many pixels as a %s camera projects it to', (_, create) => {
  for (const scale of [1, 1e-3, 50]) {
    const camera = cameraAt(POSE, create());
    const eye = camera.position.clone();
    camera.position.multiplyScalar(scale);
    camera.updateMatrixWorld();
    const view = viewThrough(camera, {
      viewportHeight: 600,
      worldFromBody: new Matrix4().makeScale(scale, scale, scale),
    });
    expect(eye.distanceTo(view.eye)).toBeLessThan(1e-6);
    expect(camera.getWorldDirection(new Vector3()).distanceTo(view.forward)).toBeLessThan(1e-12);

    for (const distance of [100, 1e5]) {
      const rowOf = (metres) =>
        300 * new Vector3(0, metres, -distance).multiplyScalar(scale).applyMatrix4(camera.projectionMatrix).y;
      expect(pixelsPerMetre(view, distance) / (rowOf(1) - rowOf(0))).toBeCloseTo(1, 6);
    }
  }
});

test('a camera inside a tile’s bounds has a finite error', () => {
  expect(pixelsPerMetre(viewThrough(cameraAt(POSE)), 0)).toBeLessThan(Infinity);
});

test('level errors are on the scale of CesiumJS', () => {
  expect(levelError(WGS84, GEOGRAPHIC, 0)).toBeCloseTo(77067.33977995862, 8);
  expect(levelError(WGS84, MERCATOR, 4)).toBeCloseTo(77067.33977995862 / 8, 8);
});
