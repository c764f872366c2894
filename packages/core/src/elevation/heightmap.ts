import { gunzipIfNeeded } from '../bytes/gzip';
import { describeWrongBody, type DecodeLimits } from '../bytes/json';
import { GlobeTilesError } from '../errors/globe-tiles-error';
import type { EvenSamples } from './height-grid';

const SIDE = 65;
const HEIGHT_BYTES = 2 * SIDE * SIDE;
/** Heights alone; with a child mask; with one byte of water; with 256 × 256. */
const LENGTHS = [0, 1, 2, 1 + 256 * 256].map((extra) => HEIGHT_BYTES + extra);
const ALL_CHILDREN = 15;

/** A heightmap-1.0 tile. */
export interface Heightmap extends EvenSamples {
  heights: Float32Array;
  /** The children that exist: 1 is south-west, 2 south-east, 4 north-west and 8 north-east. */
  childMask: number;
  waterMask: Uint8Array | undefined;
}

export function decodeHeightmap(file: Uint8Array, limits: DecodeLimits = {}): Heightmap {
  const bytes = inflated(file, limits);
  if (!LENGTHS.includes(bytes.length)) {
    const found = describeWrongBody(bytes) ?? `${bytes.length} bytes. Check that the format is not quantized-mesh`;
    throw new GlobeTilesError('invalid-data', `Expected a heightmap-1.0 tile of 65 x 65, but got ${found}.`);
  }
  return {
    width: SIDE,
    height: SIDE,
    heights: new Float32Array(SIDE * SIDE).map((_, i) => (bytes[2 * i] + 256 * bytes[2 * i + 1]) / 5 - 1000),
    childMask: (bytes[HEIGHT_BYTES] ?? ALL_CHILDREN) & ALL_CHILDREN,
    waterMask: bytes.length > HEIGHT_BYTES + 1 ? Uint8Array.from(bytes.subarray(HEIGHT_BYTES + 1)) : undefined,
  };
}

/** A plain tile whose first heights spell gzip's magic number is known by its length. */
function inflated(file: Uint8Array, { maxInflatedBytes }: DecodeLimits): Uint8Array {
  try {
    return gunzipIfNeeded(file, maxInflatedBytes);
  } catch (error) {
    if (LENGTHS.includes(file.length)) return file;
    throw error;
  }
}
