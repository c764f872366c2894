// Import this lazily, so that an application with no archive does not load it.
import { errorAt, GlobeTilesError, gunzipIfNeeded, isJsonObject, parseJson } from '@globe-tiles/core/internal';
import type { SourceContext } from '../sources/source';
import {
  findEntry,
  parseDirectory,
  parseHeader,
  tileIdOf,
  type ByteRange,
  type Directory,
  type PmtilesHeader,
} from './pmtiles-format';
import { SharedLoads } from './shared-loads';

export interface PmtilesArchive {
  header: PmtilesHeader;
  /** The archive's JSON, such as `attribution`. Where it differs from the header, the header holds. */
  metadata: Record<string, unknown>;
  /** `y` counts from the north. Resolves to `undefined` for a tile that the archive lacks. */
  tileBytes(z: number, x: number, y: number, signal: AbortSignal): Promise<Uint8Array | undefined>;
}

/** The header and the root directory lie within this many bytes. */
const FIRST_BYTES = 16384;
const MAX_LEAF_DEPTH = 3;
/** The most that a directory, the metadata or a tile may inflate to. */
const MAX_INFLATED_BYTES = 32 * 2 ** 20;
const LEAF_CACHE_BYTES = 4 * 2 ** 20;

/** Reads an archive's header, root directory and metadata. Tiles are then read by range, one by one. */
export async function openPmtiles(url: string, context: SourceContext, signal: AbortSignal): Promise<PmtilesArchive> {
  const request = ({ offset, length }: ByteRange, signal: AbortSignal): Promise<Uint8Array> =>
    context.readBytes({ url, headers: { range: `bytes=${offset}-${offset + length - 1}` } }, signal);
  const first = await request({ offset: 0, length: FIRST_BYTES }, signal);

  async function read(range: ByteRange, signal: AbortSignal): Promise<Uint8Array> {
    const { offset, length } = range;
    if (offset < 0 || !Number.isSafeInteger(offset + length)) throw corrupt('an offset is out of range');
    const isAtHand = offset + length <= first.length || length === 0;
    const bytes = isAtHand ? first.slice(offset, offset + length) : await request(range, signal);
    if (bytes.length !== length) throw corrupt(`${length} bytes were asked for, and ${bytes.length} came`);
    return gunzipIfNeeded(bytes, MAX_INFLATED_BYTES);
  }

  try {
    const header = parseHeader(first);
    const root = parseDirectory(await read(header.root, signal));
    const json = header.metadata.length > 0 ? parseJson(await read(header.metadata, signal)) : {};
    const leaves = new SharedLoads<Directory>(LEAF_CACHE_BYTES, ({ ids }) => 4 * ids.byteLength);

    async function find(id: number, signal: AbortSignal): Promise<Uint8Array | undefined> {
      for (let directory = root, depth = 0; depth <= MAX_LEAF_DEPTH; depth++) {
        const entry = findEntry(directory, id);
        if (!entry) return undefined;
        const range = {
          offset: (entry.isLeaf ? header.leaves : header.tiles).offset + entry.offset,
          length: entry.length,
        };
        if (!entry.isLeaf) return read(range, signal);
        directory = await leaves.get(`${range.offset}`, signal, (shared) => read(range, shared).then(parseDirectory));
      }
      throw corrupt(`its directories nest more than ${MAX_LEAF_DEPTH} deep`);
    }

    return {
      header,
      metadata: isJsonObject(json) ? json : {},
      async tileBytes(z, x, y, signal) {
        if (z < header.minZoom || z > header.maxZoom) return undefined;
        try {
          return await find(tileIdOf(z, x, y), signal);
        } catch (thrown) {
          throw errorAt(url, thrown);
        }
      },
    };
  } catch (thrown) {
    throw errorAt(url, thrown);
  }
}

function corrupt(fault: string): GlobeTilesError {
  return new GlobeTilesError('invalid-data', `The PMTiles archive is corrupt or cut short: ${fault}.`);
}
