import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { isBackground, useBrowser } from '../support/browser';
import { manifestOf, tileAt } from '../support/manifest-files';
import { describeWithRealData } from '../support/real-data';
import { square, untold } from '../support/untold-files';

const lab = useBrowser(fileURLToPath(new URL('../page/manifest', import.meta.url)));
const RENDERERS = ['webgpu-reversed', 'webgl-classic'];
const NO_SURFACE = { terrain: null, imagery: null };
const SITE = { lon: 8, lat: 50 };

/** Gives the page `load`, which renders only when the layer asks, until it has settled. */
async function open(options) {
  const tab = await lab.openStage(options);
  await tab.page.evaluate(() => {
    window.meshes = () => layer.getObjectsByProperty('isMesh', true).filter(({ parent }) => !parent.isLOD);
    window.load = async ({ draws = false } = {}) => {
      const events = stage.globe ?? layer;
      let isDue = true;
      const ask = () => (isDue = true);
      events.addEventListener('needs-render', ask);
      // Drawing in software is slow, and the layer streams just the same with its meshes left out.
      const { mask } = stage.camera.layers;
      for (const deadline = performance.now() + 90_000; isDue || !layer.settled; await pause(2)) {
        if (performance.now() > deadline) throw new Error(`Not settled: ${JSON.stringify(layer.stats)}`);
        if (!isDue) continue;
        isDue = false;
        if (!draws) for (const mesh of meshes()) mesh.layers.disableAll();
        stage.render();
      }
      if (!draws) for (const mesh of meshes()) mesh.layers.mask = mask;
      events.removeEventListener('needs-render', ask);
      return layer.stats;
    };
  });
  return tab;
}

const countOf = ({ pixels }, matches) => pixels.filter(matches).length;
const isRed = ([red, green, blue]) => red > 1.5 * green && red > 1.5 * blue;
const isGreen = ([red, green, blue]) => green > 1.5 * red && green > 1.5 * blue;

test.each(RENDERERS)('%s: the town, alone in a scene, from the street to an upper floor', async (renderer) => {
  const tab = await open({ renderer, globe: null, width: 360, height: 220 });
  await tab.page.evaluate(() => {
    window.layer = new api.ManifestLayer(town.createTown(), { minSwitchInterval: 0, queryRadius: 200, maxLoads: 8 });
    window.loaded = [];
    layer.addEventListener('tile-load', ({ id, form, object }) =>
      loaded.push({ id, form, meshes: object.children.length }),
    );
    layer.addEventListener('error', ({ error }) => stage.errors.push(error.message));
    town.addWeather(stage.scene);
    stage.scene.add(layer);
    Object.assign(stage.camera, { near: 0.2, far: 2000 }).updateProjectionMatrix();
    window.goTo = (metres) => {
      const { position, target } = town.tourAt(metres);
      stage.camera.position.copy(position);
      stage.camera.lookAt(target);
      return load();
    };
  });
  const floorsLoaded = () =>
    tab.page.evaluate(() => [...new Set(loaded.flatMap(({ id }) => /^floor_(\d)/.exec(id)?.[1] ?? []))].sort());

  const street = await tab.page.evaluate(() => goTo(185));
  expect(Math.min(street.full, street.lod, street.hlod, street.heldBack.frustum)).toBeGreaterThan(3);
  const outside = await tab.picture(`manifest-street-${renderer}`);
  // The road runs from under the camera, and the sky is above it.
  expect(Math.max(...outside.at(180, 215)) - Math.min(...outside.at(180, 215))).toBeLessThan(25);
  expect(outside.at(180, 2)).toEqual([0xbf, 0xdc, 0xf2]);
  expect(await floorsLoaded()).toEqual([]);
  expect(
    await tab.page.evaluate(() =>
      Math.max(...loaded.flatMap(({ id, meshes }) => (id.startsWith('block') ? meshes : []))),
    ),
  ).toBeLessThanOrEqual(4);

  // Unrotated: straight down from the camera is the road, at the height that the file gives it.
  const below = await tab.page.evaluate(() => {
    const { id, hit } = layer.pick(new THREE.Raycaster(new THREE.Vector3(21, 5, 70), new THREE.Vector3(0, -1, 0)));
    return [id, ...hit.point.toArray().map((value) => Math.round(1000 * value) / 1000 + 0)];
  });
  expect(below).toEqual(['block_1_2', 21, 0, 70]);

  await tab.page.evaluate(() => ((layer.debug.levels = true), load()));
  const tinted = await tab.picture(`manifest-levels-${renderer}`);
  expect(isGreen(tinted.at(180, 215))).toBe(true);
  expect(countOf(tinted, isRed)).toBeGreaterThan(0);

  await tab.page.evaluate(() => (layer.debug.levels = false));
  const upstairs = await tab.page.evaluate(() => {
    let metres = 260;
    while (town.tourAt(metres).position.y < 17.7) metres++;
    return goTo(metres + 21);
  });
  expect([await floorsLoaded(), upstairs.heldBack.floor > 0]).toEqual([['3', '4', '5'], true]);
  const inside = await tab.picture(`manifest-floor-${renderer}`);
  // The fourth floor's carpet is turquoise.
  expect(countOf(inside, ([red, green, blue]) => green > 1.5 * red && blue > 1.5 * red)).toBeGreaterThan(2000);

  const freed = await tab.page.evaluate(() => {
    layer.unloadAll();
    return [layer.stats.tiles, meshes().length, stage.errors];
  });
  expect(freed).toEqual([0, 0, []]);
});

