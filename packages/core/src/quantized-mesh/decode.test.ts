import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { GlobeTilesError } from '../errors/globe-tiles-error';
import { decodeQuantizedMesh } from './decode';

const bytesOf = (Type) => (values) => Buffer.from(new Type(values).buffer);
const [u16, u32, f32, f64] = [Uint16Array, Uint32Array, Float32Array, Float64Array].map(bytesOf);
const header = (heights = [-5, 95]) => Buffer.concat([f64([1, 2, 3]), f32(heights), f64([4, 5, 6, 7, 8, 9, 10])]);

/** Two triangles, written out from the specification with no help from the encoder. */
function square(overrides = {}) {
  return Buffer.concat(
    Object.values({
      header: header(),
      vertexCount: u32([4]),
      u: u16([0, 65534, 0, 65533]),
      v: u16([0, 0, 65534, 0]),
      height: u16([20, 3, 4, 19]),
      triangleCount: u32([2]),
      triangles: u16([0, 0, 0, 3, 1, 0]),
      west: Buffer.concat([u32([2]), u16([3, 0])]),
      others: Buffer.concat([u32([2]), u16([0, 1]), u32([2]), u16([1, 2]), u32([2]), u16([2, 3])]),
      ...overrides,
    }),
  );
}

function extension(id, data, bigEndian = false) {
  const length = u32([data.length]);
  return Buffer.concat([Buffer.from([id]), bigEndian ? length.reverse() : length, Buffer.from(data)]);
}
const metadata = (json) => extension(4, Buffer.concat([u32([Buffer.byteLength(json)]), Buffer.from(json)]));

const NORMALS = [1, 2, 3, 4, 5, 6, 7, 8];
const EXTENSIONS = [metadata('{"name":"Zürich"}'), extension(9, [42, 43]), extension(1, NORMALS), extension(2, [255])];
const FULL = Buffer.concat([square(), ...EXTENSIONS]);
const DECODED = {
  center: { x: 1, y: 2, z: 3 },
  minHeight: -5,
  maxHeight: 95,
  boundingSphere: { center: { x: 4, y: 5, z: 6 }, radius: 7 },
  horizonPoint: { x: 8, y: 9, z: 10 },
  u: new Uint16Array([0, 32767, 32767, 0]),
  v: new Uint16Array([0, 0, 32767, 32767]),
  height: new Uint16Array([10, 8, 10, 0]),
  indices: new Uint16Array([0, 1, 2, 0, 2, 3]),
  edges: {
    west: new Uint16Array([3, 0]),
    south: new Uint16Array([0, 1]),
    east: new Uint16Array([1, 2]),
    north: new Uint16Array([2, 3]),
  },
  normals: new Uint8Array(NORMALS),
  waterMask: new Uint8Array([255]),
  metadata: { name: 'Zürich' },
  unknownExtensions: [{ id: 9, data: new Uint8Array([42, 43]) }],
};

describe('a sound tile', () => {
  test('gives every field, raw or gzipped', () => {
    expect(decodeQuantizedMesh(FULL)).toEqual(DECODED);
    expect(decodeQuantizedMesh(gzipSync(FULL))).toEqual(DECODED);
  });

  test.each([0, 1, 2, 3])('at offset %i of a Buffer is neither changed nor aliased', (offset) => {
    const bytes = Buffer.concat([Buffer.alloc(offset, 1), FULL, Buffer.alloc(9, 1)]).subarray(offset, -9);
    const mesh = decodeQuantizedMesh(bytes);
    expect(bytes).toEqual(FULL);
    bytes.fill(0xee);
    expect(mesh).toEqual(DECODED);
  });

  test.each([[[0x1f, 0x8b]], [[0x1f, 0x8b, 8]], [[0x1f, 0x8b, 8, 0]], [[...Buffer.from('<html>')]]])(
    'may start with the bytes %j',
    (start) => {
      const bytes = Buffer.from(FULL);
      bytes.set(start);
      expect(decodeQuantizedMesh(bytes)).toEqual({ ...DECODED, center: expect.anything() });
    },
  );

  test('may have big-endian extension lengths', () => {
    const mesh = decodeQuantizedMesh(Buffer.concat([square(), extension(1, NORMALS, true), extension(2, [0], true)]));
    expect([mesh.normals, mesh.waterMask]).toEqual([DECODED.normals, new Uint8Array([0])]);
  });

  test('may have empty metadata, and zeros at its end', () => {
    const mesh = decodeQuantizedMesh(Buffer.concat([square(), metadata(''), Buffer.alloc(7)]));
    expect([mesh.metadata, mesh.unknownExtensions]).toEqual([undefined, []]);
  });

  test('may have an index code that wraps', () => {
    expect([
      ...decodeQuantizedMesh(
        square({ triangles: u16([0, 0, 0, 3, 1, 65535]), vertexCount: u32([5]), u: u16(5), v: u16(5), height: u16(5) }),
      ).indices,
    ]).toEqual([0, 1, 2, 0, 2, 4]);
  });

  test('has coordinates one step out of range clamped', () => {
    expect([...decodeQuantizedMesh(square({ u: u16([1, 2, 65534, 2]) })).u]).toEqual([0, 0, 32767, 32767]);
  });

  test.each([
    [65536, Uint16Array, 0],
    [65537, Uint32Array, 2],
    [65538, Uint32Array, 0],
  ])('of %i vertices has the right index width and padding', (count, Type, padding) => {
    const list = bytesOf(Type);
    const body = [u32([count]), u16(3 * count), Buffer.alloc(padding, 0xaa), u32([1]), list([0, 0, 0])];
    const mesh = decodeQuantizedMesh(Buffer.concat([header(), ...body, u32([1]), list([count - 1]), u32(3)]));
    expect([mesh.indices, mesh.edges.west]).toEqual([new Type([0, 1, 2]), new Type([count - 1])]);
  });
});

