import { createRequire } from 'node:module';
import { Euler, Matrix4, Quaternion, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { bytesOf, f32, Gltf, i3dm, joined, u16, u32, u8, unlit } from '../../../../test/support/content-files';
import { loadContent } from '../../../../test/support/content-in-node';
import { drawnVertices, worldBounds } from '../../../../test/support/content-loading';

const TRIANGLE = [
  [0, 0, 0],
  [1, 0, 0],
  [0, 1, 0],
];
const verticesOf = async (bytes, options = {}) =>
  [...drawnVertices(await loadContent(bytes, options))].map((vertex) => vertex.toArray());
const objectOf = async (gltf) => (await loadContent(gltf.glb())).object.children[0];

function triangle(change = () => {}) {
  const gltf = new Gltf();
  gltf.draw({ attributes: { POSITION: gltf.accessor(f32(TRIANGLE), 'VEC3') } });
  change(gltf.json, gltf.json.meshes[0].primitives[0], gltf);
  return gltf;
}

test('reads a glb, and JSON with a data URI, a byte-order mark or an external buffer', async () => {
  const gltf = triangle();
  const files = { 'my%20data.bin': gltf.binary };
  for (const bytes of [gltf.glb(), gltf.text(), joined(u8(0xef, 0xbb, 0xbf), gltf.text()), gltf.text('my data.bin')]) {
    expect(await verticesOf(bytes, { files })).toEqual(TRIANGLE);
  }
});

test('a file with no scene is empty', async () => {
  for (const bytes of [bytesOf({ asset: { version: '2.0' } }), triangle((json) => delete json.scenes).glb()]) {
    expect(await loadContent(bytes)).toMatchObject({ triangles: 0, points: 0, object: { children: [] } });
  }
});

test('composes nested nodes and instances as three.js does', async () => {
  const turn = new Quaternion().setFromEuler(new Euler(0.3, -1.1, 2));
  const gltf = triangle((json, _, builder) => {
    const attributes = {
      TRANSLATION: builder.accessor(f32([0, 0, 0], [5, 6, 7]), 'VEC3'),
      ROTATION: builder.accessor(
        new Int16Array([0, 0, 0, 32767, ...turn.toArray().map((part) => Math.round(32767 * part))]),
        'VEC4',
        { normalized: true },
      ),
      SCALE: builder.accessor(f32([1, 1, 1], [2, 3, 4]), 'VEC3'),
    };
    json.nodes = [
      { children: [1], translation: [1, 2, 3], rotation: turn.toArray(), scale: [1, 2, 1] },
      {
        mesh: 0,
        matrix: new Matrix4().makeRotationY(1).setPosition(0, 9, 0).elements,
        extensions: { EXT_mesh_gpu_instancing: { attributes } },
      },
    ];
  });
  const expected = new Matrix4()
    .makeTranslation(100, 0, 0)
    .multiply(new Matrix4().compose(new Vector3(1, 2, 3), turn, new Vector3(1, 2, 1)))
    .multiply(new Matrix4().makeRotationY(1).setPosition(0, 9, 0))
    .multiply(new Matrix4().compose(new Vector3(5, 6, 7), turn, new Vector3(2, 3, 4)));
  const content = await loadContent(i3dm({ INSTANCES_LENGTH: 2, POSITION: f32([0, 0, 0], [100, 0, 0]) }, gltf.glb()));
  const vertices = [...drawnVertices(content)];
  expect(content.triangles).toBe(4);
  TRIANGLE.forEach((corner, index) =>
    expect(vertices[9 + index].distanceTo(new Vector3(...corner).applyMatrix4(expected))).toBeLessThan(1e-3),
  );
  const [mesh] = content.object.children;
  const sphere = mesh.boundingSphere.clone().applyMatrix4(mesh.matrix);
  expect(vertices.every((vertex) => sphere.containsPoint(vertex))).toBe(true);
});

test('reads interleaved, quantized and sparse accessors', async () => {
  const gltf = triangle((json, _, builder) => {
    // The last element has no padding after it.
    const bufferView = builder.view(new Int16Array([9, 0, 0, 0, 9, 32767, 0, 0, 9, 0, 0, 0]), { byteStride: 8 });
    const sparse = {
      count: 1,
      indices: { bufferView: builder.view(u8(2)), componentType: 5121 },
      values: { bufferView: builder.view(new Int16Array([0, 32767, 0])) },
    };
    json.accessors[0] = {
      bufferView,
      byteOffset: 2,
      componentType: 5122,
      normalized: true,
      type: 'VEC3',
      count: 3,
      sparse,
    };
  });
  expect(await verticesOf(gltf.glb())).toEqual(TRIANGLE);
});

test.each(['EXT_meshopt_compression', 'KHR_meshopt_compression'])(
  'decodes %s, and leaves its fallback alone',
  async (name) => {
    const { MeshoptEncoder } = await import(
      createRequire(new URL('../../../streaming/', import.meta.url)).resolve('meshoptimizer/encoder')
    );
    await MeshoptEncoder.ready;
    const gltf = triangle((json, _, builder) => {
      const packed =
        json.bufferViews[builder.view(MeshoptEncoder.encodeGltfBuffer(bytesOf(f32(TRIANGLE)), 3, 12, 'ATTRIBUTES'))];
      json.bufferViews[0] = {
        buffer: 1,
        byteLength: 36,
        extensions: { [name]: { ...packed, count: 3, byteStride: 12, mode: 'ATTRIBUTES' } },
      };
      json.buffers = [{}, { uri: 'absent.bin', extensions: { [name]: { fallback: true } } }];
      json.extensionsRequired = [name];
    });
    expect(await verticesOf(gltf.glb())).toEqual(TRIANGLE);
    gltf.binary[gltf.json.bufferViews[1].byteOffset] = 0;
    await expect(loadContent(gltf.glb())).rejects.toThrow(/meshopt data of buffer view 0 is corrupt/);
  },
);

test.each([
  ['points', 0, 'Points', undefined, { points: 4 }],
  ['lines', 1, 'LineSegments', [3, 2, 1, 0], {}],
  ['a line loop', 2, 'LineSegments', [3, 2, 2, 1, 1, 0, 0, 3], {}],
  ['a line strip', 3, 'LineSegments', [3, 2, 2, 1, 1, 0], {}],
  ['a triangle strip', 5, 'Mesh', [3, 2, 1, 0, 1, 2], { triangles: 2 }],
  ['a triangle fan', 6, 'Mesh', [3, 2, 1, 3, 1, 0], { triangles: 2 }],
])('draws %s', async (_, mode, type, indices, counts) => {
  const gltf = new Gltf();
  const content = await loadContent(gltf.squares([0], { mode, indices: gltf.accessor(u8(3, 2, 1, 0)) }).glb());
  const [{ geometry, type: drawnType }] = content.object.children;
  expect([drawnType, geometry.index ? [...geometry.index.array] : undefined]).toEqual([type, indices]);
  expect(content).toMatchObject({ points: 0, triangles: 0, ...counts });
});

test('instanced lines are drawn in every place', async () => {
  const model = triangle((_, primitive) => (primitive.mode = 3)).glb();
  const content = await loadContent(i3dm({ INSTANCES_LENGTH: 2, POSITION: f32([0, 0, 0], [0, 0, 8]) }, model));
  expect(worldBounds(content).max.toArray()).toEqual([1, 1, 8]);
  expect(content.object.children.map(({ type }) => type)).toEqual(['LineSegments', 'LineSegments']);
});

test('vertices in Earth coordinates are stored relative to their middle, whatever bounds the file states', async () => {
  const gltf = new Gltf().squares([0], { origin: [4e6, 3e6, -2e6] });
  Object.assign(gltf.json.accessors[0], { min: [0, 0, 0], max: [1, 1, 1] });
  const { geometry, matrix } = await objectOf(gltf);
  expect(new Vector3().setFromMatrixPosition(matrix).toArray()).toEqual([4e6, 3e6, -2e6]);
  expect(geometry.boundingBox.max.toArray()).toEqual([0.5, 0.5, 0]);
  expect(Math.max(...geometry.attributes.position.array)).toBe(0.5);
});

test('materials: unlit, flat where there are no normals, and the retired forms', async () => {
  const materialOf = async (material) => (await objectOf(new Gltf().squares([0], { material }))).material;
  expect(await materialOf(unlit())).toMatchObject({ type: 'MeshBasicMaterial' });
  expect(await materialOf(undefined)).toMatchObject({ type: 'MeshStandardMaterial', flatShading: true, metalness: 0 });
  for (const extensions of [
    { KHR_materials_pbrSpecularGlossiness: { diffuseFactor: [1, 0, 0, 1] } },
    { KHR_techniques_webgl: { technique: 0, values: { u_specular: [0, 0, 1, 1], u_diffuse: [1, 0, 0, 1] } } },
  ]) {
    expect(await materialOf({ extensions })).toMatchObject({ color: { r: 1, g: 0, b: 0 }, metalness: 0 });
  }
  const withNormals = triangle((_, { attributes }) => (attributes.NORMAL = 0));
  expect((await objectOf(withNormals)).material.flatShading).toBe(false);
});

test('splits the copyright into credits', async () => {
  const content = await loadContent(triangle(({ asset }) => (asset.copyright = 'Survey; City of Ys;;Survey')).glb());
  expect(content.copyright).toEqual(['Survey', 'City of Ys']);
});

test.each([
  [
    'an unknown required extension',
    (json) => (json.extensionsRequired = ['KHR_materials_unlit', 'ACME_magic']),
    'unsupported',
    /: "ACME_magic"/,
  ],
  [
    'gaussian splats',
    (json) => (json.extensionsUsed = ['KHR_gaussian_splatting']),
    'unsupported',
    /KHR_gaussian_splatting/,
  ],
  ['glTF 1', (json) => (json.asset.version = '1.0'), 'unsupported', /version "1.0"/],
  ['a cycle of nodes', (json) => (json.nodes[0].children = [0]), 'invalid-data', /cycle/],
  ['a missing mesh', (json) => (json.nodes[0].mesh = 7), 'invalid-data', /meshes at 7/],
  ['more vertices than bytes', (json) => (json.accessors[0].count = 2 ** 30), 'invalid-data', /Accessor 0 needs bytes/],
  [
    'an index past the vertices',
    (_, primitive, gltf) => (primitive.indices = gltf.accessor(u16(0, 1, 3))),
    'invalid-data',
    /vertex 3, but there are only 3/,
  ],
  [
    'a short attribute',
    (_, { attributes }, gltf) => (attributes.NORMAL = gltf.accessor(f32(0, 0, 1), 'VEC3')),
    'invalid-data',
    /NORMAL has 1/,
  ],
  [
    'a huge accessor of zeros',
    (_, { attributes }, gltf) =>
      (attributes.NORMAL = gltf.add('accessors', { componentType: 5126, type: 'VEC3', count: 2 ** 30 })),
    'too-large',
    /maxInflatedBytes/,
  ],
  [
    'nodes that double at each level',
    (json) => json.nodes.unshift(...Array.from({ length: 60 }, (_, at) => ({ children: [at + 1, at + 1] }))),
    'too-large',
    /maxInflatedBytes/,
  ],
])('refuses %s', async (_, change, code, message) => {
  const loading = loadContent(triangle(change).glb(), { limits: { maxInflatedBytes: 2 ** 24 } });
  await expect(loading).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
});

test('refuses a version 1 glb, and names a buffer that is missing', async () => {
  await expect(loadContent(joined('glTF', u32(1, 20, 0, 0)))).rejects.toMatchObject({ code: 'unsupported' });
  await expect(loadContent(triangle().text('gone.bin'))).rejects.toMatchObject({
    code: 'not-found',
    url: 'https://tiles.test/city/gone.bin',
  });
});
