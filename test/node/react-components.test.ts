import * as R from '@globe-tiles/react';
import { earthImagery, Ellipsoid, GlobeTiles, MOON, quantizedMesh, smoothTerrain } from '@globe-tiles/three';
import { advance, Canvas, createRoot, extend } from '@react-three/fiber';
import { act, Activity, createElement as h, createRef, StrictMode, Suspense, use, useEffect } from 'react';
import { renderToString } from 'react-dom/server';
import * as THREE from 'three';
import { describe, expect, onTestFinished, vi } from 'vitest';
import { test } from './loopback-globe';

extend(THREE);
globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const SITE = { lon: 8, lat: 50 };
const TILESET = 'data:application/json,{}';

/** A canvas under StrictMode whose renderer draws nothing. */
async function openCanvas(options = {}) {
  const size = { width: 300, height: 200, top: 0, left: 0 };
  const domElement = Object.assign(new EventTarget(), {
    style: {},
    hasAttribute: () => true,
    getBoundingClientRect: () => size,
  });
  const gl = { domElement, render() {}, setSize() {}, setPixelRatio() {} };
  // React-Three-Fiber's own use of THREE.Clock is warned of.
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const root = await createRoot(domElement).configure({ gl, size, frameloop: 'never', ...options });
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  let store;
  let time = 0;
  const canvas = {
    logged: logged.mock.calls,
    errors: [],
    onError: (error) => canvas.errors.push(error),
    show: (...children) => act(async () => void (store = root.render(h(StrictMode, null, ...children)))),
    frame: () => advance((time += 0.1), false, store.getState()),
    state: () => store.getState(),
  };
  onTestFinished(async () => {
    await act(async () => root.unmount());
    expect(canvas.logged).toEqual([]);
    vi.restoreAllMocks();
  });
  // Effects run twice only in what is mounted under a StrictMode that is already there.
  await canvas.show();
  return canvas;
}

const refs = () => new Proxy({}, { get: (made, name) => (made[name] ??= createRef()) });
const globe = (props, ...children) => h(R.GlobeTiles, { terrain: null, imagery: null, ...props }, ...children);
function countDisposals(object) {
  const disposals = vi.fn();
  object.addEventListener('dispose', disposals);
  return () => disposals.mock.calls.length;
}

test('a server renders a page that has a globe, its credits and its progress', () => {
  const Progress = () => h('output', null, JSON.stringify(R.useGlobeProgress()));
  const scene = h(R.GlobeTiles, { terrain: quantizedMesh('/terrain/') }, h(R.GlobeControls), h(R.Attribution));
  const html = renderToString(h('main', null, h(Canvas, null, scene), h(Progress), h(R.Attribution)));
  expect(html).toContain('<canvas');
  expect(html.replaceAll('&quot;', '')).toContain('{progress:0,settled:false}');
});

describe('props', () => {
  test('act in place, and go back to their defaults when removed', async () => {
    const { show, onError } = await openCanvas();
    const ref = refs();
    const given = {
      globe: { shading: 'lit', maxScreenSpaceError: 5, maxTiles: 99, lookAhead: false, autoUpdate: false },
      tileset: { maxScreenSpaceError: 3, pointSize: 9, heightOffset: 4, visible: false, castShadow: true },
      manifest: { queryRadius: 70, batching: false, name: 'campus' },
      anchor: { height: 12, heading: 30, clampToGround: true },
    };
    const scene = (props, extra) => [
      h(R.ManifestLayer, { ref: ref.manifest, source: TILESET, ...props.manifest }),
      globe(
        { ref: ref.globe, onError, ...props.globe, debug: extra && { levels: true } },
        h(R.TilesetLayer, { ref: ref.tileset, source: new URL(TILESET), ...props.tileset, ...extra }),
        h(R.GeoAnchor, { ref: ref.anchor, ...SITE, ...props.anchor }),
      ),
    ];
    const read = () =>
      Object.fromEntries(
        Object.entries(given).map(([name, props]) => [
          name,
          Object.fromEntries(['uuid', ...Object.keys(props)].map((key) => [key, ref[name].current[key]])),
        ]),
      );
    await show(...scene({}));
    const defaults = read();
    expect(defaults.tileset).toMatchObject({ maxScreenSpaceError: 16, visible: true });

    await show(...scene(given, { scale: 2, position: [1, 2, 3], at: SITE }));
    expect(read()).toMatchObject(given);
    const layer = ref.tileset.current;
    const extras = () => [layer.scale.x, layer.position.z, layer.at?.lat, ref.globe.current.debug.levels];
    expect(extras()).toEqual([2, 3, 50, true]);

    await show(...scene({}));
    expect([read(), extras()]).toEqual([defaults, [1, 0, undefined, false]]);
  });

  test('leave alone what was set through the ref, until they change', async () => {
    const { show } = await openCanvas();
    const ref = createRef();
    await show(globe({ ref, maxTiles: 50, imagery: [earthImagery()] }));
    Object.assign(ref.current, { maxTiles: 60, imagery: null });
    await show(globe({ ref, maxTiles: 50, imagery: [earthImagery()] }));
    expect([ref.current.maxTiles, ref.current.imagery]).toEqual([60, []]);
  });

  test('move the origin only when its values change, and back to the centre when it is removed', async () => {
    const { show } = await openCanvas();
    const [ref, onReanchor] = [createRef(), vi.fn()];
    for (const origin of [{ ...SITE }, { ...SITE }, { lon: -70, lat: -30 }, undefined]) {
      await show(globe({ ref, origin, onReanchor }));
      const expected = new GlobeTiles({ origin }).geodeticToWorld({ lon: 1, lat: 2 });
      expect(ref.current.geodeticToWorld({ lon: 1, lat: 2 }).distanceTo(expected)).toBeLessThan(1e-6);
    }
    expect(onReanchor.mock.calls).toEqual([[expect.any(THREE.Matrix4)], [expect.any(THREE.Matrix4)]]);
  });

  test('make a new globe, with working children, only for what cannot change in place', async () => {
    const { show } = await openCanvas();
    const ref = refs();
    const scene = (ellipsoid) =>
      globe({ ref: ref.globe, ellipsoid, limits: { maxJsonDepth: 9 } }, h(R.GeoAnchor, { ref: ref.anchor, ...SITE }));
    await show(scene(new Ellipsoid(1000, 1000)));
    const first = ref.globe.current;
    const disposals = countDisposals(first);
    await show(scene(new Ellipsoid(1000, 1000)));
    expect([ref.globe.current === first, disposals()]).toEqual([true, 0]);
    await show(scene(MOON));
    expect([ref.globe.current.ellipsoid, disposals()]).toEqual([MOON, 1]);
    expect(ref.anchor.current.position.length()).toBeCloseTo(1_737_400, -3);
  });
});

