import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { isBackground, RENDERERS, useBrowser } from '../support/browser';
import { trueHeight } from '../support/planet';
import {
  countDifferences,
  deepestRequested,
  pictureOf,
  replaceGlobe,
  serveFlatTerrain,
  serveImagery,
  serveTerrain,
  wave,
  worstDistance,
} from '../support/scenery';
import { zoomOfRed } from '../support/tile-server';

const lab = useBrowser();
const SMALL = { width: 120, height: 80, globe: null };
const GREEN = [30, 170, 90];
const PLACE = { lon: 11.3, lat: 47.2 };
const HILLSIDE = { ...PLACE, height: trueHeight(PLACE.lon, PLACE.lat), range: 6000, pitch: -50, heading: 40 };

const useReversedWebGl = (tab) =>
  tab.page.evaluate(({ width, height }) => {
    stage.renderer = new THREE.WebGLRenderer({ reversedDepthBuffer: true });
    stage.renderer.setSize(width, height);
    return stage.renderer.capabilities.reversedDepthBuffer;
  }, SMALL);

/** How far down the picture's middle column a black and white border lies, in pixels. */
function borderRow(picture) {
  const column = Array.from({ length: picture.height }, (_, y) => picture.at(picture.width / 2, y)[0]);
  return column.reduce((sum, red) => sum + red / 255, 0);
}

async function checkNoJitter(tab) {
  const lat = 47.2;
  const imagery = [
    [serveImagery(lab.server, 'border', (at) => Array(3).fill(at.lat > lat ? 255 : 0)), { maxZoom: 21 }],
  ];
  await replaceGlobe(tab, { terrain: '/flat/', imagery });
  // A step is 1 cm, where f32 at the Earth's radius has steps of 50 cm.
  const step = 0.01 / 111_177;
  await tab.call('settle', { lon: 11.3, lat, range: 5 });
  const rows = [];
  for (let index = 0; index < 6; index++) {
    rows.push(borderRow(await pictureOf(tab, { lon: 11.3, lat: lat + index * step, range: 5 })));
  }
  const pixelsPerStep = (0.01 * SMALL.height) / (2 * 5 * Math.tan(Math.PI / 6));
  rows.forEach((row, index) => expect.soft(Math.abs(row - rows[0] - index * pixelsPerStep)).toBeLessThan(0.1));
}

async function checkNoZFighting(tab) {
  const imagery = [[serveImagery(lab.server, 'green', GREEN)]];
  await replaceGlobe(tab, { terrain: '/flat/', imagery, origin: PLACE, maxScreenSpaceError: 1 });
  await tab.page.evaluate(() => {
    const square = new THREE.PlaneGeometry(1000, 1000).rotateX(-Math.PI / 2);
    stage.scene.add((window.sheet = new THREE.Mesh(square, new THREE.MeshBasicMaterial({ color: 0xff0000 }))));
    stage.camera.fov = 0.2;
  });
  await tab.call('settle', { ...PLACE, range: 1e5, near: 1 });
  for (const [height, color] of [
    [1, [255, 0, 0]],
    [-1, GREEN],
  ]) {
    await tab.page.evaluate((y) => void (sheet.position.y = y), height);
    expect.soft(worstDistance(await tab.picture(), color), `a sheet at ${height} m`).toBe(0);
  }
}

const wantedTiles = new Map();

test.for([...RENDERERS, 'webgl-reversed'])('tiles, jitter and depth under %s', async (renderer, { skip }) => {
  const isReversedWebGl = renderer === 'webgl-reversed';
  const tab = await lab.openStage({ ...SMALL, renderer: isReversedWebGl ? 'webgl-classic' : renderer });
  if (isReversedWebGl && !(await useReversedWebGl(tab))) skip('This browser has no EXT_clip_control.');
  serveFlatTerrain(lab.server);

  // Only `render` is called here, never `update`.
  await replaceGlobe(tab, {});
  const { wanted, triangles } = await tab.call('settle', HILLSIDE, { draws: true });
  const picture = await tab.picture();
  expect(picture.bare).toBe(0);
  expect(zoomOfRed(picture.middle[0])).toBeGreaterThanOrEqual(10);
  wantedTiles.set(renderer, { wanted, triangles });
  for (const other of wantedTiles.values()) expect({ wanted, triangles }).toEqual(other);

  await checkNoJitter(tab);
  await checkNoZFighting(tab);
});

