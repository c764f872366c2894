import {
  ancestorAt,
  columnCount,
  reachesBounds,
  rowCount,
  tileRectangle,
  type Rectangle,
  type TileAddress,
  type Tiling,
} from '@globe-tiles/core/internal';
import { keyOf } from './tile-key';

/** South-west, south-east, north-west and north-east. */
export function childrenOf({ level, x, y }: TileAddress): TileAddress[] {
  return [0, 1, 2, 3].map((quadrant) => ({ level: level + 1, x: 2 * x + (quadrant & 1), y: 2 * y + (quadrant >> 1) }));
}

/** Which tiles a pyramid with no list may have. Only asking tells, and a missing tile ends its branch. */
export class KnownTiles {
  revision = 0;
  private readonly missing = new Set<string>();
  private missingFirstTiles = 0;

  constructor(
    readonly tiling: Tiling,
    readonly minLevel: number,
    readonly maxLevel: number,
    readonly bounds: Rectangle | undefined,
  ) {}

  mayHave(tile: TileAddress): boolean {
    return tile.level >= this.minLevel && tile.level <= this.maxLevel && this.isOnLiveBranch(tile);
  }

  mayHaveBelow(tile: TileAddress): boolean {
    if (tile.level >= this.maxLevel || !this.isOnLiveBranch(tile)) return false;
    return childrenOf(tile).some((child) => !this.missing.has(keyOf(child)));
  }

  isInBounds(tile: TileAddress): boolean {
    return !this.bounds || reachesBounds(tileRectangle(this.tiling, tile), this.bounds);
  }

  noteMissing(tile: TileAddress): void {
    if (this.missing.has(keyOf(tile))) return;
    this.missing.add(keyOf(tile));
    if (tile.level === this.minLevel) this.missingFirstTiles++;
    this.revision++;
  }

  /** Every tile of the first level has turned out to be missing. */
  get isEmpty(): boolean {
    const { tiling, minLevel } = this;
    const { west = -180, south = -90, east = 180, north = 90 } = this.bounds ?? {};
    const columns = columnCount(tiling, minLevel);
    const rows = rowCount(minLevel);
    const unwrappedEast = east > west ? east : east + 360;
    const across = Math.ceil((unwrappedEast / 360 + 0.5) * columns) - Math.floor((west / 360 + 0.5) * columns);
    const up = Math.ceil(tiling.northing(north) * rows) - Math.floor(tiling.northing(south) * rows);
    return this.missingFirstTiles >= Math.min(across, columns) * up;
  }

  private isOnLiveBranch(tile: TileAddress): boolean {
    for (let level = this.minLevel; level <= tile.level && this.missing.size > 0; level++) {
      if (this.missing.has(keyOf(ancestorAt(tile, level)))) return false;
    }
    return this.isInBounds(tile);
  }
}
