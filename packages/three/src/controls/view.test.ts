import { WGS84 } from '@globe-tiles/core/internal';
import fc from 'fast-check';
import { Vector3 } from 'three';
import { expect, test } from 'vitest';
import { cameraAxis, createPose } from './pose';
import { applyView, checkView, viewOf } from './view';

const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });

test('looking east and 30° down at longitude 0 puts the camera to the west and half the range up', () => {
  const pose = createPose();
  applyView(WGS84, { lon: 0, lat: 0, height: 100, range: 1000, heading: 90, pitch: -30 }, pose);
  expect(pose.position.distanceTo(new Vector3(6378137 + 100 + 500, -500 * Math.sqrt(3), 0))).toBeLessThan(1e-6);
  // Facing east, south is on the right.
  expect(cameraAxis(pose, 1, 0, 0).z).toBeCloseTo(-1, 12);
});

test('a view survives the trip through a pose', () => {
  const views = fc.record({
    lon: between(-179, 179),
    lat: between(-89.9, 89.9),
    height: between(-400, 9000),
    range: between(1, 4e7),
    heading: between(0.01, 359.99),
    pitch: between(-90, 90),
  });
  fc.assert(
    fc.property(views, (view) => {
      const pose = createPose();
      applyView(WGS84, view, pose);
      const back = viewOf(WGS84, pose, WGS84.geodeticToEcef(view, new Vector3()));
      for (const key of Object.keys(view) as (keyof typeof view)[]) expect(back[key]).toBeCloseTo(view[key], 5);
    }),
  );
});

test.each([
  [undefined, 'lon'],
  [{ lon: '8', lat: 0 }, 'lon'],
  [{ lon: 0, lat: 91 }, 'lat must be a finite number from -90 to 90, but got 91'],
  [{ lon: 0, lat: 0, height: NaN }, 'height'],
  [{ lon: 0, lat: 0, range: -1 }, 'range must be a finite number of at least 0'],
  [{ lon: 0, lat: 0, heading: Infinity }, 'heading'],
  [{ lon: 0, lat: 0, pitch: -91 }, 'pitch'],
])('%j is refused', (view, message) => {
  expect(() => checkView(view as never)).toThrow(
    expect.objectContaining({ code: 'invalid-argument', message: expect.stringContaining(message) }),
  );
});
