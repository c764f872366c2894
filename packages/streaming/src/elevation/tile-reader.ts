import { GlobeTilesError, rowCount, tileRectangle, type TileAddress } from '@globe-tiles/core/internal';
import { grantOf } from '../network/access';
import { absoluteUrl, pageUrl } from '../network/urls';
import type { TerrainGrid, TerrainTileData, TerrainTiles } from '../sources/terrain-source';
import type { JobInput } from '../workers/job';
import type { KnownTiles } from './known-tiles';

const MAX_GRID_SIDE = 1025;

/** Asks a source for its tiles, checks what it gives, and notes those that it lacks. */
export class TileReader {
  /** The page's base may change while it runs, as a router moves about. */
  private readonly base = pageUrl();

  constructor(
    private readonly tiles: TerrainTiles,
    private readonly known: KnownTiles,
  ) {}

  async grid(tile: TileAddress, signal: AbortSignal): Promise<TerrainGrid | undefined> {
    const data = await this.ask(tile, signal);
    return data ? checkedGrid(data) : undefined;
  }

  async file<Result>(
    tile: TileAddress,
    signal: AbortSignal,
    decode: (file: JobInput) => Promise<Result>,
  ): Promise<Result | undefined> {
    const data = await this.ask(tile, signal);
    if (!data) return undefined;
    try {
      return await decode(this.fileOf(data, tile.level));
    } catch (thrown) {
      // Object stores that hide their listing answer 403 for a file that is not there.
      if (!(thrown instanceof GlobeTilesError) || (thrown.code !== 'not-found' && thrown.status !== 403)) throw thrown;
      this.known.noteMissing(tile);
      if (!this.known.isEmpty) return undefined;
      const { code, url, status } = thrown;
      const cure = status === 403 ? 'Check the key, the URL and minZoom' : 'Check the URL, minZoom and bounds';
      const message = `No tile exists at the first zoom, ${tile.level} (HTTP ${status}). ${cure}.`;
      throw new GlobeTilesError(code, message, { url, status });
    }
  }

  private async ask(tile: TileAddress, signal: AbortSignal): Promise<TerrainTileData> {
    if (!this.known.mayHave(tile)) return undefined;
    const { level: z, x, y } = tile;
    const bounds = tileRectangle(this.known.tiling, tile);
    const data = await this.tiles.getTile({ z, x, y: rowCount(z) - 1 - y, bounds }, signal);
    // A source may give nothing because it was told to stop.
    signal.throwIfAborted();
    if (!data) this.known.noteMissing(tile);
    return data;
  }

  private fileOf(data: NonNullable<TerrainTileData>, level: number): JobInput {
    if (data instanceof Uint8Array) return data;
    if (data instanceof ArrayBuffer) return new Uint8Array(data);
    const request = typeof data === 'string' || data instanceof URL ? { url: data } : data;
    if (typeof request !== 'object' || !('url' in request)) {
      const message = `For the format '${this.tiles.format}', getTile must give a URL, { url, headers }, bytes or nothing.`;
      throw new GlobeTilesError('invalid-argument', message);
    }
    const { url, headers, cacheKey } = request;
    return {
      url: absoluteUrl(String(url), this.base).href,
      headers: grantOf({ headers }, []).headers,
      cacheKey,
      level,
    };
  }
}

function checkedGrid(data: NonNullable<TerrainTileData>): TerrainGrid {
  const { heights, width = NaN, height = NaN, buffer = 0 } = data as Partial<TerrainGrid>;
  const isSide = (side: number): boolean =>
    Number.isInteger(side) && side - 2 * buffer >= 2 && side - 2 * buffer <= MAX_GRID_SIDE;
  if (!heights || ![0, 1, 2].includes(buffer) || !isSide(width) || !isSide(height)) {
    const rule = `{ heights, width, height }, with 2 to ${MAX_GRID_SIDE} samples a side and a buffer of up to 2`;
    throw new GlobeTilesError('invalid-argument', `For the format 'grid', getTile must give ${rule}.`);
  }
  if (heights.length !== width * height) {
    const message = `A grid of ${width} x ${height} needs ${width * height} heights, but has ${heights.length}.`;
    throw new GlobeTilesError('invalid-argument', message);
  }
  return { heights, width, height, buffer };
}
