// Content drawn at Earth radius. The canvas is 240 × 160, and the site's origin is in its middle.
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { isBackground, useBrowser } from '../support/browser';
import { f32, Gltf, i3dm, png, pnts, THREE_FEATURES, u8, unlit } from '../support/content-files';

const lab = useBrowser(fileURLToPath(new URL('../page/content', import.meta.url)));
const KINDS = Object.keys(THREE_FEATURES);
const [WHITE, RED, GREEN, BLUE, BARE] = [
  [255, 255, 255],
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 0, 255],
];

/** Serves files at `/files/<index>`. */
function serve(files) {
  lab.server.route(/^\/files\/(\d+)$/, (index) => files[index]);
  return files.map((_, index) => `/files/${index}`);
}

async function openSite(renderer, globe = null) {
  const tab = await lab.openStage({ renderer, globe });
  await tab.page.evaluate(() => lookAtSite());
  return tab;
}

function textured(rgba) {
  const gltf = new Gltf();
  const sampler = gltf.add('samplers', { magFilter: 9728 });
  const index = gltf.texture(png(2, 2, rgba), { sampler });
  return gltf.squares([0], { material: unlit({ baseColorTexture: { index } }) }, { scale: [4, 4, 1] }).glb();
}

/** The colours at x = −2, 0 and 2, in a row for each kind of feature. */
const rowsOf = (picture, pixelsPerMetre = 16) =>
  Object.fromEntries(
    KINDS.map((kind, row) => [
      kind,
      [-2, 0, 2].map((x) => picture.at(120 + pixelsPerMetre * x, 80 - pixelsPerMetre * 1.25 * (row - 3))),
    ]),
  );
const everyRow = (colors) => Object.fromEntries(KINDS.map((kind) => [kind, colors]));

