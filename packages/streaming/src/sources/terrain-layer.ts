import {
  ancestorAt,
  Availability,
  columnCount,
  GlobeTilesError,
  parseAvailableRanges,
  rowCount,
  tileRectangle,
  type TerrainLayerDescription,
  type TerrainMesh,
  type TileAddress,
  errorAt,
} from '@globe-tiles/core/internal';
import { keyOf } from '../elevation/tile-key';
import type { FileRequest } from '../network/fetch-bytes';
import { absoluteUrl, appendQuery, fillTemplate, inheritQuery } from '../network/urls';
import type { BuiltInContext } from './source';

const ACCEPT_TERRAIN = 'application/vnd.quantized-mesh,application/octet-stream;q=0.9,*/*;q=0.01';

/** One layer.json: which tiles it has, as far as is known yet, and how to get them. */
export class TerrainLayer {
  readonly host: string;
  revision = 0;

  readonly #listed = new Availability();
  readonly #missing = new Set<string>();
  /** Heightmaps that say they have no children. */
  readonly #leaves = new Set<string>();
  /** The index tiles that have been read, and whether each listed its descendants. */
  readonly #indexes = new Map<string, boolean>();
  readonly #indexLoads = new Map<string, Promise<unknown>>();
  readonly #url: URL;
  readonly #context: BuiltInContext;

