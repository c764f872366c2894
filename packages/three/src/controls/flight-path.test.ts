import { WGS84 } from '@globe-tiles/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planFlight } from './flight-path';
import { createPose } from './pose';
import { applyView, type FullView } from './view';

const RADIUS = 6378137;
const LOW = { height: 0, range: 1000, heading: 0, pitch: -30 };
const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
const views = fc.record({
  lon: between(-180, 180),
  lat: between(-90, 90),
  height: between(0, 5000),
  range: between(0, 4e7),
  heading: between(-360, 360),
  pitch: between(-90, 20),
});

function poseOf(view: FullView) {
  const pose = createPose();
  applyView(WGS84, view, pose);
  return pose;
}

test('a long trip follows the great circle, rises, and looks down from the top', () => {
  const middle = planFlight({ ...LOW, lon: -45, lat: 45 }, { ...LOW, lon: 45, lat: 45 }, RADIUS).at(0.5, 0);
  expect(middle.lon).toBeCloseTo(0, 6);
  // By Napier's rules, tan(lat) = tan 45° / cos 45°.
  expect(middle.lat).toBeCloseTo(54.7356103, 6);
  expect(middle.range).toBeGreaterThan(3e6);
  expect(middle.pitch).toBeLessThan(-85);
});

test('a hop hardly rises, and crosses the antimeridian the short way', () => {
  const middle = planFlight({ ...LOW, lon: 179.999, lat: 0 }, { ...LOW, lon: -179.999, lat: 0 }, RADIUS).at(0.5, 0);
  expect(Math.abs(middle.lon)).toBeCloseTo(180, 6);
  expect(middle.range).toBeLessThan(1100);
});

test('any flight starts and ends where asked, and never jerks round, over a pole or to an antipode', () => {
  fc.assert(
    fc.property(views, views, (from, to) => {
      const path = planFlight(from, to, RADIUS);
      const poses = Array.from({ length: 401 }, (_, step) => poseOf(path.at(step / 400, to.height)));
      for (const [pose, view] of [[poses[0], from] as const, [poses[400], to] as const]) {
        expect(pose.position.distanceTo(poseOf(view).position)).toBeLessThan(0.05 + 1e-6 * view.range);
        expect(pose.orientation.angleTo(poseOf(view).orientation)).toBeLessThan(1e-6);
      }
      const turns = poses.slice(1).map((pose, step) => pose.orientation.angleTo(poses[step].orientation));
      expect(Math.max(...turns)).toBeLessThan(0.25);
    }),
    {
      examples: [
        [
          { ...LOW, lon: 0, lat: 80 },
          { ...LOW, lon: 180, lat: 80 },
        ],
        [
          { ...LOW, lon: 10, lat: 20 },
          { ...LOW, lon: -170, lat: -20 },
        ],
        [
          { ...LOW, lon: 10, lat: 20 },
          { ...LOW, lon: 10, lat: 20 },
        ],
      ],
    },
  );
});
