import fc from 'fast-check';
import { Group, Matrix3, Matrix4, MeshBasicMaterial, Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { f32, Gltf, THREE_FEATURES, unlit } from '../../../../test/support/content-files';
import { loaderOf } from '../../../../test/support/content-in-node';
import { TileBatches } from './tile-batches';

const EARTH_RADIUS = 6_378_137;
const renderer = {};

function setUp(bytes = Infinity) {
  const [root, layer] = [new Group(), new Group()];
  const batches = new TileBatches(root, layer, { bytes });
  const add = (content, matrix = new Matrix4(), isUrgent = false) => batches.add(content, matrix, renderer, isUrgent);
  function draws() {
    batches.sync();
    return root.children.filter((child) => child.isMesh && child.visible);
  }
  return { root, layer, batches, add, draws, load: loaderOf().load };
}

const squares = (count, more = {}, node = {}) =>
  new Gltf().squares([...Array(count).keys()], { material: unlit(), ...more }, node).glb();

/** The corners that a mesh draws, in order. */
function cornersOf({ geometry: { index, attributes, drawRange }, matrix }, parentMatrix = new Matrix4()) {
  return [...index.array.subarray(0, drawRange.count)].map((vertex) => ({
    point: new Vector3()
      .fromBufferAttribute(attributes.position, vertex)
      .applyMatrix4(matrix)
      .applyMatrix4(parentMatrix),
    fade: attributes.globe_vertexFade
      ? [0, 1].map((at) => attributes.globe_vertexFade.getComponent(vertex, at))
      : [0, 1],
  }));
}

const asText = (corners) =>
  corners.map(({ point, fade }) => [...point, ...fade].map((value) => Math.round(100 * value)).join()).sort();

test('whatever comes, goes and fades, the batches draw the triangles of the tiles that are shown', async () => {
  const { load } = setUp();
  const contents = await Promise.all(Array.from({ length: 24 }, (_, tile) => load(squares(1 + ((7 * tile) % 11)))));
  const places = contents.map((_, tile) => new Matrix4().makeTranslation(EARTH_RADIUS, 3 * tile, 500 * (tile % 2)));
  const step = fc.tuple(fc.nat(23), fc.constantFrom('hide', 'release', [0, 1], [0, 1], [0, 0.25], [0.75, 1]));
  fc.assert(
    fc.property(fc.array(step, { minLength: 40, maxLength: 120 }), (steps) => {
      const { add, draws } = setUp();
      const [batched, fades] = [new Map(), new Map()];
      for (const [tile, action] of steps) {
        if (!batched.has(tile)) batched.set(tile, add(contents[tile], places[tile]));
        if (Array.isArray(action)) batched.get(tile).show(...fades.set(tile, action).get(tile));
        else {
          batched.get(tile)[action]();
          fades.delete(tile);
        }
        if (action === 'release') batched.delete(tile);
      }
      const expected = [...fades].flatMap(([tile, fade]) =>
        cornersOf(contents[tile].object.children[0], places[tile]).map(({ point }) => ({ point, fade })),
      );
      expect(asText(draws().flatMap((mesh) => cornersOf(mesh)))).toEqual(asText(expected));
    }),
  );
});

test('a thousand like tiles take a few draws, and leave nothing behind', async () => {
  const { add, draws, load, batches, root } = setUp();
  const content = await load(squares(8));
  const tiles = Array.from({ length: 1000 }, (_, tile) => add(content, new Matrix4().makeTranslation(0, tile / 10, 0)));
  for (const tile of tiles) tile.show(0, 1);
  expect(draws().length).toBeLessThan(10);
  for (const tile of tiles) tile.release();
  expect([draws(), batches.extraBytes, batches.extraGpuBytes, root.children]).toEqual([[], 0, 0, [batches.parked]]);
});

test('a small tile keeps its precision, however far it is from the others', async () => {
  const { add, draws, load } = setUp();
  const content = await load(squares(1));
  const offsets = [0, 30.1234567, 1000.1234567, 100_000.1234567];
  for (const x of offsets) add(content, new Matrix4().makeTranslation(EARTH_RADIUS + x, 0, 0)).show(0, 1);
  const xs = draws().flatMap((mesh) => cornersOf(mesh).map(({ point }) => point.x - EARTH_RADIUS));
  for (const x of offsets) expect(xs).toContainEqual(expect.closeTo(x + 0.5, 5));
});

test('normals turn with a tile that is stretched', async () => {
  const { add, draws, load } = setUp();
  const gltf = new Gltf();
  const NORMAL = gltf.accessor(f32(Array(4).fill([0.6, 0.8, 0])), 'VEC3');
  const content = await load(gltf.squares([0], { attributes: { NORMAL } }).glb(), { upAxis: 'Z' });
  add(content, new Matrix4().makeScale(3, 4, 1)).show(0, 1);
  const [{ geometry, matrix }] = draws();
  const normal = new Vector3().fromBufferAttribute(geometry.attributes.normal, 0);
  normal.applyNormalMatrix(new Matrix3().getNormalMatrix(matrix));
  expect([...normal]).toEqual([Math.SQRT1_2, Math.SQRT1_2, 0].map((value) => expect.closeTo(value, 5)));
});

test('a style hides and colours features in the batch', async () => {
  const { add, draws, load } = setUp();
  const content = await load(THREE_FEATURES['b3dm batch ids']());
  content.setStyle(({ properties }) => ({ color: 'blue', show: properties.name === 'right' }));
  add(content).show(0, 1);
  const [mesh] = draws();
  const { index, attributes } = mesh.geometry;
  expect(cornersOf(mesh).map(({ point }) => point.x)).toEqual([1.5, 2.5, 2.5, 1.5, 2.5, 1.5]);
  expect([...new Vector3().fromBufferAttribute(attributes.color, index.getX(0))]).toEqual([0, 0, 1]);
});

test.each(
  Object.entries({
    translucent: () => squares(1, { material: { alphaMode: 'BLEND' } }),
    mirrored: () => squares(1, {}, { scale: [-1, 1, 1] }),
    large: () => squares(5000),
    instanced: THREE_FEATURES['i3dm instances'],
    points: THREE_FEATURES['pnts points'],
  }),
)('%s content is left to draw itself', async (_, file) => {
  const { add, draws, load } = setUp();
  expect([add(await load(file())), draws()]).toEqual([undefined, []]);
});

describe('a change by the application is noticed', () => {
  test.each(
    Object.entries({
      material: (mesh) => (mesh.material = new MeshBasicMaterial()),
      visibility: (mesh) => (mesh.visible = false),
      "group's visibility": (mesh) => (mesh.parent.visible = false),
      shadow: (mesh) => (mesh.castShadow = true),
      layers: (mesh) => mesh.layers.set(3),
      matrix: (mesh) => mesh.matrix.setPosition(0, 0, 9),
      translucency: (mesh) => (mesh.material.transparent = true),
      children: (mesh) => mesh.add(new Group()),
      removal: (mesh) => mesh.removeFromParent(),
    }),
  )('%s', async (_, change) => {
    const { add, load, layer } = setUp();
    const content = await load(squares(1));
    const tile = add(content);
    expect(tile.isUnchanged(layer)).toBe(true);
    change(content.object.children[0]);
    expect(tile.isUnchanged(layer)).toBe(false);
  });
});

test('batches keep within their room, where a tile on screen takes the seat of a hidden one', async () => {
  const { add, load, batches } = setUp(8000);
  const content = await load(squares(2));
  const tiles = Array.from({ length: 100 }, () => add(content)).filter(Boolean);
  expect(tiles.length).toBeGreaterThan(1);
  expect(tiles.length).toBeLessThan(100);
  expect(batches.extraBytes).toBeLessThanOrEqual(8000);
  tiles[0].show(0, 1);
  expect(add(content, new Matrix4(), true)).toBeDefined();
  expect([tiles[0].isReleased, tiles[1].isReleased]).toEqual([false, true]);
});

test('parked objects follow their parent', () => {
  const { root, batches } = setUp();
  const object = new Group();
  batches.parked.add(object);
  root.position.x = 7;
  root.updateMatrixWorld();
  expect(object.matrixWorld.elements[12]).toBe(7);
});
