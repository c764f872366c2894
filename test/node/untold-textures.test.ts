import { CustomBlending, SRGBColorSpace } from 'three';
import { afterEach, expect, test, vi } from 'vitest';
import { bytesOf } from '../support/content-files';
import { payloadLoaderOf } from '../support/content-in-node';
import { square, untold, utex } from '../support/untold-files';

// An uncompressed .utex is the one kind of image that needs no browser.
const image = (options = {}) => utex(() => [255, 0, 0, 255], { format: 'rgba16f', ...options });
const textured = (location, material = {}, mesh = {}) =>
  untold({
    textures: [location],
    materials: [{ textures: { baseColor: 0 }, ...material }],
    meshes: [{ ...square(), material: 0, ...mesh }],
  });
const materialOf = (content) => content.object.children[0].material;

afterEach(() => vi.restoreAllMocks());

test.each([
  ['Textures/a b (1).png', 'Textures/a%20b%20(1).png'],
  ['Textures/#1?.png', 'Textures/%231%3F.png'],
  ['100%20.png', '100%2520.png'],
  ['Textures\\café.png', 'Textures/caf%C3%A9.png'],
  ['a:b.png', 'a%3Ab.png'],
  ['../city/up.png', 'up.png'],
  ['https://tiles.test/city/a%20b.png?v=2', 'a%20b.png?v=2'],
  ['file:///Users/artist/a%20b.png', 'a%20b.png'],
])('the location %s is asked for as %s', async (location, path) => {
  const { load, requests } = payloadLoaderOf({ [path]: image() });
  expect(materialOf(await load(textured(location))).map.width).toBe(8);
  expect(requests).toEqual([path]);
});

test('a texture that is not where it should be is looked for beside the file', async () => {
  const { load, loader, requests } = payloadLoaderOf({ 'a%20%23.png': image() });
  expect(materialOf(await load(textured('Old/a #.png'))).map.width).toBe(8);
  expect([requests, loader.errors]).toEqual([['Old/a%20%23.png', 'a%20%23.png'], []]);
});

test.each([
  ['not-found', {}],
  ['invalid-data', { 'Maps/a.png': image().subarray(0, 70) }],
  ['invalid-data', { 'Maps/a.png': bytesOf('<html></html>') }],
])('a texture that fails as %s is reported once, and the mesh keeps its colour', async (code, files) => {
  const { load, loader } = payloadLoaderOf(files);
  const textures = { baseColor: 0, metallic: 0, emissive: 0 };
  const file = textured('Maps/a.png', { textures, color: [0, 1, 0, 1], metallic: 1, emissive: [1, 1, 1] });
  (await load(file)).dispose();
  const { map, color, metalness, emissive } = materialOf(await load(file));
  expect([map, color.getHex(), metalness, emissive.getHex()]).toEqual([null, 0x00ff00, 0, 0]);
  expect(loader.errors).toMatchObject([{ code, url: 'https://tiles.test/city/Maps/a.png' }]);
});

test('a fault of the server fails the payload twice, so that it is retried, and then it goes without', async () => {
  let isDown = true;
  const down = () => new Response('', { status: 503 });
  const { load } = payloadLoaderOf({ 'a.png': () => (isDown ? down() : image()), 'b.png': down });
  for (const name of ['a.png', 'b.png', 'b.png'])
    await expect(load(textured(name))).rejects.toMatchObject({ status: 503 });
  isDown = false;
  const healed = await load(textured('a.png'));
  expect(materialOf(healed).map.width).toBe(8);
  expect(materialOf(await load(textured('b.png'))).map).toBe(null);

  healed.dispose();
  isDown = true;
  for (let attempt = 0; attempt < 2; attempt++)
    await expect(load(textured('a.png'))).rejects.toMatchObject({ status: 503 });
});

test('with no ASTC, any number of textures bring one warning', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const astc = () => utex(() => [1, 2, 3, 255]);
  const { load, loader } = payloadLoaderOf({ 'a.utex': astc, 'b.utex': astc });
  for (const name of ['a.utex', 'b.utex']) {
    const { map, color } = materialOf(await load(textured(name, { color: [0, 0, 1, 1] })));
    expect([map, color.getHex()]).toEqual([null, 0x0000ff]);
  }
  expect([warn.mock.calls, loader.errors]).toEqual([[[expect.stringContaining('no ASTC')]], []]);
});

test('a normal map brings tangents, with their signs', async () => {
  const vertices = square().vertices.map((vertex, at) => ({ ...vertex, tangent: [0, -1, 0, at === 1 ? -1 : 1] }));
  const file = textured('a', { textures: { normal: 0 }, normalScale: 0.5 }, { vertices });
  const [{ geometry, material }] = (await payloadLoaderOf({ a: image() }).load(file)).object.children;
  expect([...geometry.attributes.tangent.array.subarray(0, 8)]).toEqual([0, -1, 0, 1, 0, -1, 0, -1]);
  expect(material.normalScale.toArray()).toEqual([0.5, 0.5]);
});

test('floats are never sRGB, and premultiplied colour is not multiplied again', async () => {
  const material = materialOf(await payloadLoaderOf({ a: image({ flags: 3 }) }).load(textured('a', { flags: 2 })));
  expect(material.map.colorSpace).not.toBe(SRGBColorSpace);
  expect(material.blending).toBe(CustomBlending);
});

test('tiles share one copy of a texture, which is shed only while they all ask', async () => {
  const { load, loader, requests } = payloadLoaderOf({ a: image({ size: 128 }) });
  const [near, far] = await Promise.all([0.2, 0.8].map((roughness) => load(textured('a', { roughness }))));
  const [{ map }, whole] = [materialOf(near), loader.sharedGpuBytes];
  expect([requests, materialOf(far).map === map, whole]).toEqual([['a'], true, (8 * (4 * 128 ** 2 - 1)) / 3]);

  await far.shedTextures(true);
  expect([map.width, loader.sharedGpuBytes]).toEqual([128, whole]);
  await near.shedTextures(true);
  expect([map.width, loader.sharedGpuBytes]).toEqual([32, (8 * (4 * 32 ** 2 - 1)) / 3]);
  expect(Math.abs(near.sheddableBytes - (whole - loader.sharedGpuBytes))).toBeLessThan(8);
  await near.shedTextures(false);
  expect([map.width, loader.sharedGpuBytes]).toEqual([128, whole]);

  near.dispose();
  await vi.waitFor(() => expect(map.width).toBe(32));
  const restoring = far.shedTextures(false);
  far.dispose();
  await restoring;
  expect([loader.sharedBytes, loader.sharedGpuBytes]).toEqual([0, 0]);
});
