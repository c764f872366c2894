// Writes `.untold` and `.utex` files. Any field can be overridden, to make a faulty one.
import { createHash } from 'node:crypto';

export const NONE = 0xffffffff;
export const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
const SLOTS = ['baseColor', 'normal', 'metallic', 'roughness', 'emissive', 'occlusion'];

const words = (...values) => Buffer.from(new Uint32Array(values).buffer);
const longs = (...values) => Buffer.from(new BigUint64Array(values.map(BigInt)).buffer);
const floats = (...values) => Buffer.from(new Float32Array(values).buffer);
const zeros = (length) => Buffer.alloc(length);

/** Exact for numbers that a half float can hold. */
export function half(value) {
  const size = Math.abs(value);
  const exponent = Math.max(-14, Math.floor(Math.log2(size)));
  return (value < 0 ? 0x8000 : 0) + (exponent + 14) * 1024 + Math.round((size / 2 ** exponent) * 1024);
}

function direction([x, y, z, sign = 0]) {
  const [a, b, c] = [x, y, z].map((value) => Math.round(511 * value) & 1023);
  return (a | (b << 10) | (c << 20) | ((sign & 3) << 30)) >>> 0;
}

/** Greedy, and by the rules for the end of a block. */
export function lz4(plain) {
  const block = [];
  const seen = new Map();
  function addLength(length) {
    for (let rest = length - 15; rest >= 0; rest -= 255) block.push(Math.min(rest, 255));
  }
  function addLiterals(from, to, matchCode) {
    block.push((Math.min(to - from, 15) << 4) | Math.min(matchCode, 15));
    addLength(to - from);
    for (let at = from; at < to; at++) block.push(plain[at]);
  }
  let anchor = 0;
  for (let at = 0; at + 12 < plain.length; at++) {
    const key = plain[at] | (plain[at + 1] << 8) | (plain[at + 2] << 16) | (plain[at + 3] << 24);
    const offset = at - seen.get(key);
    seen.set(key, at);
    if (!(offset < 65536)) continue;
    let length = 4;
    while (at + length < plain.length - 5 && plain[at + length] === plain[at + length - offset]) length++;
    addLiterals(anchor, at, length - 4);
    block.push(offset & 255, offset >> 8);
    addLength(length - 4);
    anchor = at + length;
    at = anchor - 1;
  }
  addLiterals(anchor, plain.length, 0);
  return Buffer.from(block);
}

/** A square that faces +Z, from (x, y) to (x + size, y + size). V runs up it. */
export function square(x = 0, y = 0, size = 1) {
  // prettier-ignore
  const corners = [[0, 0], [1, 0], [1, 1], [0, 1]];
  return {
    vertices: corners.map(([u, v]) => ({ position: [x + size * u, y + size * v, 0], uv: [u, v] })),
    indices: [0, 1, 2, 0, 2, 3],
  };
}

function vertexRecord({ position, normal = [0, 0, 1], tangent = [1, 0, 0, 1], uv = [0, 0] }) {
  const uvs = (half(uv[0]) | (half(uv[1]) << 16)) >>> 0;
  return Buffer.concat([floats(...position), words(direction(normal), direction(tangent), uvs, 0, NONE)]);
}

function materialRecord(material, version, name) {
  const { flags = 0, color = [1, 1, 1, 1], emissive = [0, 0, 0], textures = {}, channels = [1, 2] } = material;
  const { normalScale = 1, metallic = 0, roughness = 1, occlusion = 1, cutoff = 0.5 } = material;
  return Buffer.concat([
    words(name, flags),
    floats(...color, ...emissive, normalScale, metallic, roughness, occlusion, cutoff),
    words(...SLOTS.map((slot) => textures[slot] ?? NONE)),
    ...(version >= 3 ? [words(textures.height ?? NONE), floats(0.05, 0.5)] : []),
    ...(version >= 4 ? [floats(0, 1)] : []),
    words(channels[0] | (channels[1] << 2), 0),
  ]);
}