test.each(['webgpu-reversed', 'webgl-classic'])('an orthographic camera under %s', async (renderer) => {
  const tab = await lab.openStage({ ...SMALL, renderer });
  await replaceGlobe(tab, {});
  await tab.page.evaluate(() => void (stage.camera = new THREE.OrthographicCamera(-3e4, 3e4, 2e4, -2e4, 1, 1e8)));
  async function levelsAt(zoom, range) {
    await tab.page.evaluate((value) => void (stage.camera.zoom = value), zoom);
    const picture = await pictureOf(tab, { ...PLACE, range, near: 1 });
    expect(picture.bare).toBe(0);
    return [deepestRequested(lab.server, 'terrain'), zoomOfRed(picture.middle[0])];
  }
  const [terrain, imagery] = await levelsAt(1, 2e7);
  expect(await levelsAt(1, 5000)).toEqual([terrain, imagery]);
  expect(await levelsAt(2, 5000)).toEqual([terrain + 1, imagery + 1]);
  expect(await levelsAt(4, 2e7)).toEqual([terrain + 2, imagery + 2]);
});

test.each(['webgpu-reversed', 'webgl-classic'])(
  'a moved, turned, scaled or mirrored globe looks and answers the same under %s',
  async (renderer) => {
    const pattern = ({ lon, lat }) => [wave(lon, 0.1), wave(lat, 0.1), 60];
    const imagery = [[serveImagery(lab.server, 'pattern', pattern), { maxZoom: 10 }]];
    const tab = await lab.openStage({ ...SMALL, renderer });
    await tab.page.evaluate(() => {
      window.sun = new THREE.DirectionalLight(0xffffff, 3);
      stage.scene.add(sun, sun.target);
    });

    async function look({ origin = undefined, position = [0, 0, 0], rotation = [0, 0, 0], scale = [1, 1, 1] }) {
      await replaceGlobe(tab, { imagery, origin });
      await tab.page.evaluate(
        ([transform, { lon, lat }]) => {
          const parent = new THREE.Group().add(stage.globe);
          for (const [name, values] of Object.entries(transform)) parent[name].set(...values);
          stage.scene.add(parent);
          stage.camera.far = 1e8 * transform.scale[1];
          stage.globe.geodeticToWorld({ lon, lat }, sun.target.position);
          stage.globe.geodeticToWorld({ lon: lon + 10, lat, height: 5e5 }, sun.position);
        },
        [{ position, rotation, scale }, PLACE],
      );
      const picture = await pictureOf(tab, { ...HILLSIDE, near: 6 * scale[1] });
      const hit = await tab.page.evaluate(() => {
        const raycaster = new THREE.Raycaster();
        raycaster.setFromCamera(new THREE.Vector2(), stage.camera);
        return raycaster.intersectObject(stage.scene)[0].distance;
      });
      const rows = Array.from({ length: picture.pixels.length }, (_, i) => [i % picture.width, i / picture.width]);
      const pixels = rows.map(([x, y]) => picture.at(scale[0] < 0 ? picture.width - 1 - x : x, y));
      return { pixels, bare: picture.bare, metres: hit / scale[1] };
    }

    const plain = await look({});
    expect(plain.bare).toBe(0);
    expect(Math.abs(plain.metres - HILLSIDE.range)).toBeLessThan(30);
    for (const setUp of [
      { origin: { ...PLACE, height: 900 } },
      { position: [3e6, -2e7, 5e5], rotation: [0.4, 2, -1] },
      { scale: [1e-6, 1e-6, 1e-6] },
      { origin: PLACE, rotation: [1, 0, 0], scale: [-2, 2, 2] },
    ]) {
      const changed = await look(setUp);
      expect.soft(countDifferences(changed, plain), JSON.stringify(setUp)).toBe(0);
      expect.soft(changed.metres).toBeCloseTo(plain.metres, 2);
    }
  },
);

