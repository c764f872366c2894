import { bytesAt } from './checks';

export type NumberArray =
  Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;

export interface ArrayType<Values = NumberArray> {
  new (buffer: ArrayBuffer): Values;
  readonly BYTES_PER_ELEMENT: number;
  readonly name: string;
}

export const COMPONENT_COUNTS: Readonly<Record<string, number>> = {
  SCALAR: 1,
  VEC2: 2,
  VEC3: 3,
  VEC4: 4,
  MAT2: 4,
  MAT3: 9,
  MAT4: 16,
};

/** By the names that feature tables and batch tables use. */
export const LEGACY_ARRAY_TYPES: Readonly<Record<string, ArrayType>> = {
  BYTE: Int8Array,
  UNSIGNED_BYTE: Uint8Array,
  SHORT: Int16Array,
  UNSIGNED_SHORT: Uint16Array,
  INT: Int32Array,
  UNSIGNED_INT: Uint32Array,
  FLOAT: Float32Array,
  DOUBLE: Float64Array,
};

/** Always a copy: sections are often misaligned, and a view would keep the whole file in memory. */
export function copyArray<Values>(
  bytes: Uint8Array,
  offset: number,
  type: ArrayType<Values>,
  length: number,
  name: string,
): Values {
  return new type(new Uint8Array(bytesAt(bytes, offset, length * type.BYTES_PER_ELEMENT, name)).buffer);
}

/** The integer that stands for 1 when an array is normalized. */
export function largestOf(values: NumberArray | BigInt64Array | BigUint64Array): number {
  if (values instanceof Float32Array || values instanceof Float64Array) return 1;
  const isSigned = [Int8Array, Int16Array, Int32Array, BigInt64Array].some((type) => values instanceof type);
  return 2 ** (8 * values.BYTES_PER_ELEMENT - Number(isSigned)) - 1;
}