describe('a bad tile', () => {
  const extended = (more) => square({ more });

  test.each([
    ['no bytes', Buffer.alloc(0), /got an empty body/],
    ['an error page', Buffer.from(`<!doctype html>${' '.repeat(500)}`), /got an HTML page/],
    ['a gzipped JSON error', gzipSync('{"error":"no"}'), /got JSON/],
    ['half a gzip', gzipSync(FULL).subarray(0, 60), /gzip data .* truncated/],
    ['zeros', Buffer.alloc(112), /at least one triangle/],
    ['a huge vertex count', square({ vertexCount: u32([2 ** 32 - 1]) }), /25769803770 bytes .* only 72 remain/],
    ['a huge triangle count', square({ triangleCount: u32([1e9]) }), /1000000000 triangles/],
    ['a huge edge count', square({ west: u32([1e9]) }), /1000000000 west edge indices/],
    ['a triangle off the end', square({ triangles: u16([0, 0, 0, 0, 0, 1]) }), /count of 4, but got 4/],
    ['an edge off the end', square({ west: Buffer.concat([u32([1]), u16([9])]) }), /count of 4, but got 9/],
    ['a coordinate far out', square({ u: u16([65534, 2000, 0, 0]) }), /0 to 32767, but got 33767/],
    ['a NaN height', square({ header: header([NaN, 1]) }), /finite heights.*NaN to 1/],
    ['a no-data height', square({ header: header([-3.4e38, 1]) }), /finite heights/],
    ['too few normals', extended(extension(1, [1, 2])), /8 bytes of normals, but got 2/],
    ['an odd water mask', extended(extension(2, [1, 2])), /1 or 65536 bytes, but got 2/],
    ['metadata that overruns', extended(extension(4, u32([99]))), /99 bytes for the metadata/],
    ['metadata that is not JSON', extended(metadata('{oops')), /metadata.*Not valid JSON/],
    ['metadata that is a list', extended(metadata('[1]')), /JSON object as metadata/],
    ['endless extensions', extended(Buffer.concat(Array(300).fill(extension(9, [])))), /at most 256/],
  ])('with %s is refused by name', (_, bytes, message) => {
    expect(() => decodeQuantizedMesh(bytes)).toThrow(
      expect.objectContaining({ code: 'invalid-data', message: expect.stringMatching(message) }),
    );
  });

  test('is held to the limits', () => {
    const tooLarge = expect.objectContaining({ code: 'too-large' });
    expect(() => decodeQuantizedMesh(gzipSync(FULL), { maxInflatedBytes: 100 })).toThrow(tooLarge);
    expect(() => decodeQuantizedMesh(extended(metadata('{"a":[]}')), { maxJsonDepth: 1 })).toThrow(tooLarge);
  });

  test('given as an ArrayBuffer is told how to wrap it', () => {
    expect(() => decodeQuantizedMesh(new ArrayBuffer(200))).toThrow(/new Uint8Array/);
  });

  test('is refused wherever it is cut, except between extensions', () => {
    const whole = EXTENSIONS.map((_, count) => Buffer.concat([square(), ...EXTENSIONS.slice(0, count)]).length);
    for (let length = 1; length < FULL.length; length++) {
      const decode = () => decodeQuantizedMesh(FULL.subarray(0, length));
      if (whole.includes(length)) expect(decode().indices).toEqual(DECODED.indices);
      else expect(decode).toThrow(/Truncated/);
    }
  });

  test('gives a typed error or a usable mesh, whichever bytes change', () => {
    const changes = fc.array(fc.tuple(fc.nat(1000), fc.nat(255)), { minLength: 1, maxLength: 6 });
    fc.assert(
      fc.property(fc.constantFrom(FULL, gzipSync(FULL)), changes, (original, edits) => {
        const bytes = Buffer.from(original);
        for (const [at, value] of edits) bytes[at % bytes.length] = value;
        let mesh;
        try {
          mesh = decodeQuantizedMesh(bytes);
        } catch (error) {
          return error instanceof GlobeTilesError;
        }
        return (
          Number.isFinite(mesh.minHeight + mesh.maxHeight) &&
          [mesh.u, mesh.v, mesh.height].every((list) => list.every((value) => value <= 32767)) &&
          [mesh.indices, ...Object.values(mesh.edges)].every((list) => list.every((index) => index < mesh.u.length))
        );
      }),
      { numRuns: 5000 },
    );
  });
});