/** A wall of squares that face +Z, each with its own material. */
const wallOf = (count, color) =>
  untold({
    meshes: Array.from({ length: count }, (_, index) => ({
      ...square((20 * index) / count - 10, 0, 20 / count),
      material: index,
    })),
    materials: Array.from({ length: count }, (_, index) => ({ color: [...color, 1], roughness: 1 - index / 100 })),
  });

function serveWalls(headers = {}) {
  const files = { full: wallOf(10, [0, 1, 0]), proxy: wallOf(1, [1, 0, 0]) };
  const tile = { ...tileAt('wall', -10, -10, { side: 20, height: 20 }), path_relative_to_manifest: 'full.untold' };
  const manifests = {
    both: manifestOf([{ ...tile, hlod_levels: [{ path: 'proxy.untold', switch_distance: 50 }] }]),
    red: manifestOf([{ ...tile, path_relative_to_manifest: 'proxy.untold' }]),
  };
  for (const [name, body] of Object.entries(files))
    lab.server.route(new RegExp(`^/walls/${name}.untold$`), () => ({ headers, body }));
  for (const [name, json] of Object.entries(manifests)) {
    lab.server.route(new RegExp(`^/walls/${name}.json$`), () => ({ headers, body: JSON.stringify(json) }));
  }
}

