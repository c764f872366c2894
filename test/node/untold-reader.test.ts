import { Matrix4, Vector3 } from 'three';
import { describe, expect, test, vi } from 'vitest';
import { gzipSync } from 'node:zlib';
import { expandLz4 } from '../../packages/core/src/untold/lz4';
import { readUtex } from '../../packages/core/src/untold/utex';
import { bytesOf, u8 } from '../support/content-files';
import { loadPayload, rounded } from '../support/content-in-node';
import { drawnVertices } from '../support/content-loading';
import { IDENTITY, NONE, square, untold, utex } from '../support/untold-files';

const meshOf = async (file) => (await loadPayload(untold(file))).object.children[0];
const materialOf = async (material, version = 4) =>
  (await meshOf({ version, materials: [{}, material], meshes: [{ ...square(), material: 1 }] })).material;
const valuesOf = (mesh, name) => rounded([...mesh.geometry.attributes[name].array], 2);
const chunk = (type, changes) => ({ editChunks: (_, find) => Object.assign(find(type), changes) });
const mesh = (changes) => ({ meshes: [{ ...square(), ...changes }] });

describe('geometry', () => {
  test.each([[[]], [[6, 7]], [[1, 2, 3, 4, 5, 6, 7]]])('reads the same with LZ4 on chunks %j', async (compressed) => {
    const read = await meshOf({ compressed, gap: 3, ...mesh({ ...square(2, 3), indexType: 2 }) });
    expect(valuesOf(read, 'position')).toEqual([2, 3, 0, 3, 3, 0, 3, 4, 0, 2, 4, 0]);
    expect([...read.geometry.index.array]).toEqual([0, 1, 2, 0, 2, 3]);
  });

  test('reads a file with no hash, a gzipped one, and one in a page with no SubtleCrypto', async () => {
    expect((await loadPayload(untold({ hasHash: false }))).triangles).toBe(2);
    expect((await loadPayload(gzipSync(untold()))).triangles).toBe(2);
    const [sound, damaged] = [untold(), untold()];
    damaged[140] ^= 1;
    vi.stubGlobal('crypto', {});
    try {
      expect((await loadPayload(sound)).triangles).toBe(2);
      await expect(loadPayload(damaged)).rejects.toThrow('hash');
    } finally {
      vi.unstubAllGlobals();
    }
  });

  test('32-bit indices reach past vertex 65,535', async () => {
    const vertices = [...Array(65_536).fill({ position: [0, 0, 0] }), ...square(5).vertices];
    const { geometry } = await meshOf({
      compressed: [],
      ...mesh({ vertices, indices: [65536, 65537, 65538], indexType: 2 }),
    });
    expect([0, 1, 2].map((corner) => geometry.attributes.position.getX(geometry.index.getX(corner)))).toEqual([
      5, 6, 6,
    ]);
  });

  test('unpacks normals and half-float UVs, and turns V over', async () => {
    const vertices = [
      { position: [0, 0, 0], normal: [0.6, -0.8, 0], uv: [-3.25, 0.25] },
      { position: [1, 0, 0], normal: [-1, 0, 0], uv: [2048, -7] },
      { position: [0, 1, 0], normal: [0, 0, 0], uv: [2 ** -20, 1] },
    ];
    const read = await meshOf(mesh({ vertices, indices: [0, 1, 2] }));
    expect(valuesOf(read, 'normal')).toEqual([0.6, -0.8, 0, -1, 0, 0, 0, 1, 0]);
    expect([...read.geometry.attributes.uv.array]).toEqual([-3.25, 0.75, 2048, 8, 2 ** -20, 0]);
  });

  test('a mesh with no normals is shaded flat, and one with no triangles is left out', async () => {
    const vertices = square().vertices.map((vertex) => ({ ...vertex, normal: [0, 0, 0] }));
    expect((await meshOf(mesh({ vertices }))).material.flatShading).toBe(true);
    expect((await loadPayload(untold(mesh({ indices: [] })))).pieces).toEqual([]);
  });

  test('an entity is placed by its parents, in any order, and by the root', async () => {
    const root = new Matrix4().makeTranslation(100, 0, 0).elements;
    const entities = [
      { id: 7, parent: 40, matrix: new Matrix4().makeTranslation(0, 0, 5).elements },
      { id: 3, matrix: new Matrix4().makeScale(2, 2, 2).elements },
      { id: 40, parent: 3, matrix: new Matrix4().makeRotationY(Math.PI / 2).elements },
    ];
    for (const order of [entities, entities.toReversed()]) {
      const [first, second] = drawnVertices(
        await loadPayload(untold({ root, entities: order, ...mesh({ entity: 7 }) })),
      );
      expect(first.distanceTo(new Vector3(110, 0, 0))).toBeLessThan(1e-5);
      expect(second.distanceTo(new Vector3(110, 0, -2))).toBeLessThan(1e-5);
    }
  });
});

