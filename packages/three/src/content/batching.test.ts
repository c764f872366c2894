import fc from 'fast-check';
import { Box3, Euler, Matrix3, Matrix4, Quaternion, Vector3 } from 'three';
import { describe, expect, test, vi } from 'vitest';
import { f32, Gltf, THREE_FEATURES, u16, unlit } from '../../../../test/support/content-files';
import { featureUnder, loadPayload, rounded } from '../../../../test/support/content-in-node';
import { square, untold } from '../../../../test/support/untold-files';

/** Each triangle's middle, the way that its front faces, and its first normal, as a renderer would have them. */
function facesOf({ object }) {
  const faces = object.children.flatMap((mesh) => {
    const { index, attributes } = mesh.geometry;
    const flip = Math.sign(mesh.matrix.determinant());
    return Array.from({ length: mesh.isInstancedMesh ? mesh.count : 1 }).flatMap((_, instance) => {
      const matrix = (mesh.isInstancedMesh ? mesh.getMatrixAt(instance, new Matrix4()) : new Matrix4()).premultiply(
        mesh.matrix,
      );
      const read = (attribute, corner) => new Vector3().fromBufferAttribute(attribute, index.getX(corner));
      return Array.from({ length: index.count / 3 }, (_, face) => {
        const [a, b, c] = [0, 1, 2].map((corner) => read(attributes.position, 3 * face + corner).applyMatrix4(matrix));
        const front = b.clone().sub(a).cross(c.clone().sub(a)).setLength(flip);
        const normal =
          attributes.normal &&
          read(attributes.normal, 3 * face).applyNormalMatrix(new Matrix3().getNormalMatrix(matrix));
        return [...a.add(b).add(c).divideScalar(3), ...front, ...(normal ?? [])];
      });
    });
  });
  return faces;
}

async function expectSameFaces(bytes, batchCell = Infinity) {
  const [plain, batched] = await Promise.all([loadPayload(bytes), loadPayload(bytes, { batchCell })]);
  const left = facesOf(batched);
  for (const face of facesOf(plain)) {
    const match = left.findIndex((other) => face.every((value, at) => Math.abs(value - other[at]) < 1e-3));
    expect(match).not.toBe(-1);
    left.splice(match, 1);
  }
  expect(left).toEqual([]);
  return batched;
}

