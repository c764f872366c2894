import { describe, expect, test } from 'vitest';
import { Gltf, png, unlit } from '../support/content-files';
import { BACK_ENDS, BLUE, GREEN, RED, serveByName, useSite } from '../support/content-site';
import { describeWithRealData, readRealFile, readRealJson } from '../support/real-data';
import { IDENTITY, square, untold, utex } from '../support/untold-files';

const { lab, openSite } = useSite();
const QUARTERS = [RED, GREEN, BLUE, [128, 128, 128]];
const quarterAt = (u, v) => [...QUARTERS[2 * Math.floor(2 * v) + Math.floor(2 * u)], 255];
const pngOf = (colorAt, size = 8) =>
  png(
    size,
    size,
    Array.from({ length: size ** 2 }, (_, at) => colorAt((at % size) / size, Math.floor(at / size) / size)),
  );
const near = (color, within = 2) =>
  color.map((value) => expect.toSatisfy((found) => Math.abs(found - value) <= within));

/** Each material is on a square of 40 px, in rows of five. Its `textures` name files, and `normal` is its vertices'. */
function serveSwatches(materials, files) {
  const textures = Object.keys(files);
  const rowsOf = (named = {}) =>
    Object.fromEntries(Object.entries(named).map(([slot, name]) => [slot, textures.indexOf(name)]));
  const scene = untold({
    textures,
    materials: materials.map((material) => ({ ...material, textures: rowsOf(material.textures) })),
    meshes: materials.map(({ normal }, at) => {
      const { vertices, indices } = square(2 * (at % 5) - 5, 1 - 2 * Math.floor(at / 5), 2);
      return { vertices: vertices.map((vertex) => ({ ...vertex, normal })), indices, material: at };
    }),
  });
  serveByName(lab, { ...files, 'scene.untold': scene });
}
const swatch = (picture, at, x = 20, y = 20) => picture.at(20 + 40 * (at % 5) + x, 20 + 40 * Math.floor(at / 5) + y);
const quartersOf = (picture, at) =>
  [0, 1, 2, 3].map((part) => swatch(picture, at, 10 + 20 * (part % 2), 10 + 20 * (part >> 1)));
/** With no lights, only what it emits is seen. */
const glowing = (name) => ({ emissive: [1, 1, 1], textures: { emissive: name } });