test('rays and heights come from the drawn children, not their hidden parent', async () => {
  const terrain = serveTerrain(lab.server, 'sunken', {}, (z) => ({ heightAt: () => (z <= 8 ? 100 : 0) }));
  const tab = await lab.openStage({ ...SMALL, renderer: 'webgl-classic' });
  await replaceGlobe(tab, { terrain, imagery: null, origin: PLACE });
  const probe = () =>
    tab.page.evaluate(({ lon, lat }) => {
      const raycaster = new THREE.Raycaster(new THREE.Vector3(0, 500, 0), new THREE.Vector3(0, -1, 0));
      const hits = raycaster.intersectObject(stage.scene);
      raycaster.far = 300;
      const nearHits = raycaster.intersectObject(stage.scene).length;
      return {
        hits: hits.map(({ point }) => Math.round(point.y) + 0),
        nearHits,
        height: stage.globe.heightAt(lon, lat),
      };
    }, PLACE);
  expect(await probe()).toEqual({ hits: [], nearHits: 0, height: undefined });
  await tab.call('settle', { ...PLACE, range: 30_000 });
  expect((await probe()).height).toBe(100);
  await tab.call('settle', { ...PLACE, range: 500 });
  expect(await probe()).toEqual({ hits: [0], nearHits: 0, height: 0 });
});

/** three.js's own `Reflector`, made to use the stage's copy of three.js. */
function addReflectorClass(tab) {
  const source = readFileSync(createRequire(import.meta.url).resolve('three/addons/objects/Reflector.js'), 'utf8');
  const content = source
    .replace(/^import (\{[^}]+\}) from 'three';/m, 'const $1 = THREE;')
    .replace(/^export .*/m, 'window.Reflector = Reflector;');
  return tab.page.addScriptTag({ content: `{${content}}` });
}

test.each(['webgpu-log', 'webgl-classic'])(
  'shadow, cube and mirror cameras do not steer under %s',
  async (renderer) => {
    const tab = await lab.openStage({ ...SMALL, renderer });
    await addReflectorClass(tab);
    await replaceGlobe(tab, { terrain: serveFlatTerrain(lab.server), origin: { lon: 0, lat: 0 } });
    await tab.page.evaluate(() => void stage.camera.position.set(0, 3000, 0));
    const { wanted } = await tab.call('settle');

    const wantedWith = await tab.page.evaluate(async () => {
      const { scene, renderer, globe } = stage;
      const counts = {};
      async function countWith(name, object, beforeRender = () => {}) {
        scene.add(object);
        counts[name] = 0;
        for (let frame = 0; frame < 3; frame++) {
          await new Promise(requestAnimationFrame);
          beforeRender();
          stage.render();
          counts[name] = Math.max(counts[name], globe.stats.wanted);
        }
        scene.remove(object);
      }

      const square = new THREE.PlaneGeometry(20, 20);
      let mirror = new Reflector(square, { textureWidth: 64, textureHeight: 64, multisample: 0 });
      if (renderer.isWebGPURenderer) {
        const colorNode = TSL.reflector();
        mirror = new THREE.Mesh(square, Object.assign(new THREE.MeshBasicMaterial(), { colorNode })).add(
          colorNode.target,
        );
      }
      mirror.position.set(0, 3000, -100);
      await countWith('squareMirror', mirror);
      mirror.rotation.y = 0.6;
      await countWith('slantedMirror', mirror);

      const cube = new THREE.CubeCamera(1, 1e7, new THREE.WebGLCubeRenderTarget(32));
      cube.position.set(5e4, 200, 0);
      await countWith('cube', cube, () => cube.update(renderer, scene));

      renderer.shadowMap.enabled = globe.receiveShadow = true;
      const sun = Object.assign(new THREE.DirectionalLight(), { castShadow: true });
      sun.position.set(0, 100, 1);
      await countWith('shadow', sun);
      return counts;
    });
    expect(wantedWith).toEqual({ squareMirror: wanted, slantedMirror: wanted, cube: wanted, shadow: wanted });
  },
);

