import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeQuantizedMesh } from './decode';
import { encodeQuantizedMesh } from './encode';

const point = fc.record({ x: fc.double(), y: fc.double(), z: fc.double() });
const metres = fc.float({ min: -20_000, max: 30_000, noNaN: true });

const anyMesh = fc.integer({ min: 3, max: 40 }).chain((count) => {
  const coordinates = fc.uint16Array({ minLength: count, maxLength: count, max: 32767 });
  const vertex = fc.nat(count - 1);
  const edge = fc.uint16Array({ max: count - 1 });
  const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined });
  return fc.record({
    center: point,
    minHeight: metres,
    maxHeight: metres,
    boundingSphere: fc.record({ center: point, radius: fc.double() }),
    horizonPoint: point,
    u: coordinates,
    v: coordinates,
    height: coordinates,
    indices: fc.array(fc.tuple(vertex, vertex, vertex), { minLength: 1 }).map((list) => new Uint16Array(list.flat())),
    edges: fc.record({ west: edge, south: edge, east: edge, north: edge }),
    normals: optional(fc.uint8Array({ minLength: 2 * count, maxLength: 2 * count })),
    waterMask: optional(fc.uint8Array({ minLength: 1, maxLength: 1 })),
    metadata: optional(fc.record({ name: fc.string({ unit: 'grapheme' }) })),
    unknownExtensions: fc.array(fc.record({ id: fc.integer({ min: 5, max: 255 }), data: fc.uint8Array() })),
  });
});

/** The mesh with each index replaced by its vertex, so that numbering does not matter. */
function unnumbered({ u, v, height, normals, indices, edges, ...rest }) {
  const verticesOf = (list) =>
    Array.from(list, (i) => `${u[i]} ${v[i]} ${height[i]} ${normals?.slice(2 * i, 2 * i + 2)}`);
  return { ...rest, all: verticesOf(u.keys()).sort(), lists: [indices, ...Object.values(edges)].map(verticesOf) };
}

function meshOf(count) {
  const [u, v, height] = [1, 7, 1 / 3].map((factor) => new Uint16Array(count).map((_, i) => (i * factor) % 32768));
  const indices = new Uint32Array(3 * Math.ceil(count / 3)).map((_, i) => (2 * count - 1 - i) % count);
  const edges = { west: new Uint32Array([0, count - 1]), south: [], east: [], north: [] };
  const extensions = { normals: new Uint8Array(2 * count).map((_, i) => i), waterMask: new Uint8Array(65536).fill(9) };
  return { ...fc.sample(anyMesh, 1)[0], u, v, height, indices, edges, ...extensions };
}

test('any mesh survives encoding and decoding', () => {
  fc.assert(
    fc.property(anyMesh, (mesh) => {
      const decoded = decodeQuantizedMesh(encodeQuantizedMesh(mesh));
      expect(unnumbered(decoded)).toEqual(unnumbered(mesh));
      expect(decodeQuantizedMesh(encodeQuantizedMesh(decoded))).toEqual(decoded);
    }),
    { numRuns: 300 },
  );
});

test.each([
  [65535, 65535, Uint16Array],
  [65536, 65537, Uint32Array],
  [65537, 65537, Uint32Array],
  [65538, 65538, Uint32Array],
])('%i vertices are written as %i', (count, written, Type) => {
  const mesh = meshOf(count);
  const decoded = decodeQuantizedMesh(encodeQuantizedMesh(mesh));
  expect(decoded.u).toHaveLength(written);
  expect(decoded.indices).toBeInstanceOf(Type);
  expect(unnumbered(decoded).lists).toEqual(unnumbered(mesh).lists);
  expect(decoded.waterMask).toEqual(mesh.waterMask);
});

test.each([
  [{ v: new Uint16Array(2) }, /as many values/],
  [{ height: new Uint16Array([0, 0, 32768]) }, /0 to 32767/],
  [{ indices: new Uint16Array([0, 1]) }, /whole triangles/],
  [{ indices: new Uint16Array([0, 1, 3]) }, /indices below/],
  [{ normals: new Uint8Array(3) }, /normal/],
  [{ waterMask: new Uint8Array(4) }, /water mask/],
])('a mesh that would not decode is refused: %#', (fault, message) => {
  expect(() => encodeQuantizedMesh({ ...meshOf(3), ...fault })).toThrow(message);
});
