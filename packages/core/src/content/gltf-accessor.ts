import { bytesAt, invalid, objectOf, ownValue, shown, wholeNumber, type Json } from './checks';
import { COMPONENT_COUNTS, copyArray, largestOf, type ArrayType, type NumberArray } from './components';
import type { GltfFile } from './gltf-file';

export const GLTF_FLOAT = 5126;

export const ARRAY_TYPES: Readonly<Record<string, ArrayType>> = {
  5120: Int8Array,
  5121: Uint8Array,
  5122: Int16Array,
  5123: Uint16Array,
  5125: Uint32Array,
  5126: Float32Array,
};

export interface AccessorShape {
  arrayType: ArrayType;
  componentType: number;
  type: string;
  size: number;
  count: number;
  normalized: boolean;
}

export interface Accessor extends AccessorShape {
  values: NumberArray;
  /** Numbers from one element to the next. */
  stride: number;
}

export function accessorShape(file: GltfFile, index: unknown): AccessorShape {
  const { componentType, type, count, normalized } = file.entry('accessors', index);
  const arrayType = ownValue(ARRAY_TYPES, componentType);
  const size = ownValue(COMPONENT_COUNTS, type);
  const name = `Accessor ${shown(index)}`;
  if (!arrayType || !size) throw invalid(`${name} has the unknown type ${shown(type)} of ${shown(componentType)}.`);
  return {
    arrayType,
    componentType: Number(componentType),
    type: type as string,
    size,
    count: wholeNumber(count, `${name}: its count`),
    normalized: normalized === true && arrayType.BYTES_PER_ELEMENT < 4,
  };
}

/** Copies an accessor out of its buffer, with each element padded to a multiple of `alignment` bytes. */
export function readAccessor(file: GltfFile, index: unknown, alignment = 1): Accessor {
  const shape = accessorShape(file, index);
  const { arrayType, size, count } = shape;
  const { bufferView, byteOffset = 0, sparse } = file.entry('accessors', index);
  const name = `Accessor ${shown(index)}`;
  const elementBytes = size * arrayType.BYTES_PER_ELEMENT;
  const paddedBytes = Math.ceil(elementBytes / alignment) * alignment;

  let source: Uint8Array | undefined;
  let sourceStride = elementBytes;
  if (bufferView !== undefined && count > 0) {
    sourceStride =
      wholeNumber(file.entry('bufferViews', bufferView).byteStride ?? 0, `${name}: its stride`) || elementBytes;
    if (sourceStride < elementBytes) throw invalid(`${name} has a stride of ${sourceStride}, less than an element.`);
    const offset = wholeNumber(byteOffset, `${name}: its offset`);
    source = bytesAt(file.view(bufferView), offset, (count - 1) * sourceStride + elementBytes, name);
  }
  file.decoding.allowance.spend(count * paddedBytes, name);
  const bytes = new Uint8Array(count * paddedBytes);
  if (source && sourceStride === paddedBytes) bytes.set(source);
  else if (source) {
    for (let from = 0, to = 0; to < bytes.length; from += sourceStride, to += paddedBytes) {
      for (let byte = 0; byte < elementBytes; byte++) bytes[to + byte] = source[from + byte];
    }
  }
  const accessor = { ...shape, values: new arrayType(bytes.buffer), stride: paddedBytes / arrayType.BYTES_PER_ELEMENT };
  if (sparse !== undefined)
    applySparse(file, objectOf(sparse), accessor, `The sparse part of accessor ${shown(index)}`);
  return accessor;
}

function applySparse(file: GltfFile, sparse: Json, accessor: Accessor, name: string): void {
  const { arrayType, size, stride, values } = accessor;
  const count = wholeNumber(sparse.count, `${name}: its count`);
  const indexType = ownValue(ARRAY_TYPES, objectOf(sparse.indices).componentType);
  if (!indexType || count > accessor.count) throw invalid(`${name} has a wrong count or type of indices.`);
  const read = ({ bufferView, byteOffset = 0 }: Json, type: ArrayType, length: number): NumberArray =>
    copyArray(file.view(bufferView), wholeNumber(byteOffset, `${name}: its offset`), type, length, name);
  const changes = read(objectOf(sparse.values), arrayType, count * size);
  read(objectOf(sparse.indices), indexType, count).forEach((element, change) => {
    if (!(element >= 0 && element < accessor.count))
      throw invalid(`${name} changes element ${element}, which is absent.`);
    values.set(changes.subarray(change * size, (change + 1) * size), element * stride);
  });
}

/** The numbers that an accessor stands for, with no padding. */
export function readFloats(file: GltfFile, index: unknown): Accessor {
  const accessor = readAccessor(file, index);
  if (accessor.values instanceof Float32Array) return accessor;
  file.decoding.allowance.spend(4 * accessor.values.length, `Accessor ${shown(index)}`);
  const values = new Float32Array(accessor.values);
  const largest = largestOf(accessor.values);
  if (accessor.normalized) for (let at = 0; at < values.length; at++) values[at] = Math.max(values[at] / largest, -1);
  return { ...accessor, values, arrayType: Float32Array, componentType: GLTF_FLOAT, normalized: false };
}