describe.each(BACK_ENDS)('%s', (renderer) => {
  test('images lie the right way up in every format, whole, shed and restored', async () => {
    const files = {
      'a b#1.png': pngOf(quarterAt, 128),
      '4.utex': utex(quarterAt, { size: 128 }),
      '6.utex': utex(quarterAt, { size: 128, side: 6 }),
      '5.utex': utex(quarterAt, { size: 256, side: 5 }),
      'floats.utex': utex((u, v) => quarterAt(u, v).map((value) => (value === 128 ? 55 : value)), {
        format: 'rgba16f',
        size: 128,
      }),
      'red.utex': utex((u, v) => [255 * (u > 0.5 && v < 0.5)], { format: 'r16', size: 6 }),
    };
    serveSwatches(Object.keys(files).map(glowing), files);
    const tab = await openSite(renderer);
    await tab.page.evaluate(async () => void (window.content = await showPayload('/site/scene.untold')));
    const sizes = [];
    for (const isShed of [false, true, false]) {
      await tab.page.evaluate((shed) => content.shedTextures(shed), isShed);
      const picture = await tab.picture(`payload-formats-${renderer}`);
      for (const at of [0, 1, 2, 3, 4]) expect(quartersOf(picture, at)).toEqual(QUARTERS.map((color) => near(color)));
      expect(quartersOf(picture, 5).map((color) => Math.min(...color) > 200)).toEqual([false, true, false, false]);
      sizes.push(
        await tab.page.evaluate(() => [
          payloads.sharedBytes,
          content.sheddableBytes,
          stage.renderer.info.memory.textures,
        ]),
      );
    }
    const [[whole, sheddable, count], [shed, , countShed], restored] = sizes;
    expect((whole - shed) / sheddable).toBeCloseTo(1, 2);
    expect([countShed, restored]).toEqual([count, sizes[0]]);
    expect([await tab.page.evaluate(() => payloads.errors), tab.warnings]).toEqual([[], []]);
  });

  test('maps are read from the channels that the file names, and pieces leave the GPU and come back', async () => {
    const only = (channel) => pngOf(() => [0, 1, 2, 3].map((at) => (at === channel ? 128 : 255)));
    // Tilted towards the top of the image: (0, 0.6, 0.8).
    const files = {
      ...Object.fromEntries([0, 1, 2, 3].map((channel) => [channel, only(channel)])),
      xyz: pngOf(() => [128, 204, 230, 255]),
      xy: utex(() => [128, 128, 128, 204], { flags: 4 }),
    };
    const metal = { color: [0.2, 0.2, 0.2, 1], metallic: 1 };
    const byChannel = (slot, base) =>
      [0, 1, 2, 3].map((channel) => ({ ...base, textures: { [slot]: `${channel}` }, channels: [channel, channel] }));
    serveSwatches(
      [
        ...[{ ...metal, roughness: 128 / 255 }, ...byChannel('roughness', metal)],
        ...[{ ...metal, metallic: 128 / 255 }, ...byChannel('metallic', metal)],
        ...[metal, {}, { textures: { normal: 'xyz' } }, { textures: { normal: 'xy' } }, { normal: [0, 0.6, 0.8] }],
      ],
      files,
    );
    const tab = await openSite(renderer);
    await tab.page.evaluate(async () => {
      addSun(0, 0.6, 0.8);
      // From far off, every swatch is seen at one angle.
      stage.camera.fov = (Math.atan(Math.tan(Math.PI / 6) / 100) * 360) / Math.PI;
      lookAtSite(800);
      window.content = await showPayload('/site/scene.untold', 100);
    });
    const picture = await tab.picture(`payload-channels-${renderer}`);
    for (const plain of [0, 5]) {
      expect(Math.abs(swatch(picture, plain)[0] - swatch(picture, 10)[0])).toBeGreaterThan(12);
      for (const at of [1, 2, 3, 4]) expect(swatch(picture, plain + at)).toEqual(near(swatch(picture, plain), 3));
    }
    const [flat, byThree, byTwo, tilted] = [11, 12, 13, 14].map((at) => swatch(picture, at));
    expect([byThree, byTwo]).toEqual([near(tilted), near(tilted)]);
    expect(tilted[0] - flat[0]).toBeGreaterThan(20);

    const geometries = () => tab.page.evaluate(() => stage.renderer.info.memory.geometries);
    const before = await geometries();
    await tab.page.evaluate(() => content.pieces.slice(0, 5).forEach((piece) => piece.hide()));
    expect((await tab.picture()).bare - picture.bare).toBe(5 * 40 * 40);
    expect(await geometries()).toBe(before - 5);
    await tab.page.evaluate(() => content.pieces.forEach((piece) => piece.show(stage.renderer)));
    expect((await tab.picture()).pixels).toEqual(picture.pixels);
  });
});

test('a batch is one draw in which mirrored meshes still show their fronts, and embedded images can be shed', async () => {
  const entities = [{ id: 0 }, { id: 1, matrix: IDENTITY.with(0, -1) }];
  const gltf = new Gltf();
  const material = unlit({ baseColorTexture: { index: gltf.texture(pngOf(quarterAt, 128)) } });
  const files = [
    untold({ entities, meshes: [0, 1].map((entity) => ({ ...square(1), entity })) }),
    gltf.squares([0], { material }).glb(),
  ];
  serveByName(lab, files);
  const tab = await openSite('webgl-classic');
  await tab.page.evaluate(async () => void (await showPayload('/site/0', 10)));
  expect(240 * 160 - (await tab.picture()).bare).toBe(2 * 20 * 20);
  expect(await tab.page.evaluate(() => stage.renderer.info.render.calls)).toBe(1);

  const saved = await tab.page.evaluate(async () => {
    const content = await showPayload('/site/1', 10);
    const { bytes } = content;
    await content.shedTextures(true);
    return bytes - content.bytes;
  });
  expect(saved / ((1 + 4 / 3) * 4 * (128 ** 2 - 32 ** 2))).toBeCloseTo(1, 3);
  expect((await tab.picture()).at(115, 75)).toEqual(RED);
});

