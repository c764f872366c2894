import { describe, expect, test } from 'vitest';
import { isBackground, useBrowser } from '../support/browser';
import { trueHeight } from '../support/planet';
import { box, jsonBytes, quadtree, squareOf, squaresGlb, tilesetOf } from '../support/tileset-files';
import { openLayer } from '../support/tileset-stage';

const lab = useBrowser();
const SITE = { lon: 8, lat: 50 };
const [RED, GREEN, BLUE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];
/** The root is too coarse for 4 px within 1,108 m of a canvas 160 px high. */
const [FAR, NEAR] = [1500, 900].map((range) => ({ ...SITE, range }));

/** A red root at 100 m, and its four green children at 0 m. */
function serveTwoLevels() {
  const edit = (tile, level) => (level > 0 ? tile : { ...tile, boundingVolume: box(0, 0, 50, 512, 512, 51) });
  lab.server.route(/^\/two\/tileset.json$/, () => jsonBytes(tilesetOf(quadtree({ depth: 1, edit }))));
  lab.server.route(/^\/two\/(\d)-(\d)-(\d)\.glb$/, (level, x, y) => {
    const { centre, side } = squareOf(level, x, y);
    const look = level ? { color: [0, 1, 0], copyright: 'Survey; City' } : { color: [1, 0, 0], copyright: 'Survey' };
    return squaresGlb([{ x: centre[0], y: centre[1], z: level ? 0 : 100, side }], look);
  });
}

function openTwoLevels(stageOptions) {
  serveTwoLevels();
  return openLayer(lab, '/two/tileset.json', { at: SITE, maxScreenSpaceError: 4 }, stageOptions);
}

const settle = (tab, view) => tab.call('settle', view, { draws: true });
const shareOf = ({ pixels }, color) => pixels.filter((pixel) => pixel.join() === color.join()).length / pixels.length;

describe.each(['webgpu-reversed', 'webgl-classic'])('under %s', (renderer) => {
  test('children replace their parent on screen, for rays, and in the credits', async () => {
    const tab = await openTwoLevels({ renderer });
    const observe = () =>
      tab.page.evaluate(() => {
        const { globe, scene } = stage;
        let meshes = 0;
        layer.traverse(
          (object) => (meshes += object.isMesh && object.geometry.attributes.position?.count === 6 ? 1 : 0),
        );
        const hits = rayAt(0.1, 0.2).intersectObject(scene);
        return {
          hits: hits.map(({ point }) => Math.round(globe.worldToGeodetic(point).height)),
          height: Math.round(globe.heightAt(8.001, 50.001, { layers: true })),
          triangles: layer.stats.triangles,
          meshes,
          credits: globe.attributions.map(({ text }) => text).sort(),
        };
      });
    await settle(tab, FAR);
    expect((await tab.picture()).middle).toEqual(RED);
    expect(await observe()).toEqual({ hits: [100], height: 100, triangles: 2, meshes: 1, credits: ['Survey'] });
    await settle(tab, NEAR);
    expect((await tab.picture()).middle).toEqual(GREEN);
    expect(await observe()).toEqual({ hits: [0], height: 0, triangles: 8, meshes: 4, credits: ['City', 'Survey'] });
  });

  test('a parent that fills the gap of a slow child does not hide the finer tiles under it', async () => {
    const tab = await openTwoLevels({ renderer });
    // The root's error is now more than the 100 m by which it is off.
    const edit = (tile, level) =>
      level > 0 ? tile : { ...tile, geometricError: 120, boundingVolume: box(0, 0, 50, 512, 512, 51) };
    lab.server.route(/^\/two\/rough.json$/, () => jsonBytes(tilesetOf(quadtree({ depth: 1, edit }))));
    lab.server.route(/^\/two\/1-0-\d/, () => new Promise(() => {}));
    await tab.page.evaluate((at) => {
      layer.removeFromParent();
      stage.globe.add((window.layer = new api.TilesetLayer('/two/rough.json', { at })));
    }, SITE);
    await settle(tab, { ...SITE, range: 200, slide: 300 });
    await tab.call('aim', { ...SITE, range: 200 });
    const picture = await tab.picture(`tileset-backdrop-${renderer}`);
    expect([picture.at(60, 80), picture.at(180, 80), picture.bare]).toEqual([RED, GREEN, 0]);
  });

  test('a tile at the radius of the Earth moves smoothly with the camera', async () => {
    lab.server.route(/^\/small\/tileset.json$/, () =>
      jsonBytes(tilesetOf({ boundingVolume: box(0, 0, 0, 1), content: { uri: 'a.glb' } })),
    );
    lab.server.route(/^\/small\/a.glb$/, () => squaresGlb([{ side: 0.2 }]));
    const tab = await openLayer(lab, '/small/tileset.json', { at: SITE }, { renderer });
    await settle(tab, { ...SITE, range: 1 });
    for (const slide of [0, 0.05, 0.1, 0.15]) {
      await tab.call('aim', { ...SITE, range: 1, slide });
      const { at, width } = await tab.picture();
      const columns = Array.from({ length: width }, (_, x) => x).filter((x) => !isBackground(at(x, 80)));
      const pixelsPerMetre = 80 / Math.tan(Math.PI / 6);
      expect(Math.abs(columns[0] - (120 - (0.1 + slide) * pixelsPerMetre))).toBeLessThan(1);
    }
  });
});

