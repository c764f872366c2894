import { parseJson, type DecodeLimits } from '../bytes/json';
import { isJsonObject } from '../bytes/json-object';
import { readHierarchy, type ColumnReader } from './batch-hierarchy';
import { Allowance, extensionOf, invalid, objectOf, ownValue, shown, wholeNumber, type Json } from './checks';
import { COMPONENT_COUNTS, copyArray, LEGACY_ARRAY_TYPES, type NumberArray } from './components';
import { isBlank, type LegacyTile } from './legacy-tile';
import { setProperty } from './property-table';

/** Kept as bytes: most tiles are never picked or styled, and parsed JSON is several times the size. */
export interface BatchTable {
  count: number;
  json: Uint8Array;
  binary: Uint8Array;
  /** Properties of points that came out of Draco. */
  decoded: Record<string, NumberArray>;
}

const NOT_PROPERTIES = ['extensions', 'extras', 'HIERARCHY'];

/** Checks the table, so that opening it later cannot fail. */
export function readBatchTable(
  { batchJson, batchBinary }: LegacyTile,
  count: number,
  { limits, allowance }: { limits: DecodeLimits; allowance: Allowance },
  decoded: BatchTable['decoded'] = {},
): BatchTable | undefined {
  if (isBlank(batchJson)) return undefined;
  const table = { count, json: new Uint8Array(batchJson), binary: new Uint8Array(batchBinary), decoded };
  openBatchTable(table, limits, allowance);
  return table;
}

/** Gives a reader of each feature's properties, those it inherits included. */
export function openBatchTable(
  table: BatchTable,
  limits: DecodeLimits = { maxJsonDepth: Infinity },
  allowance = new Allowance(Infinity),
): (id: number) => Json {
  const json = objectOf(parseJson(table.json, limits));

  const readColumn: ColumnReader = (stored, length, name, defaultType) => {
    if (Array.isArray(stored)) return (row) => stored[row] as unknown;
    const { byteOffset, componentType = defaultType, type = 'SCALAR' } = objectOf(stored);
    // Some writers put a value for the whole tile here. It belongs to no feature.
    if (byteOffset === undefined) return () => undefined;
    const arrayType = ownValue(LEGACY_ARRAY_TYPES, componentType);
    const size = ownValue(COMPONENT_COUNTS, type);
    const label = `The batch table's "${name}"`;
    if (!arrayType || !size) throw invalid(`${label} has the unknown type ${shown(type)} of ${shown(componentType)}.`);
    const values =
      ownValue(table.decoded, name) ??
      copyArray(table.binary, wholeNumber(byteOffset, `${label} offset`), arrayType, length * size, label);
    allowance.spend(values.byteLength, label);
    return (row) => (size === 1 ? values[row] : [...values.subarray(row * size, (row + 1) * size)]);
  };

  const columns = Object.entries(json)
    .filter(([name]) => !NOT_PROPERTIES.includes(name))
    .map(([name, stored]) => ({ name, valueAt: readColumn(stored, table.count, name) }));
  const hierarchy = extensionOf(json, '3DTILES_batch_table_hierarchy') ?? json.HIERARCHY;
  const inherit = isJsonObject(hierarchy) ? readHierarchy(hierarchy, readColumn) : undefined;

  return (id) => {
    const properties: Json = {};
    if (!(id >= 0 && id < table.count)) return properties;
    for (const { name, valueAt } of columns) setProperty(properties, name, valueAt(id));
    inherit?.(id, properties);
    return properties;
  };
}