describeWithRealData('files from other producers', () => {
  test('UntoldEngine models are textured and lit, and its ASTC texture is drawn', async () => {
    const { models, textures } = readRealJson('scene-manifest/expected.json');
    const location = `${lab.server.url}/data/scene-manifest/${Object.keys(textures)[0]}`;
    const poster = untold({
      textures: [location],
      materials: [{ textures: { baseColor: 0 } }],
      meshes: [{ ...square(), material: 0 }],
    });
    lab.server.route(/^\/poster$/, () => poster);
    const tab = await lab.openStage({ renderer: 'webgl-classic', globe: null, width: 600, height: 400 });
    const errors = await tab.page.evaluate(
      async (urls) => {
        stage.camera.fov = (Math.atan(Math.tan(Math.PI / 6) / 10) * 360) / Math.PI;
        lookAtSite(20);
        addSun(0.3, 0.5, 1);
        site.add(new THREE.AmbientLight(0xffffff, 0.5));
        const contents = await Promise.all(urls.map((url) => showPayload(url, 100)));
        for (const [at, { object, pieces }] of contents.entries()) {
          const box = pieces.reduce((all, { bounds }) => all.union(bounds), new THREE.Box3());
          const { center, radius } = box.getBoundingSphere(new THREE.Sphere());
          object.matrix
            .makeTranslation((at % 3) - 1, 0.5 - Math.floor(at / 3), 0)
            .multiply(new THREE.Matrix4().makeRotationX(at < 4 ? 1.1 : 0))
            .scale(new THREE.Vector3().setScalar(0.55 / radius))
            .multiply(new THREE.Matrix4().makeTranslation(center.negate()));
        }
        return payloads.errors;
      },
      [...Object.keys(models).map((path) => `/data/scene-manifest/${path}`), '/poster'],
    );
    const picture = await tab.picture('payload-real');
    expect([errors, tab.warnings]).toEqual([[], []]);
    // An untextured model is grey or white, and one that is inside out or unlit is dark.
    const [floor, table] = [picture.at(100, 100), picture.at(100, 285)];
    for (const [red, green, blue] of [floor, table])
      expect([red > 100, red > green, green > blue + 8]).toEqual([true, true, true]);
    const posterColors = new Set(
      Array.from({ length: 100 }, (_, at) => `${picture.at(230 + 15 * (at % 10), 230 + 1.5 * at)}`),
    );
    expect(posterColors.size).toBeGreaterThan(10);
  });

  test('Draco meshes are batched', async () => {
    const tile = readRealFile('3d-tiles/loose-content/batchedWithBatchTable-draco.b3dm');
    const glb = tile.subarray(tile.indexOf('glTF'));
    const jsonEnd = 20 + glb.readUInt32LE(12);
    const twice = Object.assign(new Gltf(), {
      json: JSON.parse(glb.subarray(20, jsonEnd)),
      binary: glb.subarray(jsonEnd + 8),
    });
    twice.json.scenes[0].nodes.push(twice.add('nodes', { mesh: 0, translation: [500, 0, 0] }));
    lab.server.route(/^\/draco$/, () => twice.glb());
    const tab = await openSite('webgl-classic');
    const [plain, batched] = await tab.page.evaluate(async (url) => {
      const contents = await Promise.all([showPayload(url), showPayload(url, Infinity)]);
      return contents.map((content) => {
        const { min, max } = content.pieces.reduce((all, { bounds }) => all.union(bounds), new THREE.Box3());
        return { draws: content.object.children.length, numbers: [content.triangles, ...min, ...max] };
      });
    }, '/draco');
    expect(batched.numbers).toEqual(plain.numbers.map((value) => expect.closeTo(value, 2)));
    expect([plain.draws, batched.draws]).toEqual([2, 1]);
  });
});
