// pnts tiles.
import { parseJson } from '../bytes/json';
import { readBatchTable } from './batch-table';
import { bytesAt, extensionOf, invalid, objectOf, ownValue, wholeNumber } from './checks';
import { COMPONENT_COUNTS, LEGACY_ARRAY_TYPES, type NumberArray } from './components';
import type { PointCloud } from './decoded-content';
import type { Decoding, DracoArrays, DracoNeed } from './decoding';
import { isBlank, type LegacyTile } from './legacy-tile';

const DRACO = '3DTILES_draco_point_compression';
/** The typed array, and the numbers for each point. */
const DRACO_SEMANTICS: Record<string, [string, number]> = {
  POSITION: ['Float32Array', 3],
  NORMAL: ['Float32Array', 3],
  RGB: ['Uint8Array', 3],
  RGBA: ['Uint8Array', 4],
  BATCH_ID: ['Uint32Array', 1],
};
/** Sets batch table properties apart from semantics of the same name. */
const PROPERTY_PREFIX = 'property ';
/** sRGB, for points that have no colour. */
const PLAIN_GREY = [169, 169, 169, 255];

/** Gives `undefined` if there are no points, or while Draco has yet to decode them. */
export function readPointCloud(tile: LegacyTile, decoding: Decoding): PointCloud | undefined {
  const count = tile.count('POINTS_LENGTH');
  if (count === 0) return undefined;
  // Position, colour and normal, as they are drawn.
  const spend = (): void => decoding.allowance.spend(32 * count, `A cloud of ${count} points`);
  const isCompressed = extensionOf(tile.json, DRACO) !== undefined;
  if (isCompressed) spend();
  const decoded = isCompressed ? decodeDraco(tile, count, decoding) : {};
  if (!decoded) return undefined;
  const stored = tile.positions(count, decoded.POSITION);
  if (!isCompressed) spend();

  const colors = readColors(tile, count, decoded);
  const constant = colors ? [255, 255, 255, 255] : (tile.vector('CONSTANT_RGBA', Uint8Array, 4) ?? PLAIN_GREY);
  const ids = decoded.BATCH_ID ?? tile.batchIds(count);
  const properties = Object.entries(decoded).flatMap(([name, values]) =>
    name.startsWith(PROPERTY_PREFIX) ? [[name.slice(PROPERTY_PREFIX.length), values] as const] : [],
  );
  const rows = ids && !isBlank(tile.batchJson) ? tile.count('BATCH_LENGTH') : count;
  return {
    ...centerPositions(stored.values, stored.scale, stored.offset),
    colors,
    color: constant.map((value, channel) => (channel < 3 ? linearOf(value / 255) : value / 255)),
    isTranslucent: constant[3] < 255 || (colors !== undefined && hasTranslucency(colors)),
    normals: (decoded.NORMAL as Float32Array) ?? tile.directions('NORMAL', 'NORMAL_OCT16P', Uint8Array, count),
    features: { ids, table: readBatchTable(tile, rows, decoding, Object.fromEntries(properties)) },
  };
}

function decodeDraco(tile: LegacyTile, count: number, decoding: Decoding): DracoArrays | undefined {
  const { byteOffset = 0, byteLength, properties } = objectOf(extensionOf(tile.json, DRACO));
  const name = 'The Draco data';
  const source = bytesAt(tile.binary, wholeNumber(byteOffset, name), wholeNumber(byteLength, name), name);
  const need: DracoNeed = { draco: new Uint8Array(source), ids: {}, types: {} };
  const sizes: Record<string, number> = {};
  function ask(key: string, id: unknown, [type, size]: [string, number]): void {
    need.ids[key] = wholeNumber(id, `The Draco id of ${key}`);
    need.types[key] = type;
    sizes[key] = size;
  }

  for (const [semantic, id] of Object.entries(objectOf(properties))) {
    const form = ownValue(DRACO_SEMANTICS, semantic);
    if (form) ask(semantic, id, form);
  }
  const batchJson = isBlank(tile.batchJson) ? {} : objectOf(parseJson(tile.batchJson, decoding.limits));
  for (const [property, id] of Object.entries(objectOf(extensionOf(batchJson, DRACO)?.properties))) {
    const { componentType, type } = objectOf(ownValue(batchJson, property));
    // Draco has no doubles.
    const arrayType = ownValue(LEGACY_ARRAY_TYPES, componentType === 'DOUBLE' ? 'FLOAT' : componentType);
    const size = ownValue(COMPONENT_COUNTS, type);
    if (arrayType && size) ask(PROPERTY_PREFIX + property, id, [arrayType.name, size]);
  }

  const decoded = decoding.draco(need);
  for (const [key, size] of Object.entries(decoded ? sizes : {})) {
    const length = decoded?.[key]?.length;
    if (length !== size * count) throw invalid(`Draco gave ${length} numbers for ${key}, not ${size * count}.`);
  }
  return decoded;
}