describe.each(['webgpu-reversed', 'webgl2-backend', 'webgl-classic'])('%s', (renderer) => {
  test('a layer picks, colours and hides every kind of feature, with no reloading', async () => {
    const tab = await lab.openStage({ renderer, globe: { terrain: null, imagery: null } });
    const boundingVolume = { sphere: [0, 0, 0, 10] };
    const children = serve(KINDS.map((kind) => THREE_FEATURES[kind]())).map((uri, row) => {
      const transform = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1.25 * (row - 3), 0, 1];
      return { boundingVolume, geometricError: 0, transform, content: { uri } };
    });
    const root = { boundingVolume, geometricError: 100, refine: 'ADD', children };
    lab.server.route(/^\/tileset.json$/, () =>
      JSON.stringify({ asset: { version: '1.1', gltfUpAxis: 'Z' }, geometricError: 1000, root }),
    );
    const place = { lon: 31, lat: -47 };
    await tab.page.evaluate(
      (at) => stage.globe.add((window.layer = new api.TilesetLayer('/tileset.json', { at, pointSize: 10 }))) && 0,
      place,
    );
    await tab.call('settle', { ...place, range: 5 * Math.sqrt(3), near: 1 });
    const picks = () =>
      tab.page.evaluate((kinds) => {
        const raycaster = new THREE.Raycaster();
        raycaster.params.Points.threshold = 0.2;
        function nameAt(x, y) {
          raycaster.setFromCamera({ x: x / 7.5, y: (y + 0.05) / 5 }, stage.camera);
          return layer.pick(raycaster)?.feature.properties.name ?? 'nothing';
        }
        return Object.fromEntries(kinds.map((kind, row) => [kind, [-2, 0, 2].map((x) => nameAt(x, 1.25 * (row - 3)))]));
      }, KINDS);

    expect(rowsOf(await tab.picture())).toEqual(everyRow([WHITE, WHITE, WHITE]));
    expect(await picks()).toEqual(everyRow(['left', 'middle', 'right']));
    const requests = lab.server.requests.length;

    await tab.page.evaluate(
      () =>
        void (layer.style = ({ properties }) => ({ left: { color: 'red' }, middle: { show: false } })[properties.name]),
    );
    expect(rowsOf(await tab.picture(`features-${renderer}`))).toEqual(everyRow([RED, BARE, WHITE]));
    expect(await picks()).toEqual(everyRow(['left', 'nothing', 'right']));

    await tab.page.evaluate(
      () => void (layer.style = ({ id }) => ({ color: id === 1 ? '#336699' : 0x0000ff, show: id > 0 })),
    );
    expect(rowsOf(await tab.picture())).toEqual(
      everyRow([BARE, [0x33, 0x66, 0x99].map((value) => expect.closeTo(value, -0.5)), BLUE]),
    );

    await tab.page.evaluate(() => void (layer.style = undefined));
    expect(rowsOf(await tab.picture())).toEqual(everyRow([WHITE, WHITE, WHITE]));
    expect(lab.server.requests).toHaveLength(requests);
    expect(await tab.page.evaluate(() => stage.errors)).toEqual([]);
    expect(tab.warnings.filter((text) => text.includes('THREE'))).toEqual([]);
  });

  test('textures lie the right way up, points have their size and colour, and fades share out the pixels', async () => {
    const tab = await openSite(renderer);
    const urls = serve([
      textured([RED, GREEN, BLUE, [128, 128, 128]].map((color) => [...color, 255])),
      pnts({ POINTS_LENGTH: 1, POSITION: f32(0, 0, 0), RGB: u8(20, 140, 200) }),
      ...[RED, GREEN].map((color) => textured(Array(4).fill([...color, 255]))),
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

  test('with no lights, lit content shades itself, and can still be styled', async () => {
    const tab = await openSite(renderer);
    const kinds = ['b3dm batch ids', 'feature id texture', 'i3dm instances'];
    const urls = serve(
      kinds.map((kind) => THREE_FEATURES[kind]({ pbrMetallicRoughness: { baseColorFactor: [0, 1, 0, 1] } })),
    );
    const rowsWhenLit = async (isLit) => {
      await tab.page.evaluate((value) => contents.forEach((content) => content.setLit(value)), isLit);
      const picture = await tab.picture();
      return [80, 40, 120].map((y) =>
        [80, 120, 160].map((x) => picture.at(x, y).map((value) => (value > 180 ? 255 : value))),
      );
    };
    await tab.page.evaluate(async (list) => {
      window.contents = await Promise.all(list.map((url, row) => show(url, [0, 2, -2][row])));
      for (const content of contents) content.setStyle(({ id }) => [{ color: 'red' }, { show: false }][id]);
    }, urls);
    expect(await rowsWhenLit(false)).toEqual(Array(3).fill([RED, BARE, GREEN]));
    expect(await rowsWhenLit(true)).toEqual(Array(3).fill([[0, 0, 0], BARE, [0, 0, 0]]));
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
    const urls = serve([...KINDS.map((kind) => THREE_FEATURES[kind]()), textured(Array(4).fill([1, 2, 3, 255]))]);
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

  test('hidden and fading features cast the shadows that they should', async () => {
    const tab = await openSite(renderer);
    const urls = serve([
      THREE_FEATURES['b3dm batch ids']({ doubleSided: true }),
      THREE_FEATURES['i3dm instances']({ doubleSided: true }),
    ]);
    await tab.page.evaluate(async (list) => {
      // Near the origin, since three.js looks up shadows in f32.
      site.position.set(0, 0, 0);
      lookAtSite();
      stage.renderer.shadowMap.enabled = true;
      const sun = Object.assign(new THREE.DirectionalLight(0xffffff, 5), { castShadow: true });
      sun.position.set(0, 5, 5);
      const ground = new THREE.Mesh(
        new THREE.PlaneGeometry(20, 20).translate(0, 0, -1.5),
        new THREE.MeshLambertMaterial(),
      );
      site.add(sun, Object.assign(ground, { receiveShadow: true }));
      window.contents = await Promise.all(list.map((url, row) => show(url, 3 - 3 * row)));
      for (const content of contents) {
        content.object.children[0].castShadow = true;
        content.setStyle(({ id }) => ({ show: id !== 1 }));
        content.setFade(0, 0.999);
      }
    }, urls);
    const picture = await tab.picture(`feature-shadows-${renderer}`);
    const pixelsPerMetre = (80 * Math.sqrt(3)) / (4 * Math.sqrt(3) + 1.5);
    const isShaded = (y) =>
      [-2, 0, 2].map((x) => picture.at(120 + x * pixelsPerMetre, 80 - y * pixelsPerMetre)[0] < 100);
    expect([isShaded(1.5), isShaded(-1.5)]).toEqual(Array(2).fill([true, false, true]));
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