describe('materials', () => {
  test.each([1, 2, 3, 4])('in format version %i', async (version) => {
    const stored = { color: [0.5, 0.25, 0, 1], emissive: [1, 0.5, 0], metallic: 0.75, roughness: 0.25 };
    const { color, emissive, metalness, roughness } = await materialOf(stored, version);
    expect([color.toArray(), metalness, roughness]).toEqual([[0.5, 0.25, 0], 0.75, 0.25]);
    expect(emissive.toArray()).toEqual(version === 1 ? [0, 0, 0] : [1, 0.5, 0]);
  });

  test('black is drawn white, and nothing is a perfect mirror', async () => {
    const { color, roughness } = await materialOf({ color: [0, 0.0005, 0, 1], roughness: 0 });
    expect([color.getHex(), roughness]).toEqual([0xffffff, 0.045]);
  });

  test.each([
    [0, { transparent: false, alphaTest: 0 }],
    [1, { transparent: false, alphaTest: 0.25 }],
    [2, { transparent: true, alphaTest: 0, opacity: 0.5 }],
  ])('alpha mode %i', async (flags, expected) => {
    expect(await materialOf({ flags, color: [1, 1, 1, 0.5], cutoff: 0.25 })).toMatchObject(expected);
  });
});

describe('a faulty file is refused, with its cause', () => {
  const changed = (at, value) => Object.assign(untold(), { [at]: value });
  const huge = { stored: Buffer.alloc(2 ** 21), length: 2 ** 28 + 1 };
  const unterminated = (_, find) =>
    Object.assign(find(1), { stored: find(1).stored.subarray(0, -1), length: find(1).length - 1 });
  const cycle = [0, 1].map((id) => ({ id, parent: 1 - id }));
  test.each([
    [/wrong magic "UNTOLE/, changed(5, 69)],
    [/Git LFS pointer/, bytesOf('version https://git-lfs.github.com/spec/v1\n')],
    [/an HTML page/, bytesOf('<!doctype html><html></html>')],
    [/header needs bytes 0 to 204/, untold().subarray(0, 100)],
    [/version 0/, changed(8, 0), 'unsupported'],
    [/version 5/, changed(8, 5), 'unsupported'],
    [/only animation/, { fileType: 5 }, 'unsupported'],
    [/file type 6/, { fileType: 6 }],
    [/vertex layout 2/, { layout: 2 }],
    [/table of \d+ chunks/, changed(27, 127)],
    [/Zstandard/, chunk(6, { compression: 2 }), 'unsupported'],
    [/unknown compression 3/, chunk(6, { compression: 3 })],
    ...['string', 'entity', 'mesh', 'material', 'texture', 'vertex', 'index'].map((name, index) => [
      new RegExp(`no ${name} chunk`),
      chunk(index + 1, { type: 99 }),
    ]),
    [/misaligned/, chunk(6, { shift: 4 })],
    [/chunk of type 32769 needs bytes/, untold().subarray(0, -1)],
    [/hash/, changed(untold().length - 1, 0)],
    [/LZ4: it gives 128 bytes, not the stated 129/, chunk(6, { length: 129 })],
    [/LZ4: it gives more than the stated 127/, chunk(6, { length: 127 })],
    [/cannot give its stated 1099511627776 bytes/, chunk(6, { length: 2 ** 40 })],
    [/vertex chunk .* \(maxInflatedBytes\)/, chunk(6, huge), 'too-large'],
    [/mesh chunk, with 4000000000 records/, chunk(3, { records: 4e9 })],
    [/index type 3/, mesh({ indexType: 3 })],
    [/stride of 36/, mesh({ stride: 36 })],
    [/index length of 10 bytes/, mesh({ indexBytes: 10 })],
    [/vertex length of 128 bytes for 5/, mesh({ vertexCount: 5 })],
    [/vertex range/, mesh({ vertexAt: 2 ** 32 })],
    [/index range/, mesh({ indexAt: 2 })],
    [/edge range/, mesh({ edges: [0, 2] })],
    [/uses vertex 4, but has only 4/, mesh({ indices: [0, 1, 4] })],
    [/position that is not finite/, mesh(square(NaN))],
    [/refers to material 0/, mesh({ material: 0 })],
    [/unknown entity 9/, mesh({ entity: 9 })],
    [/refers to texture 1/, { materials: [{ textures: { normal: 1 } }], textures: ['a.png'] }],
    [/refers to texture 2/, { materials: [{ textures: { height: 2 } }] }],
    [/texture format 10/, { textures: [{ location: 'a.png', format: 10 }] }],
    [/no terminator/, { editChunks: unterminated }],
    [/string at 4294967294/, mesh({ name: NONE - 1 })],
    [/string over the limit of 4096/, { textures: ['a'.repeat(5000)] }, 'too-large'],
    [/cycle of parents/, { entities: cycle }],
    [/unknown parent 5/, { entities: [{ id: 0, parent: 5 }] }],
    [/the id 0, as another/, { entities: [{ id: 0 }, { id: 0 }] }],
    [/not finite in its transform/, { entities: [{ id: 0, matrix: IDENTITY.with(12, Infinity) }] }],
  ])('%s', async (message, file, code = 'invalid-data') => {
    const error = await loadPayload(ArrayBuffer.isView(file) ? file : untold(file)).catch((thrown) => thrown);
    expect(error).toMatchObject({ name: 'GlobeTilesError', code, url: 'https://tiles.test/city/tile' });
    expect(error.message).toMatch(message);
  });

  test('many meshes that name the same bytes count each time against the limit', async () => {
    const large = { ...square(), vertices: Array(2000).fill({ position: [0, 0, 0] }) };
    const again = { ...large, vertexAt: 0, indexAt: 0 };
    const load = (count) =>
      loadPayload(untold({ meshes: [large, ...Array(count).fill(again)] }), { limits: { maxInflatedBytes: 2 ** 20 } });
    expect((await load(2)).triangles).toBe(6);
    await expect(load(12)).rejects.toMatchObject({ code: 'too-large' });
  });
});

describe('LZ4', () => {
  const [A, B] = bytesOf('ab');
  const text = (block, length) => new TextDecoder().decode(expandLz4(u8(block), length, 'It'));
  test('a match may overlap itself, and lengths run on through 255', () => {
    expect(text([0x22, A, B, 2, 0, 0x10, B], 9)).toBe('ababababb');
    expect(text([0x2f, A, B, 2, 0, 255, 1, 0x00], 277)).toBe(`${'ab'.repeat(138)}a`);
    expect(text([0xf0, 0, ...Array(15).fill(A)], 15)).toBe('a'.repeat(15));
    expect(text([0], 0)).toBe('');
  });

  test.each([
    ['inside a length', [0xf0, 255]],
    ['inside a run', [0x30, A]],
    ['inside an offset', [0x10, A, 1]],
    ['starts outside', [0x10, A, 0, 0]],
    ['starts outside', [0x10, A, 2, 0]],
  ])('a block that ends or reaches %s is refused', (reason, block) => {
    expect(() => text(block, 999)).toThrow(reason);
  });
});

describe('.utex', () => {
  const grey = () => [9, 9, 9, 255];
  const withWord = (at, value) =>
    ((bytes) => (new DataView(bytes.buffer).setUint32(at, value, true), bytes))(utex(grey));
  test.each([
    ['header needs', utex(grey).subarray(0, 40), 'invalid-data'],
    ['version 2', utex(grey, { version: 2 }), 'unsupported'],
    ['pixel format 191', utex(grey, { pixelFormat: 191 }), 'unsupported'],
    ['blocks of 7 x 7', withWord(32, 7 * 257), 'invalid-data'],
    ['0 x 8 texels', withWord(16, 0), 'invalid-data'],
    ['limit of 8192', withWord(16, 2 ** 20), 'too-large'],
    ['5 mip levels', withWord(24, 5), 'invalid-data'],
    ['payload needs', utex(grey).subarray(0, -1), 'invalid-data'],
    ['level 1 should be 4 x 4 texels in 16 bytes', withWord(84, 32), 'invalid-data'],
    ['level 0 needs', withWord(64, 100), 'invalid-data'],
    ['maxInflatedBytes', utex(grey, { size: 64 }), 'too-large'],
  ])('is refused: %s', (cause, bytes, code) => {
    expect(() => readUtex(bytes, 1000)).toThrow(
      expect.objectContaining({ code, message: expect.stringContaining(cause) }),
    );
  });
});
