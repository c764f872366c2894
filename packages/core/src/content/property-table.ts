// The binary tables of EXT_structural_metadata, which subtree files also use.
import { invalid, objectOf, ownValue, shown, wholeNumber, type Json } from './checks';
import {
  finalValue,
  METADATA_ARRAY_TYPES,
  numericValue,
  readClassProperties,
  type ClassProperty,
  type MetadataArray,
} from './class-property';
import { copyArray } from './components';

/** Plain data that holds its own copy of the bytes, so it can come from a worker. */
export interface PropertyTable {
  count: number;
  columns: PropertyColumn[];
}

export interface PropertyColumn {
  property: ClassProperty;
  /** Absent if the table leaves the property out, so that every row has its default. */
  values?: MetadataArray;
  /** Where each row's elements start. */
  arrayOffsets?: Uint32Array;
  /** Where each string's bytes start. */
  stringOffsets?: Uint32Array;
}

export type BufferViewReader = (index: number) => Uint8Array;

/** Checks every offset, so that reading a row cannot fail afterwards. */
export function readPropertyTable(table: unknown, schema: unknown, bufferView: BufferViewReader): PropertyTable {
  const json = objectOf(table);
  const count = wholeNumber(json.count, 'The count of a property table');
  const stored = objectOf(json.properties);
  const columns = readClassProperties(schema, json.class, stored).map((property) => {
    const column = ownValue(stored, property.name);
    return column === undefined ? { property } : readColumn(property, objectOf(column), count, bufferView);
  });
  return { count, columns };
}

function readColumn(property: ClassProperty, json: Json, rows: number, bufferView: BufferViewReader): PropertyColumn {
  const { name, type, components, componentType, length } = property;
  const bytesOf = (key: string): Uint8Array => bufferView(wholeNumber(json[key], `The ${key} of "${name}"`));

  function readOffsets(kind: 'array' | 'string', count: number): Uint32Array {
    const label = `The ${kind}Offsets of "${name}"`;
    const typeName = json[`${kind}OffsetType`] ?? 'UINT32';
    const offsetType = ownValue(METADATA_ARRAY_TYPES, typeName);
    if (!offsetType) throw invalid(`${label} have the unknown type ${shown(typeName)}.`);
    const stored = copyArray(bytesOf(`${kind}Offsets`), 0, offsetType, count + 1, label);
    const offsets = new Uint32Array(count + 1);
    for (let index = 0, previous = 0; index <= count; previous = offsets[index++]) {
      offsets[index] = Number(stored[index]);
      if (offsets[index] < previous || offsets[index] !== Number(stored[index])) {
        throw invalid(`${label} are out of order at entry ${index}.`);
      }
    }
    return offsets;
  }

  const arrayOffsets = length === undefined ? readOffsets('array', rows) : undefined;
  const elements = arrayOffsets?.[rows] ?? rows * (length as number);
  const stringOffsets = type === 'STRING' ? readOffsets('string', elements) : undefined;
  const size = stringOffsets?.[elements] ?? (type === 'BOOLEAN' ? Math.ceil(elements / 8) : elements * components);
  const values = copyArray(bytesOf('values'), 0, METADATA_ARRAY_TYPES[componentType], size, `The property "${name}"`);
  return { property, values, arrayOffsets, stringOffsets };
}

let utf8: TextDecoder | undefined;

/** `row` must be in the table. Vectors, matrices and arrays are plain arrays, and enums are their names. */
export function columnValue({ property, values, arrayOffsets, stringOffsets }: PropertyColumn, row: number): unknown {
  if (!values) return property.default;
  const first = arrayOffsets ? arrayOffsets[row] : row * (property.length as number);
  const length = arrayOffsets ? arrayOffsets[row + 1] - first : (property.length as number);
  if (!stringOffsets && property.type !== 'BOOLEAN') {
    return numericValue(property, values, first * property.components, length);
  }
  const bytes = values as Uint8Array;
  const elements: unknown[] = [];
  for (let at = first; at < first + length; at++) {
    if (!stringOffsets) elements.push(((bytes[at >>> 3] >> (at & 7)) & 1) === 1);
    else elements.push((utf8 ??= new TextDecoder()).decode(bytes.subarray(stringOffsets[at], stringOffsets[at + 1])));
  }
  return finalValue(property, elements);
}

export function columnWithSemantic(table: PropertyTable, semantic: string): PropertyColumn | undefined {
  return table.columns.find(({ property }) => property.semantic === semantic);
}

/** Properties with no value are left out. So is everything, for a row past the table's end. */
export function tableRow({ count, columns }: PropertyTable, row: number): Json {
  const properties: Json = {};
  if (!(row >= 0 && row < count)) return properties;
  for (const column of columns) setProperty(properties, column.property.name, columnValue(column, row));
  return properties;
}

/** The first value that a name is given stands. */
export function setProperty(properties: Json, name: string, value: unknown): void {
  if (value !== undefined && name !== '__proto__' && !Object.hasOwn(properties, name)) properties[name] = value;
}
