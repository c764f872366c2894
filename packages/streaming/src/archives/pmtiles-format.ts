// The layout of a PMTiles archive, version 3.
import { describeWrongBody, GlobeTilesError, type Rectangle } from '@globe-tiles/core/internal';

export interface ByteRange {
  offset: number;
  length: number;
}

const TILE_TYPES = ['unknown', 'mvt', 'png', 'jpeg', 'webp', 'avif'] as const;
const COMPRESSIONS = ['unknown', 'none', 'gzip', 'brotli', 'zstd'];
const HEADER_BYTES = 127;
/** Past this zoom, tile ids are too large for a double. */
const DEEPEST_ZOOM = 26;

export interface PmtilesHeader {
  tileType: (typeof TILE_TYPES)[number];
  minZoom: number;
  maxZoom: number;
  /** Undefined if the archive gives none that make sense. A `west` above `east` crosses the antimeridian. */
  bounds: Rectangle | undefined;
  root: ByteRange;
  metadata: ByteRange;
  leaves: ByteRange;
  tiles: ByteRange;
}

export function parseHeader(bytes: Uint8Array): PmtilesHeader {
  if (bytes.length < HEADER_BYTES || String.fromCharCode(bytes[0], bytes[1]) !== 'PM') {
    const isMbtiles = String.fromCharCode(...bytes.subarray(0, 6)) === 'SQLite';
    const found = isMbtiles ? 'MBTiles. Convert it with `pmtiles convert`' : describeWrongBody(bytes);
    const message = `Expected a PMTiles archive, but got ${found ?? `${bytes.length} other bytes`}.`;
    throw new GlobeTilesError('invalid-data', message);
  }
  if (String.fromCharCode(...bytes.subarray(2, 8)) !== 'Tiles\x03') {
    throw new GlobeTilesError('unsupported', 'Only PMTiles version 3 is read. Convert it with `pmtiles convert`.');
  }
  const compression = Math.max(bytes[97], bytes[98]);
  if (compression > COMPRESSIONS.indexOf('gzip')) {
    const message = `The archive is compressed with ${COMPRESSIONS[compression] ?? 'an unknown method'}. Use gzip or none.`;
    throw new GlobeTilesError('unsupported', message);
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [root, metadata, leaves, tiles] = [8, 24, 40, 56].map((at) => ({
    offset: Number(view.getBigUint64(at, true)),
    length: Number(view.getBigUint64(at + 8, true)),
  }));
  const [west, south, east, north] = [102, 106, 110, 114].map((at) => view.getInt32(at, true) / 1e7);
  const hasBounds =
    west !== east && Math.max(Math.abs(west), Math.abs(east)) <= 180 && -90 <= south && south < north && north <= 90;
  const maxZoom = Math.min(bytes[101], DEEPEST_ZOOM);
  return {
    tileType: TILE_TYPES[bytes[99]] ?? 'unknown',
    minZoom: Math.min(bytes[100], maxZoom),
    maxZoom,
    bounds: hasBounds ? { west, south, east, north } : undefined,
    root,
    metadata,
    leaves,
    tiles,
  };
}

/** A tile's place on the Hilbert curve of its zoom, after all the tiles of lower zooms. */
export function tileIdOf(z: number, x: number, y: number): number {
  let id = (4 ** z - 1) / 3;
  for (let half = (2 ** z) >> 1; half > 0; half >>= 1) {
    const right = x & half ? 1 : 0;
    const down = y & half ? 1 : 0;
    id += half * half * ((3 * right) ^ down);
    if (!down) [x, y] = right ? [~y, ~x] : [y, x];
  }
  return id;
}

/** Four columns, sorted by id. A run of 0 points at a leaf directory. */
export type Directory = Record<'ids' | 'runs' | 'lengths' | 'offsets', Float64Array>;

export function parseDirectory(bytes: Uint8Array): Directory {
  let at = 0;
  const cutShort = (): GlobeTilesError =>
    new GlobeTilesError('invalid-data', `A PMTiles directory is corrupt, or cut short at ${bytes.length} bytes.`);
  function varint(): number {
    for (let value = 0, scale = 1; at < bytes.length && scale < 2 ** 64; scale *= 128) {
      value += (bytes[at] & 127) * scale;
      if (bytes[at++] < 128) return value;
    }
    throw cutShort();
  }
  const count = varint();
  if (4 * count > bytes.length - at) throw cutShort();
  const [ids, runs, lengths, offsets] = [0, 1, 2, 3].map(() => new Float64Array(count).map(varint));
  for (let i = 0; i < count; i++) {
    if (i > 0) ids[i] += ids[i - 1];
    // An offset of 0 means that the entry follows the one before it.
    offsets[i] = offsets[i] === 0 && i > 0 ? offsets[i - 1] + lengths[i - 1] : offsets[i] - 1;
  }
  return { ids, runs, lengths, offsets };
}

export function findEntry(directory: Directory, id: number): (ByteRange & { isLeaf: boolean }) | undefined {
  const { ids, runs, lengths, offsets } = directory;
  let low = -1;
  for (let high = ids.length; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (ids[middle] <= id) low = middle;
    else high = middle;
  }
  if (low < 0 || (runs[low] > 0 && id >= ids[low] + runs[low])) return undefined;
  return { offset: offsets[low], length: lengths[low], isLeaf: runs[low] === 0 };
}
