import { expect, test } from 'vitest';
import { RENDERERS, useBrowser } from '../support/browser';
import {
  colorDistance,
  countDifferences,
  pictureOf,
  replaceGlobe,
  serveFlatTerrain,
  serveImagery,
  serveTerrain,
  worstDistance,
} from '../support/scenery';

const lab = useBrowser();
const SMALL = { width: 120, height: 80, globe: null };
const CLAY = [200, 150, 100];
const ORIGIN = { lon: 0, lat: 0 };

const toLinear = (byte) => ((byte / 255 + 0.055) / 1.055) ** 2.4;

/** The sun stands in the east, this many degrees up. */
function addSun(tab, degrees) {
  return tab.page.evaluate(
    (angle) => {
      window.sun = new THREE.DirectionalLight(0xffffff, Math.PI);
      sun.position.set(Math.cos(angle), Math.sin(angle), 0);
      stage.scene.add(sun);
    },
    (degrees * Math.PI) / 180,
  );
}

test.each(RENDERERS)('light, fog and the debug view under %s', async (renderer) => {
  // A ridge along the meridian whose sides slope by 1 in 2.
  const heightAt = (lon) => Math.max(0, 1000 - 0.5 * 111319.5 * Math.abs(lon));
  const terrain = serveTerrain(lab.server, 'ridge', {}, { heightAt });
  const tab = await lab.openStage({ ...SMALL, renderer });
  const run = (change) => tab.page.evaluate(change);
  await replaceGlobe(tab, { terrain, imagery: [[serveImagery(lab.server, 'clay', CLAY)]], origin: ORIGIN });
  const view = { ...ORIGIN, height: 1000, range: 700 };
  expect(worstDistance(await pictureOf(tab, view), CLAY), 'with no light').toBe(0);

  await addSun(tab, 45);
  const lit = await tab.picture(`ridge-${renderer}`);
  for (const [x, tilt] of [
    [15, -Math.atan(0.5)],
    [105, Math.atan(0.5)],
  ]) {
    // Lambert's law, give or take the few per cent that a rough surface reflects as gloss.
    const brightness = toLinear(lit.at(x, 40)[0]) / toLinear(CLAY[0]);
    expect.soft(Math.abs(brightness - Math.cos(Math.PI / 4 - tilt)), `column ${x}`).toBeLessThan(0.04);
  }

  await run(() => void (stage.globe.shading = 'unlit'));
  expect(worstDistance(await tab.picture(), CLAY), "'unlit' beside a light").toBe(0);
  await run(() => void ((stage.globe.shading = 'auto'), (sun.visible = false)));
  expect(worstDistance(await tab.picture(), CLAY), 'with the light hidden').toBe(0);
  await run(() => void (stage.globe.shading = 'lit'));
  expect(worstDistance(await tab.picture(), [0, 0, 0]), "'lit' in the dark").toBe(0);

  await run(() => void ((stage.globe.shading = 'auto'), (stage.scene.fog = new THREE.Fog(0x0000ff, 10, 600))));
  expect(worstDistance(await tab.picture(), [0, 0, 255]), 'deep in fog').toBeLessThanOrEqual(1);
  await run(() => void Object.assign(stage.scene.fog, { near: 5000, far: 9000 }));
  expect(worstDistance(await tab.picture(), CLAY), 'short of the fog').toBe(0);

  await run(() => void (stage.scene.fog = null));
  const plain = await pictureOf(tab, { lon: 1, lat: 0, range: 3000, pitch: -25 });
  await run(() => void (stage.globe.debug.levels = true));
  const tinted = await tab.picture();
  expect(new Set(tinted.pixels.map(String)).size - new Set(plain.pixels.map(String)).size).toBeGreaterThanOrEqual(2);
  await run(() => void Object.assign(stage.globe.debug, { levels: false, bounds: true }));
  await tab.call('settle');
  expect(countDifferences(await tab.picture(`bounds-${renderer}`), plain)).toBeGreaterThan(100);
  await run(() => void (stage.globe.debug.bounds = false));
  expect(countDifferences(await tab.picture(), plain, 0)).toBe(0);
});