describe('batching', () => {
  test('leaves every face where it was, and facing as it did, under any transform', () => {
    const triple = (values) => fc.tuple(values, values, values);
    const pose = fc.tuple(...[fc.nat(50), fc.nat(6), fc.constantFrom(1, -1, 3, -0.5)].map(triple));
    const vertices = square().vertices.map((vertex) => ({ ...vertex, normal: [0.6, 0, 0.8] }));
    const keepsFaces = fc.asyncProperty(fc.array(pose, { minLength: 1 }), async (poses) => {
      const entities = poses.map(([place, turn, scale], id) => {
        const rotation = new Quaternion().setFromEuler(new Euler(...turn));
        return { id, matrix: new Matrix4().compose(new Vector3(...place), rotation, new Vector3(...scale)).elements };
      });
      const meshes = entities.map(({ id }) => ({ ...square(), vertices, entity: id }));
      expect((await expectSameFaces(untold({ entities, meshes }))).object.children.length).toBe(1);
    });
    return fc.assert(keepsFaces, { numRuns: 25 });
  });

  test('makes one draw for each material in each cell, whatever the materials are called', async () => {
    const gltf = new Gltf();
    for (const x of [-3, 0, 6, 20, 21]) {
      for (const red of [0, 1])
        gltf.squares([x], { material: { name: `${x}`, ...unlit({ baseColorFactor: [red, 1, 1, 1] }) } });
    }
    const { pieces } = await expectSameFaces(gltf.glb(), 10);
    const spans = pieces.map(({ bounds, triangles }) => [bounds.min.x, bounds.max.x, triangles]);
    expect(spans.sort()).toEqual([...Array(2).fill([-3.5, 6.5, 6]), ...Array(2).fill([19.5, 21.5, 4])]);
  });

  test('takes strips, fans and packed attributes', async () => {
    const gltf = new Gltf();
    const NORMAL = gltf.accessor(new Int8Array(Array(4).fill([0, 127, 0]).flat()), 'VEC3', { normalized: true });
    gltf.squares([0], { attributes: { NORMAL }, mode: 5, indices: gltf.accessor(u16(0, 1, 3, 2)) });
    gltf.squares([2], { attributes: { NORMAL }, mode: 6, indices: gltf.accessor(u16(0, 1, 2, 3)) });
    expect((await expectSameFaces(gltf.glb())).object.children.length).toBe(1);
  });

  test('draws a heavy mesh that is placed often as instances, with the mirrored ones apart', async () => {
    const gltf = new Gltf();
    const count = 3000;
    const POSITION = gltf.accessor(
      new Float32Array(3 * count).map((_, at) => (at % 9 === 3 || at % 9 === 7 ? 1 : 0)),
      'VEC3',
    );
    gltf.draw({ attributes: { POSITION } });
    for (let x = 1; x < 10; x++) {
      gltf.json.scenes[0].nodes.push(
        gltf.add('nodes', { mesh: 0, translation: [5 * x, 0, 0], scale: [1, x < 7 ? 1 : -1, 1] }),
      );
    }
    const content = await loadPayload(gltf.glb(), { batchCell: 100 });
    expect(content.object.children.map((mesh) => mesh.count)).toEqual([7, 3]);
    expect(content.pieces.map(({ bounds }) => [...bounds.min, ...bounds.max])).toEqual([[0, -1, 0, 46, 1, 0]]);
    const fronts = new Set(facesOf(content).map((face) => rounded(face.slice(3)).join()));
    expect([...fronts]).toEqual(['0,0,1']);
  });

  test('keeps each batch within 16-bit indices, and its meshes near each other', async () => {
    const gltf = new Gltf();
    const POSITION = gltf.accessor(new Float32Array(3 * 30_000), 'VEC3');
    for (const x of [0, 30, 10, 20]) gltf.draw({ attributes: { POSITION } }, { translation: [x, 0, 0] });
    const { pieces } = await loadPayload(gltf.glb(), { batchCell: 100 });
    expect(pieces.map(({ bounds }) => `${bounds.min.x} to ${bounds.max.x}`)).toEqual(['0 to 10', '20 to 30']);
  });

  test('refuses a small file whose meshes multiply past the limit', async () => {
    const gltf = new Gltf();
    const POSITION = gltf.accessor(new Float32Array(3 * 9000), 'VEC3');
    for (let copy = 0; copy < 20; copy++) gltf.draw({ attributes: { POSITION } });
    const limits = { maxInflatedBytes: 2 ** 20 };
    expect((await loadPayload(gltf.glb(), { limits })).triangles).toBe(60_000);
    await expect(loadPayload(gltf.glb(), { limits, batchCell: 1 })).rejects.toMatchObject({ code: 'too-large' });
  });

  test('keeps a millimetre far from the origin', async () => {
    const gltf = new Gltf();
    for (const x of [5e6 + 0.001, 5e6 + 3.002]) gltf.squares([0], {}, { translation: [x, 0, 0] });
    await expectSameFaces(gltf.glb());
  });

  test.each(['feature id attribute', 'feature id texture', 'glTF instances', 'glTF points'])(
    'leaves %s alone',
    async (kind) => {
      const content = await loadPayload(THREE_FEATURES[kind](), { batchCell: 100 });
      expect([-2, 0, 2].map((x) => featureUnder(content, x).properties.name)).toEqual(['left', 'middle', 'right']);
    },
  );
});

describe('pieces', () => {
  test('one that is hidden is not drawn, hit or counted, and leaves the GPU', async () => {
    const content = await loadPayload(untold({ meshes: [square(0), square(5)] }));
    const { bytes, gpuBytes, pieces, object } = content;
    expect(pieces[1].bounds).toEqual(new Box3(new Vector3(5, 0, 0), new Vector3(6, 1, 0)));
    expect(pieces.map((piece) => piece.gpuBytes)).toEqual(Array(2).fill(4 * (12 + 12 + 8) + 12));
    const freed = vi.fn();
    object.children[1].geometry.addEventListener('dispose', freed);
    const state = () => [object.children[1].visible, featureUnder(content, 5.5), content.bytes, content.gpuBytes];

    pieces[1].hide();
    expect([...state(), freed.mock.calls.length]).toEqual([false, 'miss', bytes - 140, gpuBytes - 140, 1]);
    pieces[1].show();
    expect(state()).toEqual([true, undefined, bytes, gpuBytes]);
  });

  test('meshes that share a buffer are one piece', async () => {
    const gltf = new Gltf();
    const [first, second, third] = [1, 2, 3].map((x) => gltf.accessor(f32([x, 0, 0], [0, 1, 0], [0, 0, 1]), 'VEC3'));
    const indices = gltf.accessor(u16(0, 1, 2));
    gltf.draw({ attributes: { POSITION: first } }).draw({ attributes: { POSITION: third } });
    gltf.draw({ attributes: { POSITION: second }, indices }).draw({ attributes: { POSITION: first }, indices });
    expect((await loadPayload(gltf.glb())).pieces.map(({ triangles }) => triangles).sort()).toEqual([1, 3]);
  });
});