  constructor(
    readonly description: TerrainLayerDescription,
    url: URL,
    context: BuiltInContext,
  ) {
    this.#url = url;
    this.#context = context;
    if (description.available) this.#listed.add(0, description.available);
    try {
      this.host = new URL(this.#requestFor({ level: 0, x: 0, y: 0 }).url).host;
    } catch (cause) {
      throw new GlobeTilesError('invalid-data', 'The template in "tiles" does not make a URL.', { cause });
    }
  }

  has(tile: TileAddress): boolean | undefined {
    const { available, metadataAvailability, minLevel, maxLevel } = this.description;
    if (tile.level > maxLevel || this.#missing.has(keyOf(tile))) return false;
    if (this.#listed.has(tile)) return true;
    if (available) return false;
    if (metadataAvailability && tile.level > 0 && this.#isFullyListed(tile.level, tile)) return false;
    // "minzoom" is often wrong, so it gives way to an index that may yet list the tile.
    if (tile.level < minLevel && (!metadataAvailability || this.#missing.has(keyOf(ancestorAt(tile, 0))))) return false;
    return this.#isWorthProbing(tile) ? undefined : false;
  }

  hasBelow(tile: TileAddress): boolean {
    const { available, metadataAvailability, maxLevel } = this.description;
    if (tile.level >= maxLevel || this.#leaves.has(keyOf(tile))) return false;
    if (this.#listed.hasBelow(tile)) return true;
    if (available) return false;
    if (metadataAvailability && this.#isFullyListed(tile.level + 1, tile)) return false;
    return this.#isWorthProbing(tile);
  }

  isIndex({ level }: TileAddress): boolean {
    const period = this.description.metadataAvailability;
    return period !== undefined && level % period === 0;
  }

  /** Reads the index tiles above a tile, where they have not come by as terrain. */
  async readIndexesFor(tile: TileAddress): Promise<void> {
    if (!this.description.metadataAvailability || tile.level === 0 || this.has(tile) !== undefined) return;
    const index = this.#indexOf(tile.level, tile);
    const key = keyOf(index);
    await this.readIndexesFor(index);
    if (this.#indexes.has(key) || this.has(index) === false) return;
    // Many tiles wait for one index, so none of them may cancel it.
    if (!this.#indexLoads.has(key)) {
      this.#indexLoads.set(
        key,
        this.load(index, this.#context.lifetime).finally(() => this.#indexLoads.delete(key)),
      );
    }
    await this.#indexLoads.get(key);
  }

  /** Resolves to `undefined` for a tile that does not exist and was not listed. */
  async load(tile: TileAddress, signal: AbortSignal): Promise<TerrainMesh | undefined> {
    const { ellipsoid } = this.#context;
    const rectangle = tileRectangle(this.description.tiling, tile);
    const input = this.#requestFor(tile);
    try {
      if (this.description.format === 'heightmap') return await this.#loadHeightmap(input, tile, signal);
      const { mesh, available } = await this.#context.run(
        { kind: 'quantizedMesh', input, ellipsoid, rectangle },
        signal,
      );
      if (this.isIndex(tile)) this.#readIndex(tile, available);
      return mesh;
    } catch (thrown) {
      const error = errorAt(input.url, thrown);
      const wasListed = this.has(tile) === true;
      // Object stores that hide their listing answer 403 for a file that is not there.
      if (error.code !== 'not-found' && (wasListed || error.status !== 403)) throw error;
      this.#missing.add(keyOf(tile));
      this.revision++;
      if (wasListed) throw error;
      if (tile.level === 0 && this.#isEmpty()) throw withHint(error);
      return undefined;
    }
  }

  async #loadHeightmap(input: FileRequest, tile: TileAddress, signal: AbortSignal): Promise<TerrainMesh> {
    const { readHeightmap } = await import('../elevation/heightmap-tile');
    const { mesh, missingChildren } = await readHeightmap(input, tile, this.description, this.#context, signal);
    if (this.description.available || missingChildren.length === 0) return mesh;
    for (const child of missingChildren) this.#missing.add(keyOf(child));
    if (missingChildren.length === 4) this.#leaves.add(keyOf(tile));
    this.revision++;
    return mesh;
  }

  #readIndex(tile: TileAddress, available: unknown): void {
    const listsDescendants = Array.isArray(available);
    if (listsDescendants) this.#listed.add(tile.level + 1, parseAvailableRanges(available));
    this.#indexes.set(keyOf(tile), listsDescendants);
    this.revision++;
  }

  /** Whether metadata has had the last word on a level. An index that is missing above "minzoom" says nothing. */
  #isFullyListed(level: number, tile: TileAddress): boolean {
    const index = this.#indexOf(level, tile);
    if (this.#indexes.get(keyOf(index))) return true;
    if (index.level >= this.description.minLevel) return this.has(index) === false;
    return index.level > 0 && !this.#listed.has(index) && this.#isFullyListed(index.level, index);
  }

  /** The ancestor of `tile` whose metadata describes `level`. */
  #indexOf(level: number, tile: TileAddress): TileAddress {
    const period = this.description.metadataAvailability ?? 1;
    return ancestorAt(tile, Math.floor((level - 1) / period) * period);
  }

  /** A missing tile ends its branch, unless the layer is of a region that may start further down. */
  #isWorthProbing(tile: TileAddress): boolean {
    const { bounds, minLevel, tiling } = this.description;
    const { west, south, east, north } = tileRectangle(tiling, tile);
    const isInBounds =
      !bounds || (west < bounds.east && east > bounds.west && south < bounds.north && north > bounds.south);
    if (minLevel > 0 && !isInBounds) return false;
    const regionSize =
      bounds && isInBounds ? Math.max(bounds.east - bounds.west, bounds.north - bounds.south) : Infinity;
    for (let level = minLevel; level <= tile.level; level++) {
      const size = 360 / columnCount(tiling, level);
      if (size <= 2 * regionSize && this.#missing.has(keyOf(ancestorAt(tile, level)))) return false;
    }
    return true;
  }

  #isEmpty(): boolean {
    const roots = Array.from({ length: this.description.tiling.rootColumns }, (_, x) => ({ level: 0, x, y: 0 }));
    return roots.every((root) => this.has(root) === false && !this.hasBelow(root));
  }

  #requestFor({ level, x, y }: TileAddress): FileRequest {
    const { tiles, version, rowsFromNorth, extensions } = this.description;
    const row = rowsFromNorth ? rowCount(level) - 1 - y : y;
    const url = absoluteUrl(fillTemplate(tiles[0], { z: level, x, y: row, version }), this.#url.href);
    inheritQuery(url, this.#url);
    if (this.description.format === 'heightmap') return { url: url.href, level };
    if (extensions.length === 0) return { url: url.href, level, headers: { accept: ACCEPT_TERRAIN } };
    // Some servers read the extensions from the query and some from the header.
    const wanted = `extensions=${extensions.join('-')}`;
    if (!url.searchParams.has('extensions')) appendQuery(url, wanted);
    return { url: url.href, level, headers: { accept: ACCEPT_TERRAIN.replace(',', `;${wanted},`) } };
  }
}

function withHint({ code, url, status }: GlobeTilesError): GlobeTilesError {
  const message = `No root tile exists (HTTP ${status}). Check "tiles" in layer.json, or give it "minzoom" or "available".`;
  return new GlobeTilesError(code, message, { url, status });
}
