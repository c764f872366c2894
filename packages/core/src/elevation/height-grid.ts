import type { Rectangle } from '../geodesy/coordinates';
import { rowCount, tileRectangle, type TileAddress, type Tiling } from '../tiling/tiling';

/** Heights over one tile, where columns and rows cross. Neither need be evenly spaced. */
export interface HeightGrid {
  rectangle: Rectangle;
  /** Each column's share of the way from west to east. */
  us: Float64Array;
  /** Each row's share of the way from south to north, in latitude. */
  vs: Float64Array;
  /** Metres, in rows from the south. NaN is no data. */
  heights: Float32Array;
  /** Columns and rows past each edge. They are not drawn, but give neighbours the same normals. */
  apron: number;
}

/** Evenly spaced heights as files have them: in rows from the north, with samples on the tile's edges. */
export interface EvenSamples {
  heights: ArrayLike<number>;
  width: number;
  height: number;
  buffer?: number;
}

/** Rows are evenly spaced on the map, but a mesh's v is linear in latitude, even in a Mercator tile. */
export function sharesOfLatitude(tiling: Tiling, tile: TileAddress, sharesOfMap: Float64Array): Float64Array {
  const { south, north } = tileRectangle(tiling, tile);
  return sharesOfMap.map((up) => (tiling.latitude((tile.y + up) / rowCount(tile.level)) - south) / (north - south));
}

export function evenShares(count: number, apron = 0): Float64Array {
  return new Float64Array(count).map((_, index) => (index - apron) / (count - 1 - 2 * apron));
}

export function gridOfSamples(samples: EvenSamples, tiling: Tiling, tile: TileAddress): HeightGrid {
  const { width, height, buffer: apron = 0 } = samples;
  const heights = new Float32Array(width * height);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const metres = samples.heights[(height - 1 - row) * width + column];
      heights[row * width + column] = Number.isFinite(metres) ? metres : NaN;
    }
  }
  const vs = sharesOfLatitude(tiling, tile, evenShares(height, apron));
  return { rectangle: tileRectangle(tiling, tile), us: evenShares(width, apron), vs, heights, apron };
}

export function hasGaps({ us, vs, heights, apron }: HeightGrid): boolean {
  for (let row = apron; row < vs.length - apron; row++) {
    if (heights.subarray(row * us.length + apron, (row + 1) * us.length - apron).includes(NaN)) return true;
  }
  return false;
}