test('levels cross-fade with no gap', async () => {
  const tab = await openTwoLevels({ globe: { fadeDuration: 1 } });
  await settle(tab, FAR);
  await tab.page.evaluate(
    async (view) => {
      // The page's clock stops while the children load, and then stands in the middle of the fade.
      const start = performance.now();
      performance.now = () => start;
      stage.aim(view);
      for (; layer.stats.tiles < 5; await pause(10)) stage.render();
      performance.now = () => start + 500;
    },
    { ...NEAR, range: 400 },
  );
  const picture = await tab.picture('tileset-fade');
  expect(picture.bare).toBe(0);
  expect(shareOf(picture, RED)).toBeCloseTo(0.5, 1);
  expect(shareOf(picture, GREEN)).toBeCloseTo(0.5, 1);
});

test('features are picked, coloured and hidden with no reloading', async () => {
  lab.server.route(/^\/roofs\/tileset.json$/, () =>
    jsonBytes(tilesetOf({ boundingVolume: box(0, 0, 0, 50), content: { uri: 'a.glb' } })),
  );
  lab.server.route(/^\/roofs\/a.glb$/, () => squaresGlb([-30, 30].map((x, index) => ({ x, z: 5 + index, side: 40 }))));
  const tab = await openLayer(lab, '/roofs/tileset.json', { at: SITE });
  const picked = () =>
    tab.page.evaluate(() => [-0.4, 0.4].map((x) => layer.pick(rayAt(x, 0))?.feature.properties.height));
  await settle(tab, { ...SITE, range: 100 });
  expect(await picked()).toEqual([5, 6]);
  await tab.page.evaluate(
    () => void (layer.style = ({ properties }) => ({ color: 'blue', show: properties.height > 5 })),
  );
  expect(await tab.page.evaluate(() => stage.globe.settled)).toBe(false);
  const styled = await tab.picture();
  expect([isBackground(styled.at(72, 80)), styled.at(168, 80), await picked()]).toEqual([true, BLUE, [undefined, 6]]);

  await tab.page.evaluate(() => void (layer.style = ({ properties }) => properties.no.such));
  expect((await tab.picture()).at(72, 80)).toEqual(GREEN);
  expect(await tab.page.evaluate(() => stage.errors.map(({ code }) => code))).toEqual(['invalid-argument']);
  expect(lab.server.requests.filter(({ path }) => path.endsWith('.glb'))).toHaveLength(1);
});