test.each(['webgpu-reversed', 'webgl-classic'])("'auto' is lit by an environment under %s", async (renderer) => {
  const tab = await lab.openStage({ ...SMALL, renderer });
  await replaceGlobe(tab, {
    terrain: serveFlatTerrain(lab.server),
    imagery: [[serveImagery(lab.server, 'clay', CLAY)]],
  });
  await tab.page.evaluate(() => {
    const blue = new Uint8Array(64 * 32 * 4).map((_, i) => (i % 4 < 2 ? 0 : 255));
    const settings = { mapping: THREE.EquirectangularReflectionMapping, needsUpdate: true };
    stage.scene.environment = Object.assign(new THREE.DataTexture(blue, 64, 32), settings);
  });
  const view = { ...ORIGIN, range: 1e6 };
  expect(colorDistance((await pictureOf(tab, view)).middle, [0, 0, CLAY[2]])).toBeLessThanOrEqual(12);
  await tab.page.evaluate(() => void (stage.globe.shading = 'unlit'));
  expect(worstDistance(await tab.picture(), CLAY)).toBe(0);
});

test.each(['webgpu-reversed', 'webgl-classic'])(
  'level 3 beside level 5 has no crack and no dark seam under %s',
  async (renderer) => {
    // The west ends at level 3, and lies 3 km off the east. Both are level, so any shade is a seam.
    const available = Array.from({ length: 6 }, (_, z) => [
      { startX: z > 3 ? 2 ** z : 0, startY: 0, endX: 2 ** (z + 1) - 1, endY: 2 ** z - 1 },
    ]);
    const tile = (z, x) => ({ heightAt: () => (x < 2 ** z ? 0 : 3000), normals: false });
    const terrain = serveTerrain(lab.server, 'step', { maxzoom: 5, available }, tile);
    const tab = await lab.openStage({ ...SMALL, renderer });
    await replaceGlobe(tab, { terrain, imagery: [[serveImagery(lab.server, 'clay', CLAY)]], origin: ORIGIN });
    await addSun(tab, 60);
    for (const heading of [90, 270, 0]) {
      const picture = await pictureOf(tab, { lon: 0, lat: 0.3, range: 30_000, pitch: -50, heading }, `step-${heading}`);
      expect(picture.middle[0]).toBeGreaterThan(170);
      expect(worstDistance(picture, picture.middle), `heading ${heading}`).toBeLessThanOrEqual(6);
    }
    expect(await tab.page.evaluate(() => [-0.01, 0.01].map((lon) => stage.globe.heightAt(lon, 0.3)))).toEqual([
      0, 3000,
    ]);
  },
);

test.each(['webgpu-reversed', 'webgl-classic'])('the ground takes shadows under %s', async (renderer) => {
  const tab = await lab.openStage({ ...SMALL, renderer });
  const imagery = [[serveImagery(lab.server, 'clay', CLAY), { maxZoom: 0 }]];
  await replaceGlobe(tab, { terrain: serveFlatTerrain(lab.server), imagery, origin: ORIGIN });
  await addSun(tab, 45);
  await tab.page.evaluate(() => {
    const box = new THREE.Mesh(new THREE.BoxGeometry(2, 2, 2));
    box.position.set(4, 4, 0);
    sun.position.multiplyScalar(20);
    stage.renderer.shadowMap.enabled = stage.globe.receiveShadow = sun.castShadow = box.castShadow = true;
    stage.scene.add(box);
  });
  const picture = await pictureOf(tab, { ...ORIGIN, range: 12 }, `shadow-${renderer}`);
  expect(picture.middle).toEqual([0, 0, 0]);
  expect(picture.at(10, 40)[0]).toBeGreaterThan(150);
});

test('pipelines and shaders stop growing while 200 tiles stream', async () => {
  const tab = await lab.openStage({ width: 60, height: 40, globe: { fadeDuration: 0 } });
  await tab.page.evaluate(() => {
    window.built = 0;
    for (const name of ['createShaderModule', 'createRenderPipeline', 'createRenderPipelineAsync']) {
      const create = GPUDevice.prototype[name];
      GPUDevice.prototype[name] = function (...args) {
        built++;
        return create.apply(this, args);
      };
    }
    stage.renderer.backend.createNodeBuilder = new Proxy(stage.renderer.backend.createNodeBuilder, {
      apply: (create, backend, args) => (built++, create.apply(backend, args)),
    });
  });
  await tab.call('settle', { lon: 10, lat: 40, range: 1e7 }, { draws: true });
  const built = await tab.page.evaluate('built');
  expect(built).toBeGreaterThan(0);
  const tileCount = () => lab.server.requests.filter(({ path }) => path.endsWith('.terrain')).length;
  for (let lon = 10; tileCount() < 200; lon += 7) await pictureOf(tab, { lon, lat: 40, range: 6000, pitch: -20 });
  expect(await tab.page.evaluate('built')).toBe(built);
});
