// The worker has packed each accessor into a buffer of its own, so most geometry needs no more than wrapping.
// Setting up `GLTFLoader` for each tile costs the main thread more than that does.
import { ARRAY_TYPES, COMPONENT_COUNTS, TRIANGLES, type Model } from '@globe-tiles/core/internal';
import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  InterleavedBuffer,
  InterleavedBufferAttribute,
  Vector3,
  type TypedArray,
} from 'three';
import type { VertexAttribute } from './geometry';

interface PackedAccessor {
  bufferView: number;
  componentType: number;
  type: string;
  count: number;
  normalized?: boolean;
  min?: number[];
  max?: number[];
}

const threeName = (name: string): string =>
  name
    .replace(/^COLOR_0$/, 'color')
    .replace(/^TEXCOORD_0$/, 'uv')
    .replace(/^TEXCOORD_([1-3])$/, 'uv$1')
    .toLowerCase();

/** For a model with no Draco data: one for each primitive, or `undefined` if any is a strip or a fan. */
export function plainGeometries({ gltf, views, primitives }: Model): BufferGeometry[] | undefined {
  if (primitives.some(({ json }) => json.mode > TRIANGLES)) return undefined;
  const accessors = gltf.accessors as unknown as PackedAccessor[];
  /** Primitives share an accessor's buffer on the GPU too. */
  const attributes: VertexAttribute[] = [];

  function wrap({ bufferView, componentType, type, count, normalized }: PackedAccessor): VertexAttribute {
    const [arrayType, size] = [ARRAY_TYPES[componentType], COMPONENT_COUNTS[type]];
    const stride = Number(gltf.bufferViews[bufferView].byteStride) / arrayType.BYTES_PER_ELEMENT || size;
    const values = new arrayType(views[bufferView].buffer).subarray(0, count * stride) as TypedArray;
    return stride === size
      ? new BufferAttribute(values, size, normalized)
      : new InterleavedBufferAttribute(new InterleavedBuffer(values, stride), size, 0, normalized);
  }
  const attributeAt = (index: number): VertexAttribute => (attributes[index] ??= wrap(accessors[index]));

  return primitives.map(({ json }) => {
    const geometry = new BufferGeometry();
    for (const [name, index] of Object.entries(json.attributes)) {
      geometry.setAttribute(threeName(name), attributeAt(index));
    }
    if (json.indices !== undefined) geometry.setIndex(attributeAt(json.indices) as BufferAttribute);
    const { min, max } = accessors[json.attributes.POSITION];
    if (min && max) geometry.boundingBox = new Box3(new Vector3(...min), new Vector3(...max));
    return geometry;
  });
}