describe('errors', () => {
  test('useGlobe outside a globe says where it belongs', () => {
    expect(() => renderToString(h(() => R.useGlobe()))).toThrow(/child of <GlobeTiles>/);
  });

  test('a bad prop is reported once, and costs only itself', async () => {
    const { show, errors, onError } = await openCanvas();
    const ref = refs();
    const scene = (maxTiles, lat) =>
      globe(
        { ref: ref.globe, onError, maxTiles, fadeDuration: 2, limits: null },
        h(R.GeoAnchor, { ref: ref.anchor, lon: 0, lat }),
        h(R.TilesetLayer, { ref: ref.layer, source: smoothTerrain() }),
        h(R.GlobeControls, { view: { lon: NaN, lat: 0 } }),
      );
    const taken = () => errors.splice(0).map(({ code, message }) => `${code} ${message}`);
    const naming = (...words) => words.map((word) => expect.stringMatching(`^invalid-argument.*${word}`));
    for (let render = 0; render < 2; render++) await show(scene(-1, 100));
    expect(taken()).toEqual(naming('GeoAnchor', 'TilesetLayer', 'lon', 'limits', 'maxTiles'));
    expect(ref.globe.current).toMatchObject({ maxTiles: 2048, fadeDuration: 2 });
    expect([ref.anchor.current, ref.layer.current]).toEqual([null, null]);

    await show(scene(500, 45));
    for (let render = 0; render < 2; render++) await show(scene('many', 91));
    expect(taken()).toEqual(naming('GeoAnchor', 'maxTiles'));
    expect([ref.globe.current.maxTiles, ref.anchor.current.lat]).toEqual([500, 45]);
  });

  test('with no handler, a bad prop is logged', async () => {
    const { show, logged } = await openCanvas();
    await show(globe({ shading: 'shiny' }));
    expect(logged.splice(0)).toEqual([[expect.objectContaining({ code: 'invalid-argument' })]]);
  });

  test('a missing file reaches the latest handler of the globe, and of its layer', async ({ server }) => {
    const { show, errors, onError } = await openCanvas();
    const [stale, onLayerError] = [vi.fn(), vi.fn()];
    const source = `${server.url}/missing.json`;
    let answer;
    server.route(/missing/, () => new Promise((resolve) => (answer = resolve)));
    await show(globe({ onError: stale }, h(R.TilesetLayer, { source, onError: (error) => stale(error) })));
    await show(globe({ onError }, h(R.TilesetLayer, { source, onError: onLayerError })));
    await vi.waitUntil(() => answer, 30_000);
    answer({ status: 404 });
    await vi.waitUntil(() => errors.length > 0 && onLayerError.mock.calls.length > 0, 30_000);
    expect(errors).toMatchObject([{ code: 'not-found', url: source }]);
    expect([onLayerError.mock.calls, stale.mock.calls, server.requests.length]).toEqual([[errors], [], 1]);
  });
});

