import { ClampToEdgeWrapping, Color, LinearFilter, MirroredRepeatWrapping, NearestFilter, SRGBColorSpace } from 'three';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { cmpt, dataUri, Gltf, i3dm, f32, png, THREE_FEATURES, u8, unlit } from '../../../../test/support/content-files';
import { loaderOf } from '../../../../test/support/content-in-node';

const IMAGE = png(64, 32, Array(64 * 32).fill([1, 2, 3, 255]));
const IMAGE_BYTES = 4 * 64 * 32;
const pause = () => new Promise((resolve) => setTimeout(resolve));

let bitmaps;
const openBitmaps = () => bitmaps.filter(({ isOpen }) => isOpen).length;
beforeEach(() => {
  bitmaps = [];
  vi.stubGlobal('createImageBitmap', async () => {
    await pause();
    const bitmap = { width: 64, height: 32, isOpen: true, close: () => (bitmap.isOpen = false) };
    bitmaps.push(bitmap);
    return bitmap;
  });
});
afterEach(() => vi.unstubAllGlobals());

function textured(image, baseColorFactor = [1, 1, 1, 1]) {
  const gltf = new Gltf();
  return gltf.squares([0], { material: unlit({ baseColorFactor, baseColorTexture: { index: gltf.texture(image) } }) });
}
const materialOf = ({ object }) => object.children[0].material;

test('tiles share an image, its texture and like materials, until the last of them goes', async () => {
  const { loader, load, requests } = loaderOf({ 'wall.png': IMAGE });
  const [first, second] = await Promise.all([load(textured('wall.png').glb()), load(textured('./wall.png').glb())]);
  const red = await load(textured('wall.png', [1, 0, 0, 1]).glb());
  expect(requests).toEqual(['wall.png']);
  expect(bitmaps).toHaveLength(1);
  expect(materialOf(second)).toBe(materialOf(first));
  expect(materialOf(red)).not.toBe(materialOf(first));
  expect(materialOf(red).map).toBe(materialOf(first).map);
  expect(materialOf(red).map).toMatchObject({ image: bitmaps[0], colorSpace: SRGBColorSpace, flipY: false });
  expect(loader.sharedGpuBytes).toBe(Math.ceil((IMAGE_BYTES * 4) / 3));
  expect(first.bytes).toBeLessThan(IMAGE_BYTES);

  const disposed = [];
  for (const thing of [materialOf(red), materialOf(red).map, red.object.children[0].geometry]) {
    thing.addEventListener('dispose', () => disposed.push(thing));
  }
  for (const content of [first, first, second]) content.dispose();
  expect([openBitmaps(), disposed.length]).toEqual([1, 0]);
  red.dispose();
  expect([openBitmaps(), disposed.length, loader.sharedBytes]).toEqual([0, 3, 0]);
});

test.each([
  ['embedded', IMAGE],
  ['data URI', dataUri(IMAGE)],
])('a tile counts its own %s image and geometry, on the CPU and the GPU', async (_, image) => {
  const { loader, load } = loaderOf();
  const content = await load(textured(image).glb());
  const geometryBytes = 4 * (12 + 8) + 6 * 2;
  expect(content.gpuBytes).toBe(geometryBytes + Math.ceil((IMAGE_BYTES * 4) / 3));
  // The rest is an estimate for the mesh and the material themselves.
  expect(content.bytes - content.gpuBytes).toBe(geometryBytes + IMAGE_BYTES + 2 * 2048);
  expect(loader.sharedBytes).toBe(0);
});

test('a texture takes its sampler, coordinates and transform', async () => {
  const gltf = new Gltf();
  const sampler = gltf.add('samplers', { magFilter: 9728, minFilter: 9729, wrapS: 33071, wrapT: 33648 });
  const baseColorTexture = {
    index: gltf.texture(IMAGE, { sampler }),
    texCoord: 1,
    extensions: { KHR_texture_transform: { offset: [0.25, 0], scale: [2, 3] } },
  };
  const { map } = materialOf(await loaderOf().load(gltf.squares([0], { material: unlit({ baseColorTexture }) }).glb()));
  expect(map).toMatchObject({
    magFilter: NearestFilter,
    minFilter: LinearFilter,
    wrapS: ClampToEdgeWrapping,
    wrapT: MirroredRepeatWrapping,
  });
  expect(map).toMatchObject({ channel: 1, generateMipmaps: false, offset: { x: 0.25, y: 0 }, repeat: { x: 2, y: 3 } });
});