test('from 1 km up, an 8 km peak 300 km off is drawn, and nothing fine is fetched past the horizon', async () => {
  const heightAt = (lon, lat) => Math.max(0, 8000 * (1 - Math.hypot(lon - 2.7, lat) / 0.3));
  const tab = await lab.openStage({ ...SMALL, renderer: 'webgl-classic' });
  await replaceGlobe(tab, { terrain: serveTerrain(lab.server, 'peak', {}, { heightAt, cells: 32 }), imagery: null });
  await tab.page.evaluate(() => void ((stage.camera.fov = 5), (stage.globe.maxScreenSpaceError = 0.3)));
  const picture = await pictureOf(tab, { lon: 0, lat: 0, height: 1000, range: 1, heading: 90, pitch: -0.5 }, 'peak');
  const [x, y] = await tab.call('project', { lon: 2.7, lat: 0, height: 6000 });
  expect([picture.at(x, y), picture.at(2, y)].map(isBackground)).toEqual([false, true]);

  // By distance alone, levels past 8 would be wanted out to 8° east.
  const fineTiles = lab.server.requests.map(({ path }) => path.split('/').map(Number)).filter(([, , z]) => z > 8);
  const furthest = Math.max(...fineTiles.map(([, , z, column]) => (column * 180) / 2 ** z - 180));
  expect(furthest).toBeGreaterThan(2.5);
  expect(furthest).toBeLessThan(3.1);
});

test('a camera inside the body, and a far plane short of it, are each warned of once', async () => {
  const tab = await lab.openStage({ ...SMALL, renderer: 'webgl-classic' });
  await replaceGlobe(tab, {});
  const warnings = () => tab.warnings.filter((text) => text.startsWith('GlobeTiles'));
  async function visit(distances, far) {
    for (const distance of distances) {
      await tab.page.evaluate(
        ([z, limit]) => {
          stage.camera.position.z = z;
          Object.assign(stage.camera, { far: limit }).updateProjectionMatrix();
        },
        [distance, far],
      );
      await tab.call('settle');
    }
  }
  await visit([2e7, 7e6], 1e8);
  expect(warnings()).toEqual([]);
  await visit([5, 6, 7], 2000);
  expect(warnings()).toEqual([expect.stringMatching(/inside the body.*origin/)]);
  await visit([2e7, 2.1e7, 5], 2000);
  expect(warnings().slice(1)).toEqual([expect.stringMatching(/far plane.*camera\.far/)]);
});

test('a render from inside another may outgrow the buffers that the outer one has drawn with', async () => {
  const tab = await lab.openStage(SMALL);
  await replaceGlobe(tab, { terrain: serveFlatTerrain(lab.server), origin: { lon: 0, lat: 0 } });
  await tab.page.evaluate(() => void stage.camera.position.set(0, 1e6, 0));
  const alone = await tab.call('settle', { lon: 0, lat: 0, range: 1e7 }, { draws: true });
  await tab.page.evaluate(() => {
    const { renderer, scene } = stage;
    const target = new THREE.WebGLRenderTarget(120, 80);
    const camera = new THREE.PerspectiveCamera(60, 1.5, 1, 1e8).translateY(100);
    const portal = new THREE.Mesh(new THREE.PlaneGeometry(), new THREE.MeshBasicMaterial());
    Object.assign(portal, { renderOrder: 1, frustumCulled: false });
    portal.onBeforeRender = () => {
      const outer = renderer.getRenderTarget();
      portal.visible = false;
      renderer.setRenderTarget(target);
      renderer.render(scene, camera);
      renderer.setRenderTarget(outer);
      portal.visible = true;
    };
    scene.add(portal);
  });
  const together = await tab.call('settle', undefined, { draws: true });
  expect(together.gpuBytes).toBeGreaterThan(alone.gpuBytes);
  expect(isBackground((await tab.picture()).middle)).toBe(false);
  expect(tab.problems).toEqual([]);
});
