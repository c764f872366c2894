// Tiles that a load hook has seen are drawn one by one, which gives the picture that batches must match.
import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser';
import { f32, Gltf, png, unlit } from '../support/content-files';
import { countDifferences } from '../support/scenery';
import { box, jsonBytes, quadtree, squareOf, tilesetOf } from '../support/tileset-files';
import { openLayer } from '../support/tileset-stage';

const lab = useBrowser();
const SITE = { lon: 8, lat: 50 };
const [FAR, NEAR] = [2600, 900].map((range) => ({ ...SITE, range, pitch: -70 }));
const SIDE = 128;

/** Ground with an image of its own, and above it a lit square whose material all tiles share. */
function tileAt(level, x, y) {
  const { centre, side } = squareOf(level, x, y);
  const texels = Array.from({ length: SIDE ** 2 }, (_, at) => [
    2 * (at % SIDE),
    at >> 6,
    50 * level + 13 * x + 31 * y,
    255,
  ]);
  const gltf = new Gltf();
  const sampler = gltf.add('samplers', { minFilter: 9729, wrapS: 33071, wrapT: 33071 });
  const baseColorTexture = { index: gltf.texture(png(SIDE, SIDE, texels), { sampler }) };
  const attributes = { NORMAL: gltf.accessor(f32(Array(4).fill([0, 0, 1])), 'VEC3') };
  const matte = { pbrMetallicRoughness: { metallicFactor: 0 }, doubleSided: true };
  const ground =
    level % 2 ? unlit({ baseColorTexture }) : { pbrMetallicRoughness: { metallicFactor: 0, baseColorTexture } };
  gltf.squares([0], { attributes, material: ground }, { translation: [...centre, 0], scale: [side, side, 1] });
  const tilt = { translation: [...centre, 60], scale: [side / 4, side / 3, 1], rotation: [0.28, 0, 0, 0.96] };
  return gltf.squares([0], { attributes, material: matte }, tilt).glb();
}

async function openSite(renderer, globe) {
  function edit(tile, level, x, y) {
    const { centre, side } = squareOf(level, x, y);
    return { ...tile, boundingVolume: box(...centre, 0, side / 2, side / 2, 200) };
  }
  const tileset = tilesetOf(quadtree({ depth: 2, edit }), { asset: { version: '1.1', gltfUpAxis: 'Z' } });
  lab.server.route(/tileset.json$/, () => jsonBytes(tileset));
  lab.server.route(/(\d)-(\d)-(\d)\.glb$/, tileAt);
  const options = { at: SITE, maxScreenSpaceError: 1.4 };
  const tab = await openLayer(lab, '/tileset.json', options, { renderer, globe: { origin: SITE, ...globe } });
  await tab.page.evaluate(() => {
    const sun = Object.assign(new THREE.DirectionalLight('white', 2), { castShadow: true });
    sun.position.set(500, 700, 300);
    Object.assign(sun.shadow.camera, { left: -700, right: 700, top: 700, bottom: -700, far: 2000 });
    stage.scene.add(sun, new THREE.AmbientLight('white', 0.7));
    stage.scene.fog = new THREE.Fog('gray', 500, 9000);
    stage.renderer.shadowMap.enabled = layer.castShadow = layer.receiveShadow = true;
    window.drawnMeshes = () => {
      let count = 0;
      layer.traverseVisible((object) => (count += object.isMesh ? 1 : 0));
      return count;
    };
  });
  return tab;
}

async function show(tab, view, name) {
  await tab.call('settle', view);
  await tab.picture();
  return { picture: await tab.picture(name), meshes: await tab.page.evaluate('drawnMeshes()') };
}

const reloadUnbatched = (tab) =>
  tab.page.evaluate(() => {
    layer.addEventListener('tile-load', () => {});
    stage.globe.add(layer.removeFromParent());
  });

/** Stops the page's clock while the finer tiles load, and then stands it in the middle of their fade. */
async function halfFaded(tab, name) {
  await tab.call('settle', FAR);
  await tab.page.evaluate(async (view) => {
    const start = performance.now();
    performance.now = () => start;
    stage.aim(view);
    do stage.globe.update(stage.camera, stage.renderer);
    while ((await pause(10), layer.stats.tiles < 20));
    performance.now = () => start + 75;
  }, NEAR);
  const picture = await tab.picture(name);
  await tab.page.evaluate(() => delete performance.now);
  return picture;
}

describe.each(['webgpu-reversed', 'webgl2-backend', 'webgl-classic'])('under %s', (renderer) => {
  test('batches draw what single tiles do, with images, light, shadows, fog and fades', async () => {
    const tab = await openSite(renderer, { lookAhead: false });
    const fading = await halfFaded(tab, `batches-fading-${renderer}`);
    const batched = await show(tab, NEAR, `batches-${renderer}`);
    await tab.page.evaluate(() => void (layer.castShadow = false));
    expect(countDifferences(await tab.picture(), batched.picture)).toBeGreaterThan(200);
    await tab.page.evaluate(() => void (layer.castShadow = true));
    await reloadUnbatched(tab);
    const singlyFading = await halfFaded(tab);
    const single = await show(tab, NEAR);
    expect(single.meshes).toBe(32);
    expect(batched.meshes).toBeLessThan(8);
    expect(countDifferences(fading, batched.picture)).toBeGreaterThan(5000);
    // An edge can fall on the other side of a pixel's centre.
    expect(countDifferences(batched.picture, single.picture)).toBeLessThan(20);
    expect(countDifferences(fading, singlyFading)).toBeLessThan(20);
  });
});

test('a mesh that the application changes leaves its batch at once', async () => {
  const tab = await openSite('webgl-classic');
  const { meshes } = await show(tab, NEAR);
  await tab.page.evaluate(() => void layer.pick(rayAt(0.02, 0.03)).hit.object.material.color.set('black'));
  const [red, green] = (await tab.picture()).at(122, 77);
  // Nothing but the fog is left.
  expect([red < 50, red]).toEqual([true, green]);
  expect(await tab.page.evaluate('drawnMeshes()')).toBe(meshes + 2);
});

test('batches give way to a tight budget, and free all with their layer', async () => {
  const tab = await openSite('webgl-classic');
  const memory = () => tab.page.evaluate(() => ({ ...stage.renderer.info.memory }));
  const roomy = await show(tab, NEAR);
  const memoryBudget = 4 * 2 ** 20;
  await tab.page.evaluate((bytes) => void (stage.globe.memoryBudget = bytes), memoryBudget);
  const tight = await show(tab, NEAR);
  const stats = await tab.call('settle');
  expect([tight.meshes, stats.errorScale]).toEqual([32, 1]);
  expect(stats.bytes).toBeLessThanOrEqual(memoryBudget);
  expect(countDifferences(roomy.picture, tight.picture)).toBeLessThan(20);

  await tab.page.evaluate(() => void (stage.globe.memoryBudget = 2 ** 29));
  await tab.page.evaluate(() => void layer.removeFromParent());
  const empty = await memory();
  await tab.page.evaluate(() => void stage.globe.add(layer));
  expect((await show(tab, NEAR)).meshes).toBeLessThan(8);
  await tab.page.evaluate(() => layer.dispose());
  expect(await memory()).toEqual(empty);
});