test('hooks swap materials as tiles load, and hear of each that is freed', async () => {
  const tab = await openTwoLevels({ renderer: 'webgl-classic' });
  await tab.page.evaluate(() => {
    const material = new THREE.MeshBasicMaterial({ color: 'blue' });
    window.held = new Set();
    layer.addEventListener('tile-load', ({ object }) => {
      held.add(object);
      object.traverse((mesh) => mesh.isMesh && (mesh.material = material));
    });
    layer.addEventListener('tile-unload', ({ object }) => held.delete(object));
  });
  await settle(tab, NEAR);
  expect((await tab.picture()).middle).toEqual(BLUE);
  const observe = () =>
    tab.page.evaluate(() => [held.size, stage.globe.stats.bytes > 0, stage.renderer.info.memory.geometries > 1]);
  expect(await observe()).toEqual([5, true, true]);
  await tab.page.evaluate(() => layer.dispose());
  expect(await observe()).toEqual([0, false, false]);
  expect(shareOf(await tab.picture(), BLUE)).toBe(0);
});

test('the debug view tints levels and outlines bounds, and a hidden layer draws nothing', async () => {
  const tab = await openTwoLevels();
  await settle(tab, { ...NEAR, range: 1100 });
  const plain = await tab.picture();
  await tab.page.evaluate(() => void (stage.globe.debug.bounds = true));
  const outlined = await tab.picture('tileset-bounds');
  expect(shareOf(outlined, GREEN)).toBeLessThan(shareOf(plain, GREEN));
  await tab.page.evaluate(() => void Object.assign(stage.globe.debug, { bounds: false, levels: true }));
  const tinted = await tab.picture();
  expect([tinted.bare, shareOf(tinted, GREEN)]).toEqual([plain.bare, 0]);
  await tab.page.evaluate(() => void (layer.visible = false));
  expect(await settle(tab)).toMatchObject({ drawn: 0, triangles: 0 });
});

test('a layer follows its globe to a renderer of another kind', async () => {
  const tab = await openTwoLevels();
  await settle(tab, NEAR);
  await tab.call('useRenderer', 'webgl-classic', 240, 160);
  await settle(tab, NEAR);
  expect((await tab.picture()).middle).toEqual(GREEN);
});

test('a layer streams in a scene with no globe, under its own transform', async () => {
  serveTwoLevels();
  const tab = await openLayer(lab, '/two/tileset.json', { maxScreenSpaceError: 4 }, { globe: null });
  const lookFrom = (height) =>
    tab.page.evaluate(async (height) => {
      layer.scale.setScalar(0.01);
      layer.position.x = 500;
      stage.camera.position.set(500, height, 0);
      stage.camera.lookAt(500, 0, 0);
      do stage.render();
      while (!(await pause(10), layer.settled));
    }, height);
  await lookFrom(15);
  expect((await tab.picture()).middle).toEqual(RED);
  await lookFrom(9);
  expect((await tab.picture()).middle).toEqual(GREEN);
});

test('a clamped layer stands on the terrain that is drawn, and passes its shadow flags to its meshes', async () => {
  serveTwoLevels();
  const options = { at: SITE, clampToGround: true, heightOffset: 40, maxScreenSpaceError: 1 };
  const tab = await openLayer(lab, '/two/tileset.json', options, { globe: { terrain: '/terrain/' } });
  await settle(tab, { ...SITE, height: trueHeight(SITE.lon, SITE.lat), range: 300 });
  await tab.page.evaluate(() => void (layer.castShadow = true));
  expect((await tab.picture()).middle).toEqual(GREEN);
  const { height, castShadow } = await tab.page.evaluate(() => {
    const { point, object } = layer.pick(rayAt(0.01, 0.02)).hit;
    return { height: stage.globe.worldToGeodetic(point).height, castShadow: object.castShadow };
  });
  expect(Math.abs(height - 40 - trueHeight(SITE.lon, SITE.lat))).toBeLessThan(1);
  expect(castShadow).toBe(true);
});
