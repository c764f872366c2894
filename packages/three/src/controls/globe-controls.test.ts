import { setMaxListeners } from 'node:events';
import { WGS84 } from '@globe-tiles/core/internal';
import fc from 'fast-check';
import { Group, OrthographicCamera, PerspectiveCamera, Vector3, type Matrix4 } from 'three';
import { describe, expect, test } from 'vitest';
import type { GroundSample } from './clearance';
import { GlobeControls } from './globe-controls';

// Node warns past 10 listeners on one signal. Browsers have no such limit.
setMaxListeners(50);

const SIZE = 400;
const VALLEY = { lon: 10, lat: 45, range: 2000, heading: 30, pitch: -40 };

/** Terrain from a formula, in a group whose own frame is ECEF. Nothing is drawn, so picks meet level ground. */
class FormulaGlobe extends Group {
  ellipsoid = WGS84;
  groundAt: (lon: number, lat: number) => GroundSample | undefined = () => ({ height: 0, error: 0 });
  preload = () => Promise.resolve();
  getEcefToWorldMatrix(target: Matrix4) {
    this.updateWorldMatrix(true, false);
    return target.copy(this.matrixWorld);
  }
}

function setUp(camera: PerspectiveCamera | OrthographicCamera = new PerspectiveCamera()) {
  const globe = new FormulaGlobe();
  const element = Object.assign(new EventTarget(), {
    style: {},
    hasAttribute: () => true,
    getBoundingClientRect: () => ({ left: 0, top: 0, width: SIZE, height: SIZE }),
  });
  const controls = new GlobeControls(globe as never, camera, element as never);
  const events: string[] = [];
  for (const type of ['start', 'change', 'end'] as const) controls.addEventListener(type, () => events.push(type));

  function send(type: string, clientX: number, clientY: number, fields: object = {}) {
    const all = { clientX, clientY, pointerId: 1, button: 0, deltaMode: 0, timeStamp: 0, ...fields };
    const event = new Event(type);
    for (const [key, value] of Object.entries(all)) Object.defineProperty(event, key, { value });
    element.dispatchEvent(event);
  }
  function run(seconds: number, rate = 60, each = () => {}) {
    for (let frame = 0; frame < seconds * rate; frame++) {
      controls.update(1 / rate);
      each();
    }
  }
  const place = () => WGS84.ecefToGeodetic(globe.worldToLocal(camera.getWorldPosition(new Vector3())));
  function pixelOf(point: { lon: number; lat: number }) {
    const { x, y } = globe.localToWorld(WGS84.geodeticToEcef(point, new Vector3())).project(camera);
    return [((1 + x) * SIZE) / 2, ((1 - y) * SIZE) / 2] as const;
  }
  return { globe, camera, controls, events, send, run, place, pixelOf };
}

const near = (x: number, y: number) => [expect.closeTo(x, 1), expect.closeTo(y, 1)];

describe.each([
  ['perspective', () => new PerspectiveCamera()],
  ['orthographic', () => new OrthographicCamera()],
])('with a %s camera', (_, createCamera) => {
  test('a camera left inside the body starts with all of it in view', () => {
    const { camera, controls, globe, pixelOf } = setUp(createCamera());
    camera.position.z = 5;
    expect(controls.update()).toBe(true);
    const rim = Array.from({ length: 360 }, (_, lon) => pixelOf({ lon, lat: 0 })[0]);
    expect(Math.max(...rim)).toBeGreaterThan(0.85 * SIZE);
    expect(Math.max(...rim)).toBeLessThan(SIZE);
    expect(Math.abs(globe.localToWorld(new Vector3(6378137, 0, 0)).project(camera).z)).toBeLessThan(1);
    expect(controls.update()).toBe(false);
  });

  test('views, drags and zooms are the same under any transform of the globe and of the camera’s parent', () => {
    const triple = (limit: number) =>
      fc.tuple(...[0, 1, 2].map(() => fc.double({ min: -limit, max: limit, noNaN: true })));
    const transforms = fc.record({ shift: triple(1000), turn: triple(3), scale: fc.constantFrom(1e-5, 0.01, 1, 20) });
    fc.assert(
      fc.property(transforms, transforms, (...pair) => {
        const { globe, camera, controls, send, run, pixelOf } = setUp(createCamera());
        [globe, new Group().add(camera)].forEach((object, index) => {
          const { shift, turn, scale } = pair[index];
          object.position.fromArray(shift);
          object.rotation.set(turn[0], turn[1], turn[2]);
          object.scale.setScalar(scale);
        });
        controls.setView(VALLEY);
        expect(pixelOf(VALLEY)).toEqual(near(200, 200));
        send('pointerdown', 200, 200);
        send('pointermove', 300, 260);
        send('pointerup', 300, 260, { timeStamp: 1000 });
        expect(pixelOf(VALLEY)).toEqual(near(300, 260));
        const { range } = controls.getView();
        send('wheel', 300, 260, { deltaY: -200 });
        run(1.5);
        expect(pixelOf(VALLEY)).toEqual(near(300, 260));
        expect(controls.getView().range / range).toBeCloseTo(Math.exp(-0.6), 2);
      }),
      { numRuns: 20 },
    );
  });
});

