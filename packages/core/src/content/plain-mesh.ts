// Triangles as plain arrays, and the way between those and a `Model`.
import { invalid, objectOf, type Json } from './checks';
import { COMPONENT_COUNTS, largestOf, type NumberArray } from './components';
import type { Features, Model, Primitive } from './decoded-content';
import type { Decoding } from './decoding';
import { ARRAY_TYPES, GLTF_FLOAT } from './gltf-accessor';
import { DRACO, TRIANGLES } from './gltf-geometry';
import { positionBounds } from './point-cloud';

export interface PlainMesh {
  /** By glTF's names. */
  attributes: Record<string, Float32Array>;
  indices: Uint16Array | Uint32Array;
}

/** WebGL reads the largest 16-bit index as a break in the list. */
export const MAX_SHORT_VERTICES = 65535;

export function vertexCountOf({ attributes }: PlainMesh): number {
  return attributes.POSITION.length / 3;
}

export function indexArray(vertexCount: number, length: number): PlainMesh['indices'] {
  return vertexCount <= MAX_SHORT_VERTICES ? new Uint16Array(length) : new Uint32Array(length);
}

export function emptyModel(materials: Json[], textures: Model['textures']): Model {
  const gltf = { asset: { version: '2.0' }, extensionsUsed: [], accessors: [], bufferViews: [], materials };
  return { gltf, views: [], textures, primitives: [], copyright: [] };
}

/** Gives the new primitive, which is not placed anywhere yet. */
export function addMesh(model: Model, mesh: PlainMesh, material: number): Primitive {
  const { accessors, bufferViews } = model.gltf;
  function add(values: NumberArray, accessor: Json): number {
    bufferViews.push({});
    const bufferView = model.views.push(new Uint8Array(values.buffer as ArrayBuffer)) - 1;
    return accessors.push({ bufferView, ...accessor }) - 1;
  }
  const count = vertexCountOf(mesh);
  const attributes: Record<string, number> = {};
  for (const [name, values] of Object.entries(mesh.attributes)) {
    const bounds = name === 'POSITION' ? positionBounds(values) : {};
    attributes[name] = add(values, {
      componentType: GLTF_FLOAT,
      type: `VEC${values.length / count}`,
      count,
      ...bounds,
    });
  }
  const componentType = mesh.indices instanceof Uint16Array ? 5123 : 5125;
  const indices = add(mesh.indices, { componentType, type: 'SCALAR', count: mesh.indices.length });
  const features: Features = { sets: [], vertexProperties: [], texelProperties: [] };
  const primitive = { json: { attributes, indices, mode: TRIANGLES, material }, features, placements: [] };
  model.primitives.push(primitive);
  return primitive;
}

interface PackedAccessor {
  bufferView: number;
  componentType: number;
  type: string;
  count: number;
  normalized?: boolean;
}

/** A primitive of triangles, with only the vertices that it uses. It is `undefined` while Draco has yet to decode it. */
export function readMesh(model: Model, { json }: Primitive, decoding: Decoding): PlainMesh | undefined {
  const accessorAt = (index: number): PackedAccessor => model.gltf.accessors[index] as unknown as PackedAccessor;
  const valuesOf = ({ bufferView, componentType }: PackedAccessor): NumberArray =>
    new ARRAY_TYPES[componentType](model.views[bufferView].buffer);
  const decoded = json.extensions ? decodeDraco(model, json, decoding) : {};
  if (!decoded) return undefined;
  const count = decoded.POSITION ? Math.floor(decoded.POSITION.length / 3) : accessorAt(json.attributes.POSITION).count;
  const stored = json.indices === undefined ? decoded.index : valuesOf(accessorAt(json.indices));
  const corners = triangleList(stored ?? new Uint32Array(count).map((_, index) => index), json.mode);
  const { used, indices } = renumbered(corners, count);

  const attributes: PlainMesh['attributes'] = {};
  for (const [name, index] of Object.entries(json.attributes)) {
    const accessor = accessorAt(index);
    const size = COMPONENT_COUNTS[accessor.type];
    const values = accessor.bufferView === undefined ? decoded[name] : valuesOf(accessor);
    if (!(values?.length >= count * size)) throw invalid(`The Draco data does not hold the attribute "${name}".`);
    const stride = accessor.bufferView === undefined ? size : values.length / accessor.count;
    const scale = accessor.normalized ? 1 / largestOf(values) : 1;
    const floats = (attributes[name] = new Float32Array(used.length * size));
    for (let vertex = 0, to = 0; vertex < used.length; vertex++) {
      for (let from = used[vertex] * stride, end = from + size; from < end; from++) floats[to++] = values[from] * scale;
    }
  }
  return { attributes, indices };
}

function decodeDraco(
  { gltf, views }: Model,
  json: Primitive['json'],
  decoding: Decoding,
): Record<string, NumberArray> | undefined {
  const { bufferView, attributes } = objectOf(json.extensions?.[DRACO]);
  const ids = attributes as Record<string, number>;
  const typeOf = (name: string): string =>
    ARRAY_TYPES[gltf.accessors[json.attributes[name]].componentType as number].name;
  const types = Object.fromEntries(Object.keys(ids).map((name) => [name, typeOf(name)]));
  return decoding.draco({ draco: views[bufferView as number], ids, types });
}

function triangleList(corners: NumberArray, mode: number): NumberArray {
  if (mode === TRIANGLES) return corners.subarray(0, corners.length - (corners.length % 3));
  const list = new Uint32Array(3 * (corners.length - 2));
  const isStrip = mode === TRIANGLES + 1;
  for (let at = 0; at < corners.length - 2; at++) {
    const swap = isStrip ? at % 2 : 0;
    list[3 * at] = corners[isStrip ? at : 0];
    list[3 * at + 1] = corners[at + 1 + swap];
    list[3 * at + 2] = corners[at + 2 - swap];
  }
  return list;
}

/** Many primitives can each use a few vertices of one large buffer, which must not be copied for each. */
function renumbered(corners: NumberArray, count: number): { used: Uint32Array; indices: PlainMesh['indices'] } {
  let [lowest, highest] = [Infinity, 0];
  for (let at = 0; at < corners.length; at++) {
    if (corners[at] < lowest) lowest = corners[at];
    if (corners[at] > highest) highest = corners[at];
  }
  if (highest >= count) throw invalid(`A triangle refers to vertex ${highest}, but there are only ${count}.`);
  // One more than each vertex's new number.
  const numbers = new Uint32Array(Math.max(0, highest - lowest + 1));
  const used = new Uint32Array(Math.min(count, corners.length));
  const indices = indexArray(used.length, corners.length);
  let usedCount = 0;
  for (let at = 0; at < corners.length; at++) {
    const vertex = corners[at];
    if (numbers[vertex - lowest] === 0) {
      used[usedCount] = vertex;
      numbers[vertex - lowest] = ++usedCount;
    }
    indices[at] = numbers[vertex - lowest] - 1;
  }
  return { used: used.subarray(0, usedCount), indices };
}
