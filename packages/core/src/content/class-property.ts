// A property of a metadata class: how its stored numbers become a value, wherever they are stored.
import { entryOf, invalid, listOf, objectOf, ownValue, shown, wholeNumber, type Json } from './checks';
import { COMPONENT_COUNTS, largestOf, type ArrayType, type NumberArray } from './components';

export type MetadataArray = NumberArray | BigInt64Array | BigUint64Array;

export const METADATA_ARRAY_TYPES: Readonly<Record<string, ArrayType<MetadataArray>>> = {
  INT8: Int8Array,
  UINT8: Uint8Array,
  INT16: Int16Array,
  UINT16: Uint16Array,
  INT32: Int32Array,
  UINT32: Uint32Array,
  INT64: BigInt64Array,
  UINT64: BigUint64Array,
  FLOAT32: Float32Array,
  FLOAT64: Float64Array,
};

/** Plain data, so that it can come from a worker. */
export interface ClassProperty {
  name: string;
  semantic: string | undefined;
  type: string;
  /** A key of `METADATA_ARRAY_TYPES`. Strings and booleans are stored as bytes. */
  componentType: string;
  /** Numbers in one element: 3 for a VEC3. */
  components: number;
  isArray: boolean;
  /** Elements in one value, or `undefined` if that varies. */
  length: number | undefined;
  /** What a stored number is divided by, if it is normalized. */
  divisor: number | undefined;
  enumNames: Map<number, unknown> | undefined;
  offset: unknown;
  scale: unknown;
  /** As JSON. */
  noData: string | undefined;
  default: unknown;
}

/** The properties of a class, with the offsets and scales that `stored` overrides. */
export function readClassProperties(schema: unknown, className: unknown, stored: Json): ClassProperty[] {
  const { classes, enums } = objectOf(schema);
  const { properties } = entryOf(classes, className, 'metadata class');
  return Object.entries(objectOf(properties)).map(([name, json]): ClassProperty => {
    const definition = objectOf(json);
    const { type, semantic, count, noData } = definition;
    const enumeration = type === 'ENUM' ? entryOf(enums, definition.enumType, 'metadata enum') : undefined;
    const isPacked = type === 'STRING' || type === 'BOOLEAN';
    const componentType = isPacked
      ? 'UINT8'
      : enumeration
        ? (enumeration.valueType ?? 'UINT16')
        : definition.componentType;
    const components = isPacked || enumeration ? 1 : ownValue(COMPONENT_COUNTS, type);
    const arrayType = ownValue(METADATA_ARRAY_TYPES, componentType);
    if (!components || !arrayType) {
      throw invalid(`The property "${name}" has the unknown type ${shown(type)} of ${shown(componentType)}.`);
    }
    const isArray = definition.array === true;
    const overrides = objectOf(ownValue(stored, name));
    return {
      name,
      semantic: typeof semantic === 'string' ? semantic : undefined,
      type: type as string,
      componentType: componentType as string,
      components,
      isArray,
      length: !isArray ? 1 : count === undefined ? undefined : wholeNumber(count, `The count of "${name}"`),
      divisor: definition.normalized === true ? largestOf(new arrayType(new ArrayBuffer(0))) : undefined,
      enumNames: enumeration && enumNames(enumeration),
      offset: overrides.offset ?? definition.offset,
      scale: overrides.scale ?? definition.scale,
      noData: JSON.stringify(noData),
      default: definition.default,
    };
  });
}

function enumNames({ values }: Json): Map<number, unknown> {
  return new Map(listOf(values).map((entry) => [objectOf(entry).value as number, objectOf(entry).name]));
}

/** The value made of `length` elements, the first of which starts at `numbers[start]`. */
export function numericValue(
  property: ClassProperty,
  numbers: ArrayLike<number | bigint>,
  start: number,
  length: number,
): unknown {
  const { components, enumNames } = property;
  const elements: unknown[] = [];
  for (let at = start; elements.length < length; at += components) {
    if (enumNames) elements.push(enumNames.get(Number(numbers[at])));
    else if (components === 1) elements.push(exact(numbers[at]));
    else elements.push(Array.from({ length: components }, (_, component) => exact(numbers[at + component])));
  }
  return finalValue(property, elements);
}

/** A 64-bit integer stays a bigint only when a number would lose digits. */
function exact(value: number | bigint): number | bigint {
  return typeof value === 'number' || Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

export function finalValue(property: ClassProperty, elements: unknown[]): unknown {
  const raw = property.isArray ? elements : elements[0];
  const { noData, divisor, offset, scale } = property;
  if (noData !== undefined && isNoData(raw, JSON.parse(noData), property)) return property.default;
  return (divisor ?? offset ?? scale) === undefined ? raw : transformed(raw, divisor, offset, scale);
}

/** `noData` is written in decimal, which is seldom exactly the f32 or the 64-bit integer that is stored. */
function isNoData(raw: unknown, noData: unknown, property: ClassProperty): boolean {
  if (Array.isArray(raw)) {
    const parts = listOf(noData);
    return raw.length === parts.length && raw.every((part, index) => isNoData(part, parts[index], property));
  }
  if (typeof noData !== 'number') return raw === noData;
  return Number(raw) === (property.componentType === 'FLOAT32' ? Math.fround(noData) : noData);
}

function transformed(raw: unknown, divisor: number | undefined, offset: unknown, scale: unknown): unknown {
  if (Array.isArray(raw)) {
    const partOf = (term: unknown, index: number): unknown => (Array.isArray(term) ? term[index] : term);
    return raw.map((part, index) => transformed(part, divisor, partOf(offset, index), partOf(scale, index)));
  }
  if (typeof raw !== 'number' && typeof raw !== 'bigint') return raw;
  const value = divisor ? Math.max(Number(raw) / divisor, -1) : Number(raw);
  return (typeof offset === 'number' ? offset : 0) + (typeof scale === 'number' ? scale : 1) * value;
}