test('a throw covers the same ground at any frame rate, then ends', () => {
  const [slow, fast] = [20, 240].map((rate) => {
    const { controls, send, run, place, events } = setUp();
    controls.setView({ lon: 0, lat: 0, range: 1e5 });
    send('pointerdown', 100, 200);
    for (let step = 1; step <= 10; step++) send('pointermove', 100 + 10 * step, 200, { timeStamp: 16 * step });
    send('pointerup', 200, 200, { timeStamp: 160 });
    const released = place().lon;
    run(0.5, rate);
    const coasted = place().lon - released;
    run(5, rate);
    expect(events.filter((type) => type !== 'change')).toEqual(['start', 'end']);
    expect(controls.update(0.1)).toBe(false);
    return coasted;
  });
  expect(slow).toBeLessThan(-0.2);
  expect(slow).toBeCloseTo(fast, 9);
});

describe('terrain', () => {
  const hills = (lon: number, lat: number) => 1500 + 1500 * Math.sin(lon * 200) * Math.cos(lat * 170);

  test('no gesture takes the camera under it', () => {
    const pixel = fc.integer({ min: 0, max: SIZE });
    const gestures = fc.array(fc.tuple(fc.constantFrom(0, 2, 'wheel'), pixel, pixel, pixel, pixel), { minLength: 8 });
    fc.assert(
      fc.property(gestures, (list) => {
        const { globe, controls, send, run, place } = setUp();
        globe.groundAt = (lon, lat) => ({ height: hills(lon, lat), error: 10 });
        controls.setView({ ...VALLEY, range: 4000, pitch: -60 });
        const check = () => expect(place().height).toBeGreaterThan(hills(place().lon, place().lat) + 1.9);
        for (const [button, x, y, toX, toY] of list) {
          if (button === 'wheel') {
            for (let notch = 0; notch < 5; notch++) send('wheel', x, y, { deltaY: -toX });
          } else {
            send('pointerdown', x, y, { button });
            send('pointermove', toX, toY, { timeStamp: 50 });
            send('pointerup', toX, toY, { timeStamp: 50 });
          }
          check();
          run(0.5, 20, check);
        }
      }),
    );
  });

  test('a flight clears a wall in its way, and still arrives', async () => {
    const { globe, controls, run, place } = setUp();
    globe.groundAt = (lon) => ({ height: lon > 0.004 && lon < 0.006 ? 6000 : 0, error: 0 });
    controls.setView({ lon: 0, lat: 0, range: 100 });
    const flight = controls.flyTo({ lon: 0.01, lat: 0 }, { duration: 2 });
    const overWall: number[] = [];
    run(2.1, 200, () => void (place().lon > 0.004 && place().lon < 0.006 && overWall.push(place().height)));
    expect(overWall.length).toBeGreaterThan(0);
    expect(Math.min(...overWall)).toBeGreaterThan(6000);
    expect(await flight).toBe(true);
    expect(place().height).toBeCloseTo(100, 4);
  });

  test('a root tile 500 m too high neither shoves nor strands the camera', () => {
    const { globe, controls, send, run, place } = setUp();
    globe.groundAt = () => ({ height: 500, error: 77067 });
    controls.setView({ lon: 0, lat: 0, height: 0, range: 100 });
    run(1);
    expect(place().height).toBeCloseTo(100, 4);
    send('wheel', 200, 200, { deltaY: -100 });
    run(1);
    expect(place().height).toBeLessThan(80);
  });

  test('a view with no height follows the terrain, waking a parked loop, until the user moves', () => {
    const { globe, controls, send, run, place, events } = setUp();
    const arrive = (height: number) => {
      events.length = 0;
      globe.groundAt = () => ({ height, error: 0 });
      globe.dispatchEvent({ type: 'settled' } as never);
    };
    globe.groundAt = () => undefined;
    controls.setView({ lon: 0, lat: 0, range: 100 });
    run(0.1);
    arrive(3000);
    expect(events).toEqual(['change']);
    run(0.1);
    expect(place().height).toBeCloseTo(3100, 4);
    arrive(3000);
    expect(events).toEqual([]);

    send('pointerdown', 200, 200);
    send('pointermove', 220, 200);
    send('pointerup', 220, 200, { timeStamp: 1000 });
    arrive(2500);
    run(0.1);
    expect(place().height).toBeCloseTo(3100, 2);
  });
});

