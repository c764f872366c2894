// What a subtree says of its tiles in place of what the tiling's rule would give.
import { entryOf, objectOf, type Json } from '../content/checks';
import { columnValue, readPropertyTable, type BufferViewReader, type PropertyColumn } from '../content/property-table';
import { availableBefore, runningCounts, type Availability } from './availability';
import { cellOfId } from './s2-cell';
import { cellVolume, regionVolume, type Volume } from './volume';

/** The columns of a property table whose meaning is known. It has a row for each available tile or content. */
export interface SemanticTable {
  count: number;
  columns: PropertyColumn[];
  /** `runningCounts` of the availability, unless that is constant. */
  counts: Uint32Array | undefined;
}

/** One row, by semantic without its `TILE_` or `CONTENT_`. */
export type Semantics = Partial<Record<string, unknown>>;

const KNOWN = /^(TILE|CONTENT)_(BOUNDING_(BOX|REGION|SPHERE|S2_CELL)|M(IN|AX)IMUM_HEIGHT|GEOMETRIC_ERROR|REFINE)$/;

export function readSemantics(
  table: Json,
  schema: unknown,
  availability: Availability,
  viewAt: BufferViewReader,
): SemanticTable | undefined {
  // Only these are read, so a column of no use here can neither fail the subtree nor take memory.
  const { properties } = entryOf(objectOf(schema).classes, table.class, 'metadata class');
  const bySemantic = new Map<unknown, [string, unknown]>();
  for (const [name, property] of Object.entries(objectOf(properties))) {
    const { semantic } = objectOf(property);
    if (typeof semantic === 'string' && KNOWN.test(semantic)) bySemantic.set(semantic, [name, property]);
  }
  if (bySemantic.size === 0) return undefined;
  const classes = { known: { properties: Object.fromEntries(bySemantic.values()) } };
  const { count, columns } = readPropertyTable({ ...table, class: 'known' }, { ...objectOf(schema), classes }, viewAt);
  return { count, columns, counts: typeof availability === 'boolean' ? undefined : runningCounts(availability) };
}

export function semanticsBytes({ columns, counts }: SemanticTable): number {
  return columns.reduce((sum, { values }) => sum + (values?.byteLength ?? 0), counts?.byteLength ?? 0);
}

export function semanticsAt(table: SemanticTable | undefined, availability: Availability, index: number): Semantics {
  const semantics: Semantics = {};
  if (!table) return semantics;
  const row = table.counts ? availableBefore(availability as Uint8Array, table.counts, index) : index;
  for (const column of row < table.count ? table.columns : []) {
    semantics[String(column.property.semantic).replace(/^[A-Z]+_/, '')] = columnValue(column, row);
  }
  return semantics;
}

/** Rows are read in the midst of a frame, so a value that makes no sense is passed over, not refused. */
export function statedNumber(value: unknown): number | undefined {
  return Number.isFinite(value) ? (value as number) : undefined;
}

/** `undefined` if the row says nothing of the volume. */
export function statedVolume(semantics: Semantics, computed: Volume): Volume | undefined {
  const whole = wholeVolume(semantics, computed);
  const { kind, values } = whole ?? computed;
  const low = statedNumber(semantics.MINIMUM_HEIGHT);
  const high = statedNumber(semantics.MAXIMUM_HEIGHT);
  if ((low ?? high) === undefined || (kind !== 'region' && kind !== 'cell')) return whole;
  const heights = [low ?? values[4], high ?? values[5]].sort((first, second) => first - second);
  return { kind, values: [...values.slice(0, 4), ...heights] };
}

function wholeVolume(semantics: Semantics, computed: Volume): Volume | undefined {
  const { BOUNDING_BOX: box, BOUNDING_REGION: region, BOUNDING_SPHERE: sphere, BOUNDING_S2_CELL: id } = semantics;
  if (areNumbers(box, 12)) return { kind: 'box', values: box };
  if (areNumbers(region, 6)) return regionVolume(region);
  if (areNumbers(sphere, 4)) return { kind: 'sphere', values: sphere };
  const cell = typeof id === 'bigint' || Number.isSafeInteger(id) ? cellOfId(BigInt(id as number)) : undefined;
  const [low, high] = computed.kind === 'box' ? [0, 0] : computed.values.slice(4);
  return cell && cellVolume(cell, low, high);
}

function areNumbers(value: unknown, length: number): value is number[] {
  return Array.isArray(value) && value.length === length && value.every(Number.isFinite);
}