test('styled tiles share a material too, and an opaque, untinted tile has the plain one', async () => {
  const { load } = loaderOf();
  const [first, second] = await Promise.all([0, 1].map(() => load(THREE_FEATURES['b3dm batch ids']())));
  const plain = materialOf(first);
  first.setFade(0, 0.5);
  first.setTint(new Color('red'));
  expect(materialOf(first)).toMatchObject({ fade: { x: 0, y: 0.5 }, color: { r: 1, g: 0 } });
  expect(materialOf(second)).toBe(plain);
  first.setFade(0, 1);
  first.setTint(undefined);
  expect(materialOf(first)).toBe(plain);
  for (const content of [first, second]) content.setStyle(() => ({ color: 'blue' }));
  expect(materialOf(first)).toBe(materialOf(second));
});

test('an abort at any await point rejects with its reason and frees everything', async () => {
  const model = textured('wall.png');
  const tile = cmpt(textured(IMAGE).glb(), i3dm({ INSTANCES_LENGTH: 1, POSITION: f32(0, 0, 0) }, 'tree.gltf'));
  const files = { 'wall.png': IMAGE, 'tree.gltf': model.text('tree.bin'), 'tree.bin': model.binary };
  await loaderOf(files)
    .load(tile)
    .then((content) => content.dispose());

  const bitmapCounts = new Set();
  for (let isLoaded = false, steps = 0; !isLoaded; steps++) {
    bitmaps = [];
    const { loader, load } = loaderOf(files);
    const controller = new AbortController();
    const outcome = load(tile, {}, controller.signal).then(
      (content) => ((isLoaded = true), content.dispose()),
      (reason) => reason,
    );
    // Steps of one microtask each, with a turn of the event loop after every hundred.
    for (let step = 1; step <= steps; step++) await (step % 100 ? undefined : pause());
    controller.abort('stop');
    expect(await outcome).toBe(isLoaded ? undefined : 'stop');
    for (let turn = 0; turn < 3; turn++) await pause();
    expect([openBitmaps(), loader.sharedBytes], `after ${steps} steps`).toEqual([0, 0]);
    if (!isLoaded) bitmapCounts.add(bitmaps.length);
  }
  // Some were abandoned before any image, and some after both.
  expect([...bitmapCounts]).toEqual(expect.arrayContaining([0, 2]));
});

test('a shared image still arrives when the tile that first asked for it is abandoned', async () => {
  let arrive;
  const { load, requests } = loaderOf({ 'wall.png': () => new Promise((resolve) => (arrive = resolve)) });
  const controller = new AbortController();
  const first = load(textured('wall.png').glb(), {}, controller.signal);
  const second = load(textured('wall.png').glb());
  await vi.waitUntil(() => arrive);
  controller.abort('stop');
  await expect(first).rejects.toBe('stop');
  arrive(IMAGE);
  expect(materialOf(await second).map.image.isOpen).toBe(true);
  expect(requests).toHaveLength(1);
});

test('a failed image is named, frees the rest of its tile, and is fetched again', async () => {
  const files = {};
  const { loader, load } = loaderOf(files);
  const tile = cmpt(textured(IMAGE).glb(), textured('wall.png').glb());
  await expect(load(tile)).rejects.toMatchObject({ code: 'not-found', url: 'https://tiles.test/city/wall.png' });
  await vi.waitUntil(() => bitmaps.length === 1);
  expect([openBitmaps(), loader.sharedBytes]).toEqual([0, 0]);
  files['wall.png'] = IMAGE;
  expect((await load(tile)).triangles).toBe(4);
});

test('an image that is too large, cut short or a KTX2 cube is refused before it is decoded', async () => {
  const refusal = (image, limits = {}) => loaderOf({}, limits).load(textured(image).glb());
  await expect(refusal(IMAGE, { maxInflatedBytes: IMAGE_BYTES - 1 })).rejects.toMatchObject({ code: 'too-large' });
  await expect(refusal(IMAGE.subarray(0, 50))).rejects.toThrow(/cut short/);
  const ktx2 = u8([0xab, 0x4b, 0x54, 0x58, 0x20, 0x32, 0x30, 0xbb], Array(80).fill(0));
  new Uint32Array(ktx2.buffer).set([4, 4, 0, 0, 6, 1], 5);
  await expect(refusal(ktx2)).rejects.toMatchObject({ code: 'unsupported' });
  new Uint32Array(ktx2.buffer).set([2 ** 16, 2 ** 16, 0, 0, 1, 1], 5);
  await expect(refusal(ktx2)).rejects.toMatchObject({ code: 'too-large' });
  expect(bitmaps).toEqual([]);
});

test('disposing of the loader frees its tiles, and ends its loads', async () => {
  const { loader, load } = loaderOf({ 'wall.png': IMAGE });
  await load(textured('wall.png').glb());
  const loading = load(textured(IMAGE).glb());
  loader.dispose();
  await expect(loading).rejects.toMatchObject({ code: 'disposed' });
  await expect(load(textured(IMAGE).glb())).rejects.toMatchObject({ code: 'disposed' });
  expect([openBitmaps(), loader.sharedBytes]).toEqual([0, 0]);
});