describe('flights', () => {
  type Rig = ReturnType<typeof setUp>;
  test.each<[string, (rig: Rig) => unknown]>([
    ['a press', ({ send }) => send('pointerdown', 200, 200)],
    ['the wheel', ({ send }) => send('wheel', 200, 200, { deltaY: 100 })],
    ['setView', ({ controls }) => controls.setView(VALLEY)],
    ['another flight', ({ controls }) => controls.flyTo(VALLEY)],
    ['the application moving the camera', ({ camera }) => camera.translateZ(10)],
    ['dispose', ({ controls }) => controls.dispose()],
  ])('%s interrupts one', async (_, interrupt) => {
    const rig = setUp();
    rig.controls.setView(VALLEY);
    const flight = rig.controls.flyTo({ lon: 100, lat: 0 }, { duration: 2 });
    rig.run(0.2);
    interrupt(rig);
    rig.run(3);
    expect(await flight).toBe(false);
    expect(rig.place().lon).toBeLessThan(11);
  });

  test('one keeps to a spinning globe, and is not skipped by the long frame that wakes a parked loop', async () => {
    const { globe, controls, run, place } = setUp();
    controls.setView(VALLEY);
    const flight = controls.flyTo({ lon: 100, lat: 0 }, { duration: 2 });
    controls.update(60);
    expect(place().lon).toBeLessThan(11);
    run(1.96, 50, () => globe.rotateZ(0.001));
    expect(await flight).toBe(true);
    expect(place().lon).toBeCloseTo(100, 0);
  });

  test('a change listener may call update', () => {
    const { controls, events } = setUp();
    controls.addEventListener('change', () => controls.update(0));
    void controls.flyTo(VALLEY);
    expect(events).toEqual(['start', 'change']);
  });
});

test('a camera that the application moves stays where it was put', () => {
  const { camera, controls } = setUp();
  controls.setView({ lon: 0, lat: 0, range: 1000 });
  controls.update();
  camera.position.x += 500;
  expect(controls.update()).toBe(false);
  expect(camera.position.x).toBeCloseTo(6378137 + 1500, 6);
  expect(controls.getView().range).toBeCloseTo(1500, 4);
});

test('a view of the sky can be read and set again', () => {
  const { camera, controls } = setUp();
  controls.setView({ ...VALLEY, pitch: -10 });
  camera.rotateX(0.5);
  const before = camera.clone();
  controls.setView(controls.getView());
  expect(camera.position.distanceTo(before.position)).toBeLessThan(1e-3);
  expect(camera.quaternion.angleTo(before.quaternion)).toBeLessThan(1e-5);
});

test('near and far are left alone when asked', () => {
  const { camera, controls } = setUp();
  controls.autoNearFar = false;
  controls.setView(VALLEY);
  controls.update();
  expect([camera.near, camera.far]).toEqual([0.1, 2000]);
});

test('bad arguments throw', () => {
  const { globe, camera, controls } = setUp();
  const refusal = expect.objectContaining({ name: 'GlobeTilesError', code: 'invalid-argument' });
  expect(() => new GlobeControls(camera as never, globe as never, null as never)).toThrow(refusal);
  expect(() => new GlobeControls(globe as never, camera, null as never)).toThrow(refusal);
  expect(() => controls.setView({ lon: 0, lat: 100 })).toThrow(refusal);
  expect(() => controls.flyTo(VALLEY, { duration: -1 })).toThrow(refusal);
  expect(() => controls.update(NaN)).toThrow(refusal);
});
