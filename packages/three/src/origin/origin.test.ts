import fc from 'fast-check';
import { DirectionalLight, Group, Object3D, PerspectiveCamera, Scene, Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { between } from '../../../../test/support/views';
import { FloatingOrigin, GeoAnchor, GlobeTiles, TilesetLayer } from '../index';

const anyPlace = fc.record({ lon: between(-179, 179), lat: between(-89, 89), height: between(-1e3, 1e5) });
const triple = (limit) => fc.tuple(between(-limit, limit), between(-limit, limit), between(-limit, limit));
const expectAt = (point, xyz, tolerance = 1e-6) =>
  expect(point.distanceTo(new Vector3(...xyz))).toBeLessThan(tolerance);
const bareGlobe = (origin) => new GlobeTiles({ terrain: null, imagery: null, origin });
const refusal = (words) => expect.objectContaining({ code: 'invalid-argument', message: expect.stringMatching(words) });

describe('reanchor', () => {
  test('with reorient, it gives the frame of a globe made with that origin', () => {
    fc.assert(
      fc.property(fc.option(anyPlace, { nil: undefined }), anyPlace, anyPlace, (first, second, probe) => {
        const globe = bareGlobe(first);
        globe.reanchor(second, { reorient: true });
        expectAt(globe.geodeticToWorld(probe), bareGlobe(second).geodeticToWorld(probe));
        expectAt(globe.clone().geodeticToWorld({ ...second, height: second.height + 7 }), [0, 7, 0]);
      }),
    );
  });

  test('without, every place shifts by the same amount', () => {
    fc.assert(
      fc.property(anyPlace, anyPlace, anyPlace, (first, second, probe) => {
        const globe = bareGlobe(first);
        const expected = globe.geodeticToWorld(probe).sub(globe.geodeticToWorld(second));
        globe.reanchor(second);
        expectAt(globe.geodeticToWorld(probe), expected);
      }),
    );
  });

  test('its event fires at once, with a rigid transform of world space, however the globe is placed', () => {
    const placing = fc.record({ position: triple(1e6), rotation: triple(3), scale: fc.constantFrom(1, 0.01, 3) });
    fc.assert(
      fc.property(anyPlace, anyPlace, fc.boolean(), placing, (next, probe, reorient, { position, rotation, scale }) => {
        const globe = bareGlobe({ lon: 8, lat: 50 });
        const holder = new Group().add(globe);
        holder.position.set(...position);
        globe.rotation.set(...rotation);
        globe.scale.setScalar(scale);
        const point = globe.geodeticToWorld(probe);
        const transforms = [];
        globe.addEventListener('reanchor', ({ transform }) => transforms.push(transform));
        globe.reanchor(next, { reorient });
        expect(transforms).toHaveLength(1);
        expectAt(point.applyMatrix4(transforms[0]), globe.geodeticToWorld(probe));
        expectAt(new Vector3().setFromMatrixScale(transforms[0]), [1, 1, 1], 1e-12);
      }),
    );
  });

  test('a layer that was nudged stays where it was, and returns to its true place when the nudge is undone', () => {
    const globe = bareGlobe({ lon: 0, lat: 0 });
    const layer = new TilesetLayer('http://127.0.0.1/never-fetched.json');
    globe.add(layer);
    const contentAt = (ecef) => globe.worldToEcef(layer.children.at(-1).localToWorld(new Vector3(...ecef)));
    layer.position.y = 30;
    globe.reanchor({ lon: 90, lat: 0 }, { reorient: true });
    expectAt(contentAt([6378137, 5, 6]), [6378167, 5, 6]);
    layer.position.y = 0;
    globe.reanchor({ lon: 0, lat: 90 }, { reorient: true });
    expectAt(contentAt([6378137, 5, 6]), [6378137, 5, 6]);
    globe.dispose();
  });

  test('a bad place, and a call from its own event, are refused and change nothing', () => {
    const globe = bareGlobe({ lon: 0, lat: 0 });
    for (const place of [undefined, null, { lon: 0, lat: 91 }, { lon: NaN, lat: 0 }]) {
      expect(() => globe.reanchor(place)).toThrow(refusal(/a lat from/));
    }
    expect(() => globe.reanchor({ position: new Vector3(), up: new Vector3() })).toThrow(refusal(/not zero/));
    expect(() => globe.reanchor({ position: new Vector3() })).toThrow(refusal(/finite up/));
    globe.addEventListener('reanchor', () => globe.reanchor({ lon: 5, lat: 5 }));
    expect(() => globe.reanchor({ lon: 0, lat: 0 })).toThrow(refusal(/own event/));
    expectAt(globe.worldToEcef(new Vector3()), [6378137, 0, 0]);
  });
});

test('a frame can be any ECEF point and up vector', () => {
  const direction = fc
    .oneof(triple(5), fc.constantFrom([0, 0, 1], [0, 0, -2]))
    .filter((up) => Math.hypot(...up) > 0.01);
  fc.assert(
    fc.property(triple(1e7), direction, (xyz, towards) => {
      const [position, up] = [new Vector3(...xyz), new Vector3(...towards)];
      const globe = bareGlobe({ position, up });
      expectAt(globe.ecefToWorld(position), [0, 0, 0]);
      expectAt(globe.ecefToWorld(position.clone().add(up)), [0, up.length(), 0]);
      const towardsPole = globe.ecefToWorld(position.clone().add(new Vector3(0, 0, 1)));
      expect(towardsPole.x).toBeCloseTo(0, 6);
      expect(towardsPole.z).toBeLessThan(1e-6);
    }),
  );
});

describe('FloatingOrigin', () => {
  function setUp(options) {
    const globe = bareGlobe({ lon: 0, lat: 0 });
    const camera = new PerspectiveCamera();
    const scene = new Scene().add(globe);
    const ecefOf = (object, x = 0) => globe.worldToEcef(object.localToWorld(new Vector3(x, 0, 0)));
    return { globe, camera, scene, ecefOf, floating: new FloatingOrigin(globe, camera, options) };
  }

  test('it acts past 10 km, and not while disabled or after dispose', () => {
    const { camera, floating } = setUp();
    const movesAt = (x) => (camera.position.set(x, 0, 0), floating.update());
    expect([movesAt(9_999), movesAt(NaN), movesAt(10_001)]).toEqual([false, false, true]);
    expectAt(camera.position, [0, 0, 0]);
    floating.enabled = false;
    expect(movesAt(1e6)).toBe(false);
    floating.enabled = true;
    floating.dispose();
    expect(movesAt(1e6)).toBe(false);
  });

  test('with no reorient, the camera keeps its rotation', () => {
    const { camera, floating } = setUp({ distance: 100, reorient: false });
    camera.position.set(3e6, 0, 0);
    expect(floating.update()).toBe(true);
    expectAt(camera.getWorldDirection(new Vector3()), [0, 0, -1], 1e-12);
  });

  test('each thing is carried once, however it is listed or nested', () => {
    const { globe, camera, scene, floating, ecefOf } = setUp();
    const [rig, box, inner, onAnchor, left] = Array.from({ length: 5 }, () => new Object3D());
    const [light, point, controls] = [new DirectionalLight(), new Vector3(1, 2, 3), { target: new Vector3(4, 5, 6) }];
    const holder = new Group().add(box.add(inner));
    holder.rotation.set(1, 2, 3);
    holder.scale.setScalar(2);
    scene.add(rig.add(camera), holder, light);
    globe.add(new GeoAnchor({ lon: 1, lat: 1 }).add(onAnchor));
    camera.position.set(0, 2, 5);
    floating.add(rig, box, box.position, inner, onAnchor, light, point, controls, controls.target, left).remove(left);
    const where = () => [
      ...[camera, box, inner, onAnchor, light, light.target].flatMap((object) => [ecefOf(object), ecefOf(object, 9)]),
      ...[point, controls.target].map((each) => globe.worldToEcef(each)),
    ];
    const before = where();
    globe.reanchor({ lon: 140, lat: -35 }, { reorient: true });
    where().forEach((after, index) => expectAt(after, before[index]));
    expect([camera.position.toArray(), left.position.toArray()]).toEqual([
      [0, 2, 5],
      [0, 0, 0],
    ]);
  });

  test('a camera on an anchor stays on it', () => {
    const { globe, camera, floating, ecefOf } = setUp();
    globe.add(new GeoAnchor({ lon: 90, lat: 0, height: 3 }).add(camera));
    expect(floating.update()).toBe(true);
    expectAt(camera.getWorldPosition(new Vector3()), [0, 0, 0]);
    expectAt(ecefOf(camera), [0, 6378140, 0]);
  });

  test('camera.up is carried so that lookAt does not roll, and then returns to +Y', () => {
    const target = new Vector3(10_500, 0, -100);
    const { camera, floating, ecefOf } = setUp({ carry: [target] });
    camera.position.set(10_500, 0, 0);
    camera.lookAt(target);
    const right = ecefOf(camera, 1000);
    floating.update();
    camera.lookAt(target);
    expectAt(ecefOf(camera, 1000), right);
    for (let frame = 0; frame < 100; frame++) floating.update();
    expectAt(camera.up, [0, 1, 0], 1e-12);
  });

  test.each([9_000, 300_000])('round the world in steps of %d m, all stays near, rigid and upright', (step) => {
    const { globe, camera, floating } = setUp();
    for (let travelled = 0; travelled < 4e7; travelled += step) {
      globe.geodeticToWorld({ lon: travelled / 111_319, lat: 0, height: 500 }, camera.position);
      floating.update();
      expect(camera.position.length()).toBeLessThanOrEqual(10_000);
      expect(camera.up.y).toBeGreaterThan(0.99999);
    }
    expect(camera.scale.toArray()).toEqual([1, 1, 1]);
    expect(camera.quaternion.length()).toBeCloseTo(1, 9);
    expect(globe.worldToGeodetic(new Vector3(0, 100, 0)).height).toBeCloseTo(600, 5);
  });

  test('bad arguments are refused by name', () => {
    const { globe, camera, scene, floating } = setUp();
    expect(() => new FloatingOrigin(camera, globe)).toThrow(refusal(/GlobeTiles first/));
    expect(() => new FloatingOrigin(globe)).toThrow(refusal(/camera second/));
    expect(() => new FloatingOrigin(globe, camera, { distance: 0 })).toThrow(refusal(/distance/));
    expect(() => new FloatingOrigin(globe, camera, { carry: new Vector3() })).toThrow(refusal(/a list/));
    expect(() => floating.add({ x: 1 })).toThrow(refusal(/Object3D/));
    expect(() => floating.add(scene)).toThrow(refusal(/own globe/));
  });
});