/** Positions far from their own origin would jitter in f32, so they are stored relative to their middle. */
export function centerPositions(
  values: NumberArray,
  scale: number[] = [1, 1, 1],
  offset: number[] = [0, 0, 0],
): Pick<PointCloud, 'center' | 'halfSize' | 'positions'> {
  const { min, max } = positionBounds(values);
  const positions = new Float32Array(values.length);
  const middle = min.map((low, axis) => (low + max[axis]) / 2);
  for (let axis = 0; axis < 3; axis++) {
    for (let at = axis; at < values.length; at += 3) positions[at] = (values[at] - middle[axis]) * scale[axis];
  }
  return {
    positions,
    center: middle.map((value, axis) => value * scale[axis] + offset[axis]),
    halfSize: middle.map((value, axis) => Math.abs((max[axis] - value) * scale[axis])),
  };
}

/** Leaves out what is not finite, so that one bad vertex does not cull the rest. */
export function positionBounds(values: NumberArray, stride = 3): { min: number[]; max: number[] } {
  const bounds = { min: [0, 0, 0], max: [0, 0, 0] };
  for (let axis = 0; axis < 3; axis++) {
    let low = Infinity;
    let high = -Infinity;
    for (let at = axis; at < values.length; at += stride) {
      const value = values[at];
      if (value < low && value > -Infinity) low = value;
      if (value > high && value < Infinity) high = value;
    }
    if (low <= high) [bounds.min[axis], bounds.max[axis]] = [low, high];
  }
  return bounds;
}

function readColors(tile: LegacyTile, count: number, decoded: DracoArrays): Uint16Array | undefined {
  const rgba = decoded.RGBA ?? tile.array('RGBA', Uint8Array, 4 * count);
  const bytes = rgba ?? decoded.RGB ?? tile.array('RGB', Uint8Array, 3 * count);
  const packed = bytes ? undefined : tile.array('RGB565', Uint16Array, count);
  if (!bytes && !packed) return undefined;
  // Eight bits of linear light would band in the shadows.
  const colors = new Uint16Array(4 * count).fill(65535);
  if (packed) {
    const [fiveBits, sixBits] = [linearSteps(32), linearSteps(64)];
    for (let point = 0; point < count; point++) {
      colors[4 * point] = fiveBits[packed[point] >> 11];
      colors[4 * point + 1] = sixBits[(packed[point] >> 5) & 63];
      colors[4 * point + 2] = fiveBits[packed[point] & 31];
    }
    return colors;
  }
  const linear = linearSteps(256);
  for (let to = 0, from = 0; to < colors.length; to += 4) {
    colors[to] = linear[bytes[from++]];
    colors[to + 1] = linear[bytes[from++]];
    colors[to + 2] = linear[bytes[from++]];
    if (rgba) colors[to + 3] = 257 * bytes[from++];
  }
  return colors;
}

function hasTranslucency(colors: Uint16Array): boolean {
  for (let at = 3; at < colors.length; at += 4) if (colors[at] < 65535) return true;
  return false;
}

function linearSteps(count: number): Uint16Array {
  return new Uint16Array(count).map((_, step) => Math.round(65535 * linearOf(step / (count - 1))));
}

function linearOf(srgb: number): number {
  return srgb <= 0.04045 ? srgb / 12.92 : ((srgb + 0.055) / 1.055) ** 2.4;
}
