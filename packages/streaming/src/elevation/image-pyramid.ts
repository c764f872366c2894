import {
  ancestorAt,
  columnCount,
  GlobeTilesError,
  gridInImage,
  neighboursTouched,
  rowCount,
  type HeightGrid,
  type HeightImage,
  type TileAddress,
} from '@globe-tiles/core/internal';
import { SharedLoads } from '../archives/shared-loads';
import { isWorthRetrying } from '../scheduling/retry';
import { childrenOf, type KnownTiles } from './known-tiles';
import { keyOf } from './tile-key';

/** A terrain tile is meant to have about 64 cells a side, so an image of 256 pixels serves tiles two levels down. */
const DEPTH = 2;
const CACHE_BYTES = 12 * 2 ** 20;

/** A tile's samples, and what is needed to mesh them. */
export interface TileSamples {
  grid: HeightGrid;
  /** No finer tile follows. */
  isFinest: boolean;
  /** The deepest level that is made from coarser data, which may fill the grid's gaps. */
  coarserLevel: number;
}

/**
 * Cuts terrain tiles out of elevation images. Where the images end, one more level follows that keeps every pixel,
 * so the full detail costs triangles only close up.
 */
export class ImagePyramid {
  private readonly images = new SharedLoads<HeightImage | undefined>(
    CACHE_BYTES,
    (image) => image?.heights.byteLength ?? 0,
  );

  constructor(
    private readonly known: KnownTiles,
    private readonly decode: (image: TileAddress, signal: AbortSignal) => Promise<HeightImage | undefined>,
  ) {}

  mayHave(tile: TileAddress): boolean {
    return this.known.isInBounds(tile) && this.imagesFor(tile).some((image) => this.known.mayHave(image));
  }

  mayHaveBelow(tile: TileAddress): boolean {
    if (tile.level < this.known.minLevel) return this.known.mayHaveBelow(tile);
    return childrenOf(tile).some((child) => this.mayHave(child));
  }

  async samplesOf(tile: TileAddress, signal: AbortSignal): Promise<TileSamples | undefined> {
    const { tiling, minLevel } = this.known;
    for (const address of this.imagesFor(tile)) {
      const image = await this.image(address, signal);
      if (!image) continue;
      const depth = tile.level - address.level;
      const steps = image.buffer > 0 ? [] : neighboursTouched(tile, depth);
      const neighbours = await Promise.all(steps.map((step) => this.neighbour(address, step, signal)));
      const beside = (east: number, north: number): HeightImage | undefined =>
        neighbours[steps.findIndex((step) => step[0] === east && step[1] === north)];
      return {
        grid: gridInImage(image, beside, tiling, tile, depth),
        isFinest: depth > DEPTH,
        coarserLevel: address.level > minLevel ? address.level - 1 + DEPTH : -1,
      };
    }
    return undefined;
  }

  /** The image that a tile is normally cut from, then the one for where that is missing. */
  private imagesFor(tile: TileAddress): TileAddress[] {
    const { minLevel } = this.known;
    if (tile.level < minLevel) return [];
    const level = Math.max(minLevel, tile.level - DEPTH);
    return (level > minLevel ? [level, level - 1] : [level]).map((each) => ancestorAt(tile, each));
  }

  private async image(address: TileAddress, signal: AbortSignal): Promise<HeightImage | undefined> {
    if (!this.known.mayHave(address)) return undefined;
    return this.images.get(keyOf(address), signal, (shared) => this.decode(address, shared));
  }

  private async neighbour(
    { level, x, y }: TileAddress,
    [east, north]: [number, number],
    signal: AbortSignal,
  ): Promise<HeightImage | undefined> {
    if (y + north < 0 || y + north >= rowCount(level)) return undefined;
    const columns = columnCount(this.known.tiling, level);
    try {
      return await this.image({ level, x: (x + east + columns) % columns, y: y + north }, signal);
    } catch (error) {
      // A bad image is reported by its own tiles. Only a fault that is likely to pass holds up those beside it.
      if (error instanceof GlobeTilesError && !isPassing(error)) return undefined;
      throw error;
    }
  }
}

function isPassing(error: GlobeTilesError): boolean {
  return error.code !== 'invalid-data' && isWorthRetrying(error);
}
