import { WGS84 } from '@globe-tiles/core/internal';
import fc from 'fast-check';
import { PerspectiveCamera, Ray, Sphere, Vector2, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { dragAcross, dragGround, orbit, travel, zoom } from './moves';
import { cameraAxis, createPose, upAt, type Pose } from './pose';
import { applyView, type FullView } from './view';

const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
const points = fc.tuple(between(-0.9, 0.9), between(-0.9, 0.9)).map(([x, y]) => new Vector2(x, y));
const views = fc.record({
  lon: between(-180, 180),
  lat: between(-90, 90),
  height: between(0, 5000),
  range: between(1.5, 7.2).map((power) => 10 ** power),
  heading: between(0, 360),
  pitch: between(-90, -10),
});
const ORBIT = { lon: 0, lat: 0, height: 0, range: 2e7, heading: 0, pitch: -90 };

// three's own camera is the judge of where things appear.
function cameraAt(pose: Pose) {
  const camera = new PerspectiveCamera(50, 1, 1, 1e9);
  camera.quaternion.copy(pose.orientation);
  camera.updateMatrixWorld();
  return camera;
}
const rayThrough = (pose: Pose, { x, y }: Vector2) =>
  new Ray(pose.position.clone(), new Vector3(x, y, 0).unproject(cameraAt(pose)).normalize());
const missBy = (pose: Pose, point: Vector3, at: Vector2) =>
  at.distanceTo(point.clone().sub(pose.position).project(cameraAt(pose)));

function setUp(view: FullView) {
  const pose = createPose();
  applyView(WGS84, view, pose);
  const ground = new Sphere(new Vector3(), WGS84.geodeticToEcef(view, new Vector3()).length());
  return { pose, pick: (at: Vector2) => rayThrough(pose, at).intersectSphere(ground, new Vector3()) as Vector3 };
}

test('dragged ground stays under the pointer', () => {
  fc.assert(
    fc.property(views, points, points, (view, from, to) => {
      const { pose, pick } = setUp(view);
      const grabbed = pick(from);
      fc.pre(!!grabbed && !!pick(to));
      dragGround(pose, grabbed, rayThrough(pose, to), Infinity);
      expect(missBy(pose, grabbed, to)).toBeLessThan(1e-4);
    }),
    { numRuns: 500 },
  );
});

test('dragged off the limb, the ground waits on the horizon and comes back', () => {
  const { pose, pick } = setUp(ORBIT);
  const grabbed = pick(new Vector2());
  for (const x of [0.7, 1, 5]) {
    dragGround(pose, grabbed, rayThrough(pose, new Vector2(x, 0)), Infinity);
    expect(grabbed.angleTo(pose.position)).toBeCloseTo(Math.acos(6378137 / 26378137), 9);
  }
  dragGround(pose, grabbed, rayThrough(pose, new Vector2()), Infinity);
  expect(pose.position.distanceTo(new Vector3(26378137, 0, 0))).toBeLessThan(1);
});

test('dragged into the sky, the ground goes no farther than its reach', () => {
  const { pose, pick } = setUp({ ...ORBIT, range: 1000, pitch: -10 });
  const grabbed = pick(new Vector2());
  dragGround(pose, grabbed, rayThrough(pose, new Vector2(0, 0.9)), 10_000);
  expect(grabbed.distanceTo(pose.position)).toBeCloseTo(10_000, 3);
});

test('a slope at eye level stays under the pointer', () => {
  const { pose } = setUp({ ...ORBIT, height: 500, range: 1000, pitch: 0 });
  const grabbed = rayThrough(pose, new Vector2(0.2, 0.3)).at(3000, new Vector3());
  dragAcross(pose, grabbed, rayThrough(pose, new Vector2(-0.5, 0.4)));
  expect(missBy(pose, grabbed, new Vector2(-0.5, 0.4))).toBeLessThan(1e-9);
});

test('zooming in keeps the pivot in its place and the camera at its tilt', () => {
  fc.assert(
    fc.property(views, points, between(0.1, 1), (view, at, factor) => {
      const { pose, pick } = setUp(view);
      const pivot = pick(at);
      fc.pre(!!pivot);
      const distance = pivot.distanceTo(pose.position);
      const tilt = cameraAxis(pose, 0, 0, 1).angleTo(pose.position);
      zoom(pose, pivot, factor);
      expect(missBy(pose, pivot, at)).toBeLessThan(1e-6);
      expect(pivot.distanceTo(pose.position) / distance).toBeCloseTo(factor, 6);
      expect(cameraAxis(pose, 0, 0, 1).angleTo(pose.position)).toBeCloseTo(tilt, 6);
    }),
  );
});

test('zooming far out from any view ends with the body in the middle', () => {
  fc.assert(
    fc.property(views, points, (view, at) => {
      const { pose, pick } = setUp({ ...view, range: Math.min(view.range, 1e6) });
      const pivot = pick(at);
      fc.pre(!!pivot);
      for (let step = 0; step < 400 && pose.position.length() < 3e7; step++) zoom(pose, pivot, 1.1);
      expect(missBy(pose, new Vector3(), new Vector2())).toBeLessThan(0.1);
    }),
  );
});

test('turning and tilting keep the pivot in its place, the horizon level and the view below it', () => {
  fc.assert(
    fc.property(views, points, between(-3, 3), between(-3, 3), (view, at, turn, tilt) => {
      const { pose, pick } = setUp(view);
      const pivot = pick(at);
      fc.pre(!!pivot);
      orbit(WGS84, pose, pivot, turn, tilt);
      const up = upAt(WGS84, pose.position);
      expect(missBy(pose, pivot, at)).toBeLessThan(1e-6);
      // The vertical and the radius differ by up to 0.2°.
      expect(Math.abs(cameraAxis(pose, 1, 0, 0).dot(up))).toBeLessThan(0.01);
      expect(cameraAxis(pose, 0, 0, 1).dot(up)).toBeGreaterThan(0);
      expect(cameraAxis(pose, 0, 1, 0).dot(up)).toBeGreaterThan(-0.01);
    }),
  );
});

test('travel from the pole to the equator keeps its height', () => {
  const { pose } = setUp({ ...ORBIT, lat: 90, range: 100 });
  travel(WGS84, pose, new Vector3(0, Math.PI / 2, 0));
  expect(pose.position.x).toBeCloseTo(6378237, 5);
});