test.each(RENDERERS)('%s: a large tile, planted, goes up behind its proxy, and a swap frees it', async (renderer) => {
  serveWalls();
  const tab = await open({ renderer, globe: { ...NO_SURFACE, uploadBudget: 500 }, width: 120, height: 80 });
  // With this heading the wall faces west.
  const view = { ...SITE, height: 101, heading: 90, pitch: 0 };
  const seen = await tab.page.evaluate(
    async ([site, view]) => {
      stage.globe.add(
        (window.layer = new api.ManifestLayer('/walls/both.json', { at: { ...site, height: 100, heading: 90 } })),
      );
      stage.aim({ ...view, range: 100 });
      await load({ draws: true });
      const [frames, progress] = [[], []];
      layer.addEventListener('tile-progress', (event) => progress.push(event.progress));
      const canvas = new OffscreenCanvas(120, 80).getContext('2d', { willReadFrequently: true });
      const { render } = stage;
      stage.render = () => {
        render();
        canvas.drawImage(stage.renderer.domElement, 0, 0);
        const [red, green, blue] = canvas.getImageData(62, 40, 1, 1).data;
        frames.push({
          color: blue > 200 ? 'bare' : red > green ? 'red' : 'green',
          geometries: stage.renderer.info.memory.geometries,
        });
      };
      stage.aim({ ...view, range: 30 });
      await load({ draws: true });
      stage.render = render;
      return { frames, progress };
    },
    [SITE, view],
  );
  expect([...new Set(seen.frames.map(({ color }) => color))]).toEqual(['red', 'green']);
  expect([seen.progress.length > 3, seen.progress.at(-1)]).toEqual([true, 1]);
  const added = seen.frames.slice(1).map(({ geometries }, index) => geometries - seen.frames[index].geometries);
  expect(Math.max(...added)).toBeLessThanOrEqual(3);
  const near = await tab.picture(`manifest-wall-${renderer}`);
  expect([isGreen(near.at(62, 40)), isBackground(near.at(62, 30)), countOf(near, isRed)]).toEqual([true, true, 0]);

  const geometries = await tab.page.evaluate(async () => {
    const before = stage.renderer.info.memory.geometries;
    layer.source = '/walls/red.json';
    await load({ draws: true });
    return before - stage.renderer.info.memory.geometries;
  });
  expect([geometries, isRed((await tab.picture()).at(62, 30)), await tab.page.evaluate(() => stage.errors)]).toEqual([
    10,
    true,
    [],
  ]);
});

test('with the offline cache, a second visit needs no network', async () => {
  serveWalls({ 'cache-control': 'max-age=3600' });
  const tab = await open({ renderer: 'webgl-classic', globe: null, width: 60, height: 40 });
  async function visit() {
    await (await tab.page.context().newCDPSession(tab.page)).send('Network.clearBrowserCache');
    lab.server.requests = [];
    const { triangles } = await tab.page.evaluate(
      ([globe, at]) => {
        stage.globe?.dispose();
        stage.addGlobe({ ...globe, offlineCache: true });
        stage.globe.add((window.layer = new api.ManifestLayer('/walls/both.json', { at })));
        stage.aim({ ...at, range: 30, pitch: -10 });
        return load();
      },
      [NO_SURFACE, SITE],
    );
    return [triangles, lab.server.requests.filter(({ path }) => path.startsWith('/walls/')).length];
  }
  expect(await visit()).toEqual([20, 2]);
  const stored = () =>
    tab.page.evaluate(async () => {
      const keys = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
      return keys.flat().map(({ url }) => url);
    });
  await expect.poll(stored, { timeout: 15_000 }).toHaveLength(2);
  expect(await visit()).toEqual([20, 0]);
});

describeWithRealData('a real .untold tile', () => {
  test('loads on approach, outlasts a short absence, and unloads after a long one', async () => {
    const tab = await open({ globe: NO_SURFACE });
    const triangles = (range) =>
      tab.page.evaluate(async (view) => (stage.aim(view), (await load()).triangles), { ...SITE, range, pitch: -60 });
    await tab.page.evaluate((at) => {
      stage.globe.add((window.layer = new api.ManifestLayer('/data/scene-manifest/floor-plan.json', { at })));
    }, SITE);
    expect([await triangles(200), await triangles(30)]).toEqual([0, 2412]);
    const { pixels, bare } = await tab.picture('manifest-floor-plan');
    expect(pixels.length - bare).toBeGreaterThan(2000);
    await tab.page.evaluate(() => void (layer.gracePeriod = 60));
    expect(await triangles(90)).toBe(2412);
    const afterWaking = await tab.page.evaluate(async () => {
      Object.assign(layer, { gracePeriod: 1, minResidence: 1 });
      await load();
      if (layer.stats.tiles > 0) await new Promise((resolve) => stage.globe.addEventListener('needs-render', resolve));
      return [(await load()).triangles, stage.errors];
    });
    expect(afterWaking).toEqual([0, []]);
  });
});
