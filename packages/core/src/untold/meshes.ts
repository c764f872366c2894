import { bytesAt, invalid } from '../content/checks';
import { copyArray } from '../content/components';
import { indexArray, type PlainMesh } from '../content/plain-mesh';
import type { Container } from './container';
import type { Fields } from './fields';

const VERTEX_BYTES = 32;
/** As floats: a position, a normal, a tangent and a UV. */
const UNPACKED_VERTEX_BYTES = 48;
/** The bits of a packed direction that hold X, Y and Z. */
const DIRECTION_BITS = 0x3fffffff;

/** Gives `undefined` for a mesh with no triangle. Colours and the second UV set are left out, as in the engine. */
export function readMeshRecord(container: Container, record: Fields, wantsTangents: boolean): PlainMesh | undefined {
  const { name } = record;
  const [indexType, vertexCount, indexCount, stride, edgeAt, edgeCount] = [12, 16, 20, 24, 72, 76].map((at) =>
    record.u32(at),
  );
  const [vertexAt, indexAt, vertexBytes, indexBytes] = [32, 40, 48, 56].map((at) => record.u64(at));
  if (indexType !== 1 && indexType !== 2) throw invalid(`${name} has the unknown index type ${indexType}.`);
  if (stride !== VERTEX_BYTES) throw invalid(`${name} has a vertex stride of ${stride}, not ${VERTEX_BYTES}.`);
  const width = 2 * indexType;
  if (indexBytes !== indexCount * width) {
    throw invalid(`${name} has an index length of ${indexBytes} bytes for ${indexCount} indices of ${width}.`);
  }
  if (vertexBytes < vertexCount * stride) {
    throw invalid(`${name} has a vertex length of ${vertexBytes} bytes for ${vertexCount} vertices.`);
  }
  if (edgeCount > 0 && edgeAt + edgeCount * width > container.lengthOf('edge')) {
    throw invalid(`${name} has an edge range outside its chunk.`);
  }
  const vertices = bytesAt(container.bytesOf('vertex'), vertexAt, vertexBytes, `${name}: its vertex range`);
  const corners = bytesAt(container.bytesOf('index'), indexAt, indexBytes, `${name}: its index range`);
  if (indexCount < 3) return undefined;

  container.allowance.spend(vertexCount * UNPACKED_VERTEX_BYTES + indexCount * 4, name);
  const indices = indexArray(vertexCount, indexCount - (indexCount % 3));
  const stored = copyArray<Uint16Array | Uint32Array>(
    corners,
    0,
    width === 2 ? Uint16Array : Uint32Array,
    indexCount,
    name,
  );
  for (let at = 0; at < indices.length; at++) {
    if (stored[at] >= vertexCount) throw invalid(`${name} uses vertex ${stored[at]}, but has only ${vertexCount}.`);
    indices[at] = stored[at];
  }
  const view = new DataView(vertices.buffer, vertices.byteOffset, vertexCount * stride);
  const normals = readDirections(view, 12, 3);
  const tangents = normals && wantsTangents && readDirections(view, 16, 4);
  const attributes = { POSITION: readPositions(view, name), TEXCOORD_0: readUvs(view) };
  return {
    attributes: { ...attributes, ...(normals && { NORMAL: normals }), ...(tangents && { TANGENT: tangents }) },
    indices,
  };
}

function readPositions(view: DataView, name: string): Float32Array {
  const positions = new Float32Array((3 * view.byteLength) / VERTEX_BYTES);
  for (let from = 0, to = 0; to < positions.length; from += VERTEX_BYTES) {
    for (let axis = 0; axis < 3; axis++, to++) {
      positions[to] = view.getFloat32(from + 4 * axis, true);
      if (!Number.isFinite(positions[to])) throw invalid(`${name} has a position that is not finite.`);
    }
  }
  return positions;
}

/** Gives `undefined` if none has a length, so that the renderer derives them. A fourth number is the handedness. */
function readDirections(view: DataView, offset: number, size: 3 | 4): Float32Array | undefined {
  const values = new Float32Array((size * view.byteLength) / VERTEX_BYTES);
  let hasAny = false;
  for (let from = offset, to = 0; to < values.length; from += VERTEX_BYTES, to += size) {
    const packed = view.getInt32(from, true);
    for (let axis = 0; axis < 3; axis++) values[to + axis] = Math.max(-1, ((packed << (22 - 10 * axis)) >> 22) / 511);
    if (size === 4) values[to + 3] = packed < 0 ? -1 : 1;
    if (packed & DIRECTION_BITS) hasAny = true;
    // A shader would normalize zero into NaN.
    else values[size === 3 ? to + 1 : to] = 1;
  }
  return hasAny ? values : undefined;
}

/** V runs up the image in the file, and down it in glTF. */
function readUvs(view: DataView): Float32Array {
  const uvs = new Float32Array((2 * view.byteLength) / VERTEX_BYTES);
  for (let from = 20, to = 0; to < uvs.length; from += VERTEX_BYTES) {
    uvs[to++] = halfFloat(view.getUint16(from, true));
    uvs[to++] = 1 - halfFloat(view.getUint16(from + 2, true));
  }
  return uvs;
}

/** Infinity and NaN come out as large finite numbers, which a sampler can take. */
function halfFloat(bits: number): number {
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  const size = exponent === 0 ? fraction / 2 ** 24 : ((1024 + fraction) * (1 << (exponent - 1))) / 2 ** 24;
  return bits & 0x8000 ? -size : size;
}
