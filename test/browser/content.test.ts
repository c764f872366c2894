import { describe, expect, test } from 'vitest';
import { isBackground } from '../support/browser';
import { f32, fourTexels, Gltf, i3dm, png, pnts, THREE_FEATURES, u8, unlit } from '../support/content-files';
import { BACK_ENDS, BLUE, GREEN, RED, useSite } from '../support/content-site';

const { serve, openSite } = useSite();
const KINDS = Object.keys(THREE_FEATURES);

describe.each(BACK_ENDS)('%s', (renderer) => {
  test('textures lie the right way up, points have their size and colour, and fades share out the pixels', async () => {
    const tab = await openSite(renderer);
    const urls = serve([
      fourTexels([RED, GREEN, BLUE, [128, 128, 128]].map((color) => [...color, 255])),
      pnts({ POINTS_LENGTH: 1, POSITION: f32(0, 0, 0), RGB: u8(20, 140, 200) }),
      ...[RED, GREEN].map((color) => fourTexels(Array(4).fill([...color, 255]))),
    ]);
    const showOnly = (...chosen) =>
      tab.page.evaluate(async (list) => {
        window.contents?.forEach((content) => content.dispose());
        window.contents = await Promise.all(list.map((url) => show(url)));
      }, chosen);
    const count = ({ pixels }, color) =>
      pixels.filter((pixel) => pixel.every((value, channel) => Math.abs(value - color[channel]) < 3)).length;

    await showOnly(urls[0]);
    const square = await tab.picture();
    expect([square.at(100, 60), square.at(140, 60), square.at(100, 100), square.at(140, 100)]).toEqual([
      RED,
      GREEN,
      BLUE,
      [128, 128, 128],
    ]);

    await showOnly(urls[1]);
    for (const [cssPixels, pixelRatio] of [
      [4, 1],
      [10, 1],
      [10, 2],
    ]) {
      await tab.page.evaluate(
        ([size, ratio]) => (stage.renderer.setPixelRatio(ratio), contents[0].setPointSize(size)),
        [cssPixels, pixelRatio],
      );
      expect(count(await tab.picture(), [20, 140, 200])).toBe((cssPixels * pixelRatio) ** 2);
    }
    await tab.page.evaluate(() => (stage.renderer.setPixelRatio(1), contents[0].setFade(0, 0.5)));
    expect(count(await tab.picture(), [20, 140, 200]) / 100).toBeCloseTo(0.5, 1);

    await showOnly(urls[2], urls[3]);
    for (const share of [0.25, 0.6]) {
      await tab.page.evaluate((split) => (contents[0].setFade(0, split), contents[1].setFade(split, 1)), share);
      const picture = await tab.picture();
      expect(count(picture, RED) + count(picture, GREEN)).toBe(80 * 80);
      expect(count(picture, RED) / 80 ** 2).toBeCloseTo(share, 1.5);
    }
  });

  test("meshes, instances, points and an application's material follow the camera to the pixel", async () => {
    const tab = await openSite(renderer);
    const tiny = { scale: [0.01, 0.01, 0.01] };
    const urls = serve([
      new Gltf().squares([0], { material: unlit() }, tiny).glb(),
      i3dm(
        { INSTANCES_LENGTH: 2, POSITION: f32([0, 0, 0], [0, 50, 0]) },
        new Gltf().squares([0], { material: unlit() }, tiny).glb(),
      ),
      pnts({ POINTS_LENGTH: 1, POSITION: f32(0, 0, 0), CONSTANT_RGBA: [255, 255, 255, 255] }),
      new Gltf().squares([0], {}, tiny).glb(),
    ]);
    await tab.page.evaluate(async (list) => {
      const contents = await Promise.all(list.map((url, row) => show(url, 0.02 * row)));
      contents[2].setPointSize(10);
      contents[3].object.children[0].material = new THREE.MeshBasicMaterial();
    }, urls);
    // A pixel is a millimetre, and f32 has steps of 250 mm here.
    for (const millimetres of [0, 3, 17]) {
      await tab.page.evaluate((slide) => lookAtSite(0.16, slide), millimetres / 1000);
      const picture = await tab.picture();
      const leftEdges = [80, 60, 40, 20].map((y) =>
        [...Array(240).keys()].find((x) => !isBackground(picture.at(x, y))),
      );
      expect(leftEdges).toEqual(Array(4).fill(115 - millimetres));
    }
  });

  test('quantized, padded and 8-bit attributes are drawn as their floats would be', async () => {
    const tab = await openSite(renderer);
    const gltf = new Gltf();
    const each = (...values) => Array(4).fill(values).flat();
    const attributes = {
      POSITION: gltf.accessor(new Int16Array([-2, -2, 0, 2, -2, 0, 2, 2, 0, -2, 2, 0]), 'VEC3'),
      NORMAL: gltf.accessor(new Int8Array(each(0, 0, 127)), 'VEC3', { normalized: true }),
      COLOR_0: gltf.accessor(u8(each(0, 255, 255)), 'VEC3', { normalized: true }),
      TEXCOORD_0: gltf.accessor(u8(each(191, 64)), 'VEC2', { normalized: true }),
    };
    const baseColorTexture = {
      index: gltf.texture(
        png(2, 1, [
          [0, 0, 0, 255],
          [255, 0, 255, 255],
        ]),
      ),
    };
    const [url] = serve([
      gltf
        .squares([0], { attributes, material: { pbrMetallicRoughness: { baseColorTexture, metallicFactor: 0 } } })
        .glb(),
    ]);
    await tab.page.evaluate(async (file) => {
      const sun = new THREE.DirectionalLight(0xffffff, Math.PI);
      sun.position.set(0, 0, 1);
      site.add(sun, sun.target);
      await show(file);
    }, url);
    const { middle, bare } = await tab.picture();
    expect(240 * 160 - bare).toBe(80 * 80);
    // Only a faint highlight is left in red and green.
    expect(Math.max(middle[0], middle[1])).toBeLessThan(50);
    expect(middle[2]).toBeGreaterThan(240);
  });

  test('more tiles bring no more shaders, and leave nothing behind', async () => {
    const tab = await openSite(renderer);
    const urls = serve([...KINDS.map((kind) => THREE_FEATURES[kind]()), fourTexels(Array(4).fill([1, 2, 3, 255]))]);
    const { first, later, before, after } = await tab.page.evaluate(async (list) => {
      const { renderer } = stage;
      let builds = 0;
      const [maker, method] = renderer.backend
        ? [renderer.backend, 'createNodeBuilder']
        : [renderer.getContext(), 'createProgram'];
      const make = maker[method].bind(maker);
      maker[method] = (...args) => (builds++, make(...args));
      async function showAll() {
        const contents = await Promise.all(list.map((url) => show(url)));
        const steps = [(content) => content.setFade(0, 0.5), (content) => content.setFade(0, 1)];
        for (const step of [...steps, (content) => content.setStyle(() => ({ color: 'red' })), ...steps]) {
          contents.forEach(step);
          stage.render();
        }
        return contents;
      }
      const memory = () => ({ ...renderer.info.memory, shared: loader.sharedBytes });
      stage.render();
      // As in a layer, some tiles of each kind stay while others come and go.
      const kept = await Promise.all(list.map((url) => show(url)));
      for (const to of [0.5, 1]) {
        kept.forEach((content) => content.setFade(0, to));
        stage.render();
      }
      await showAll();
      const [first, before] = [builds, memory()];
      for (let round = 0; round < 4; round++) (await showAll()).forEach((content) => content.dispose());
      stage.render();
      return { first, later: builds - first, before, after: memory() };
    }, urls);
    expect(first).toBeGreaterThan(0);
    expect(later).toBe(0);
    expect(after).toEqual(before);
  });
});

test('content that loaded before there was a renderer gets its precision and point size', async () => {
  const tab = await openSite('webgpu-log');
  const [url] = serve([pnts({ POINTS_LENGTH: 1, POSITION: f32(0, 0, 0), CONSTANT_RGBA: [255, 255, 255, 255] })]);
  await tab.page.evaluate(async (file) => {
    const { renderer } = stage;
    stage.renderer = undefined;
    const content = await load(file);
    stage.renderer = renderer;
    content.setPointSize(6);
    site.add(content.object);
  }, url);
  await expect.poll(async () => 240 * 160 - (await tab.picture()).bare).toBe(36);
});