describe('the instance', () => {
  test('is in refs and useGlobe by the first effect, and a first flight goes on', async () => {
    const { show, frame, state } = await openCanvas();
    const ref = refs();
    let [inside, arrival] = [];
    let mounts = 0;
    const Child = () => void (inside = R.useGlobe());
    function Application() {
      useEffect(() => {
        mounts++;
        expect(ref.globe.current).toBe(inside);
        arrival = ref.controls.current.flyTo({ ...SITE, range: 5000 }, { duration: 0.2 });
      }, []);
      return [
        h(R.GlobeControls, { key: 0, ref: ref.controls, makeDefault: true }),
        globe({ key: 1, ref: ref.globe }, h(Child)),
      ];
    }
    await show(h(Application));
    for (let count = 0; count < 5; count++) frame();
    expect([await arrival, state().controls === ref.controls.current, mounts]).toEqual([true, true, 2]);
    await show();
    expect(state().controls).toBe(null);
  });

  test.for(['Suspense', 'Activity'])('outlives being hidden by %s, and is disposed of once', async (kind) => {
    const { show } = await openCanvas();
    const ref = refs();
    const never = new Promise(() => {});
    const Model = ({ isHidden }) => void (isHidden && use(never));
    const scene = (isHidden) => {
      const content = globe({ ref: ref.globe }, h(R.GlobeControls, { ref: ref.controls }));
      return kind === 'Activity'
        ? h(Activity, { mode: isHidden ? 'hidden' : 'visible' }, content)
        : h(Suspense, null, content, h(Model, { isHidden }));
    };
    await show(scene(false));
    const [first, controls] = [ref.globe.current, ref.controls.current];
    const disposals = countDisposals(first);
    await show(scene(true));
    expect([first.visible, controls.enabled]).toEqual([false, false]);
    await show(scene(false));
    expect([ref.globe.current === first, ref.controls.current === controls]).toEqual([true, true]);
    expect([first.visible, controls.enabled, disposals()]).toEqual([true, true, 0]);
    await show(scene(true));
    await show();
    expect(disposals()).toBe(1);
  });

  test('asks for nothing in a render that is thrown away', async ({ server }) => {
    const { show } = await openCanvas();
    const never = new Promise(() => {});
    const fetch = vi.fn();
    const layer = h(R.TilesetLayer, { source: `${server.url}/tileset.json`, fetch });
    const terrain = quantizedMesh(`${server.url}/terrain/`, { fetch });
    await show(
      h(
        Suspense,
        null,
        globe({ terrain }, layer),
        h(() => use(never)),
      ),
    );
    await globalThis.fetch(server.url);
    expect(fetch).not.toHaveBeenCalled();
  });
});

describe('the camera', () => {
  const lensOf = ({ position, near, far }) => [...position.toArray(), near, far];
  const UNTOUCHED = [0, 0, 5, 0.1, 1000];

  test('of the canvas is backed out of the body, clipped to it as it moves, and given back', async () => {
    const { show, frame, state } = await openCanvas({ camera: { fov: 40 } });
    await show(globe({ scale: 1e-3 }));
    frame();
    const { camera } = state();
    const distance = camera.position.z;
    expect(Math.tan(Math.asin(6378.137 / distance)) / Math.tan(Math.PI / 9)).toBeCloseTo(0.85);
    for (const z of [6500, 1e6, distance]) {
      camera.position.z = z;
      frame();
      expect([camera.near < z - 6388, camera.far > z]).toEqual([true, true]);
    }
    await show();
    expect(lensOf(camera)).toEqual(UNTOUCHED);
  });

  test('that the user has moved stays there, and the next globe goes on clipping it', async () => {
    const { show, frame, state } = await openCanvas();
    await show(globe({}));
    frame();
    state().camera.position.z = 1_800_000;
    await show(globe({ ellipsoid: MOON }));
    frame();
    expect([state().camera.position.z, state().camera.near < 50_000]).toEqual([1_800_000, true]);
  });

  test('controls that a gizmo has turned off stay off through a render', async () => {
    const { show, state } = await openCanvas();
    const scene = (enabled) => globe({}, h(R.GlobeControls, { makeDefault: true, enabled }));
    await show(scene());
    state().controls.enabled = false;
    const seen = [];
    for (const enabled of [undefined, false, undefined]) {
      await show(scene(enabled));
      seen.push(state().controls.enabled);
    }
    expect(seen).toEqual([false, false, true]);
  });

  test.for([
    ['with an origin', { origin: { ...SITE, height: -50_000 } }, {}, UNTOUCHED],
    ['outside a small globe', { scale: 3e-7 }, {}, UNTOUCHED],
    ['outside a moved globe', { position: [0, -6_356_760, 0] }, {}, UNTOUCHED],
    ['that was placed', {}, { position: [0, 0, 9] }, [0, 0, 9, 0.1, 1000]],
  ])('is left alone %s', async ([, props, camera, expected]) => {
    const { show, frame, state } = await openCanvas({ camera });
    await show(globe(props));
    frame();
    expect(lensOf(state().camera)).toEqual(expected);
  });

  test('keeps a clip plane that was given', async () => {
    const { show, frame, state } = await openCanvas({ camera: { far: 1e9 } });
    await show(globe({}));
    frame();
    expect([state().camera.position.z > 7e6, state().camera.far]).toEqual([true, 1e9]);
  });
});