/** `gap` bytes go before each mesh's data. `editChunks` may change the list of chunks as they are to be stored. */
export function untold(file = {}) {
  const { version = 4, fileType = 1, layout = 1, root = IDENTITY, compressed = [6, 7], gap = 0 } = file;
  const { entities = [{ id: 0 }], meshes = [square()], materials = [], textures = [] } = file;
  const data = { strings: [], vertices: [], indices: [] };
  const sizes = { strings: 0, vertices: 0, indices: 0 };
  function append(kind, bytes, before = gap) {
    data[kind].push(zeros(before), bytes);
    return (sizes[kind] += before + bytes.length) - bytes.length;
  }
  const string = (text) => append('strings', Buffer.from(`${text}\0`), 0);

  const entityRecords = entities.map(({ id, parent = NONE, matrix = IDENTITY }) =>
    Buffer.concat([words(id, parent, string(`entity ${id}`), 0, 0, 0), zeros(48), floats(...matrix)]),
  );
  const meshRecords = meshes.map((mesh) => {
    const { entity = 0, material = NONE, indexType = 1, stride = 32, edges = [0, 0], name = string('mesh') } = mesh;
    const vertices = Buffer.concat(mesh.vertices.map(vertexRecord));
    const indices = Buffer.from((indexType === 2 ? Uint32Array : Uint16Array).from(mesh.indices).buffer);
    const { vertexAt = append('vertices', vertices), indexAt = append('indices', indices) } = mesh;
    const { vertexCount = mesh.vertices.length, indexBytes = indices.length } = mesh;
    return Buffer.concat([
      words(entity, name, material, indexType, vertexCount, mesh.indices.length, stride, 0),
      longs(vertexAt, indexAt, vertices.length, indexBytes, 0),
      words(...edges),
      zeros(24),
    ]);
  });
  const materialRecords = materials.map((material) => materialRecord(material, version, string('material')));
  const textureRecords = textures.map((texture) => {
    const { location = texture, format = 0 } = texture;
    return words(string('texture'), string(location), format, 0, 0, 0, 1, 0);
  });

  const tables = [entityRecords, meshRecords, materialRecords, textureRecords];
  const chunks = [data.strings, ...tables, data.vertices, data.indices].map((parts, index) => {
    const [type, plain] = [index + 1, Buffer.concat(parts)];
    const compression = Number(compressed.includes(type));
    const records = tables.includes(parts) ? parts.length : 0;
    return { type, compression, stored: compression ? lz4(plain) : plain, length: plain.length, records };
  });
  // Real files are not in order of type, and have chunks that are of no use here.
  chunks.reverse().push({ type: 0x8001, compression: 0, stored: Buffer.from('plug-in'), length: 7, records: 0 });
  file.editChunks?.(chunks, (type) => chunks.find((chunk) => chunk.type === type));

  const body = [];
  let end = 204 + 40 * chunks.length;
  const entries = chunks.map(({ type, compression, stored, length, records, shift = 0 }) => {
    const position = 16 * Math.ceil(end / 16);
    body.push(zeros(position - end), stored);
    end = position + stored.length;
    return Buffer.concat([words(type, compression), longs(position + shift, stored.length, length), words(records, 0)]);
  });
  const counts = [meshes, materials, textures, entities].map(({ length }) => length);
  const header = [Buffer.from('UNTOLD\0\0'), words(version, fileType, 0, 204, chunks.length, ...counts, layout, 0)];
  const bytes = Buffer.concat([...header, zeros(24), floats(...root), zeros(64), ...entries, ...body]);
  return file.hasHash === false ? new Uint8Array(bytes) : withHash(bytes);
}

/** A copy whose hash is right for whatever its chunk table points to. */
export function withHash(file) {
  const bytes = Buffer.from(file);
  const chunks = [];
  for (let at = 204; chunks.length < bytes.readUInt32LE(24) && at + 40 <= bytes.length; at += 40) {
    const [position, length] = [8, 16].map((offset) => bytes.readUInt32LE(at + offset));
    chunks.push({ type: bytes.readUInt32LE(at), stored: bytes.subarray(position, position + length) });
  }
  const joined = Buffer.concat(chunks.sort((a, b) => a.type - b.type).map(({ stored }) => stored));
  createHash('sha256').update(joined).digest().copy(bytes, 140);
  return new Uint8Array(bytes);
}

const ASTC_FORMATS = { 4: 186, 5: 188, 6: 190, 8: 194 };
const BLOCK_WRITERS = {
  /** A "void extent" block, which is all one colour. */
  astc: (color) => [0xfdfc, 0xffff, 0xffff, 0xffff, ...color.map((value) => 257 * value)],
  rgba16f: (color) => color.map((value) => half(value / 255)),
  r16: ([red]) => [257 * red],
};

/** `colorAt` gives RGBA from 0 to 255, for a place from 0 to 1 across and down the image. */
export function utex(colorAt, { format = 'astc', size = 8, side = 4, flags = 0, ...overrides } = {}) {
  const block = format === 'astc' ? side : 1;
  const { version = 1, pixelFormat = { rgba16f: 115, r16: 20 }[format] ?? ASTC_FORMATS[side] } = overrides;
  const levels = Array.from({ length: 32 - Math.clz32(size) }, (_, level) => {
    const width = size >> level;
    const count = Math.ceil(width / block);
    const middle = (index) => Math.min(0.999, ((index + 0.5) * block) / width);
    const blocks = Array.from({ length: count ** 2 }, (_, at) =>
      BLOCK_WRITERS[format](colorAt(middle(at % count), middle(Math.floor(at / count)))),
    );
    return { width, data: Buffer.from(new Uint16Array(blocks.flat()).buffer) };
  });
  let length = 0;
  const table = levels.map(({ width, data }) =>
    words((length += data.length) - data.length, data.length, width, width),
  );
  const header = words(
    version,
    flags,
    size,
    size,
    levels.length,
    pixelFormat,
    block * 257,
    64 + 16 * levels.length,
    length,
  );
  const parts = [Buffer.from('UTEX\0\0\0\0'), header, zeros(20), ...table, ...levels.map(({ data }) => data)];
  return new Uint8Array(Buffer.concat(parts));
}
