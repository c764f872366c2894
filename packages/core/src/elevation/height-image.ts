import type { Pixels } from '../content/png';
import { GlobeTilesError } from '../errors/globe-tiles-error';
import { tileRectangle, type TileAddress, type Tiling } from '../tiling/tiling';
import { sharesOfLatitude, type HeightGrid } from './height-grid';

/** How an image's colours stand for heights. */
export type HeightEncoding = 'terrain-rgb' | 'terrarium';

/** An elevation tile. Its samples lie at the centres of its pixels, so neighbours share none. */
export interface HeightImage {
  /** Pixels along a side, not counting the buffer. */
  size: number;
  /** Pixels past each edge, which repeat the neighbours'. */
  buffer: number;
  /** Metres, in rows from the north. NaN is no data. */
  heights: Float32Array;
}

const MIN_SIZE = 8;
const MAX_SIZE = 1024;
const MAX_BUFFER = 2;

/** Takes an elevation tile's size and buffer from its pixels, and refuses any other image. */
export function layoutOfImage({ width, height }: { width: number; height: number }): { size: number; buffer: number } {
  const size = 2 ** Math.floor(Math.log2(width));
  const buffer = (width - size) / 2;
  if (width !== height || size < MIN_SIZE || size > MAX_SIZE || !Number.isInteger(buffer) || buffer > MAX_BUFFER) {
    const rule = `square, a power of two from ${MIN_SIZE} to ${MAX_SIZE} pixels wide, with a buffer of up to ${MAX_BUFFER}`;
    throw new GlobeTilesError('unsupported', `An elevation tile must be ${rule}, but is ${width} x ${height}.`);
  }
  return { size, buffer };
}

/** Black and transparent pixels have no data. */
export function heightImageOf(pixels: Pixels, encoding: HeightEncoding): HeightImage {
  const { size, buffer } = layoutOfImage(pixels);
  const { width, height, data } = pixels;
  const [stepsPerMetre, zero] = encoding === 'terrarium' ? [256, 32768 * 256] : [10, 100_000];
  const heights = new Float32Array(width * height);
  for (let pixel = 0, at = 0; pixel < heights.length; pixel++, at += 4) {
    const steps = (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
    heights[pixel] = steps === 0 || data[at + 3] === 0 ? NaN : (steps - zero) / stepsPerMetre;
  }
  return { size, buffer, heights };
}

/** The image so many tiles to the east and to the north, if there is one. */
export type Neighbourhood = (east: number, north: number) => HeightImage | undefined;

/** The neighbours, as steps east and north, whose pixels shape the border of a tile `depth` levels below an image. */
export function neighboursTouched({ x, y }: TileAddress, depth: number): [east: number, north: number][] {
  const parts = 2 ** depth;
  const steps = (index: number): number[] => [0, ...(index === 0 ? [-1] : []), ...(index === parts - 1 ? [1] : [])];
  return steps(x % parts)
    .flatMap((east) => steps(y % parts).map((north): [number, number] => [east, north]))
    .slice(1);
}

/**
 * The samples of a tile that lies `depth` levels below an image: each pixel's centre, and on the border the mean of
 * the pixels to both sides. The tile next door works out the same border, so the two meet.
 */
export function gridInImage(
  image: HeightImage,
  neighbours: Neighbourhood,
  tiling: Tiling,
  tile: TileAddress,
  depth: number,
): HeightGrid {
  const parts = 2 ** depth;
  const span = image.size / parts;
  // In pixels from the tile's south-west corner.
  const centres = Array.from({ length: span }, (_, pixel) => pixel + 0.5);
  const places = [-0.5, 0, ...centres, span, span + 0.5];
  const left = (tile.x % parts) * span;
  const bottom = (tile.y % parts) * span;
  const pixelAt = pixelReader(image, neighbours);
  const heights = new Float32Array(places.length ** 2);
  let at = 0;
  for (const up of places) {
    for (const across of places) {
      let sum = 0;
      let count = 0;
      for (let row = Math.ceil(up - 1); row <= up; row++) {
        for (let column = Math.ceil(across - 1); column <= across; column++) {
          const height = pixelAt(left + column, bottom + row);
          if (Number.isNaN(height)) continue;
          sum += height;
          count++;
        }
      }
      heights[at++] = sum / count;
    }
  }
  const us = Float64Array.from(places, (place) => place / span);
  const rectangle = tileRectangle(tiling, tile);
  return { rectangle, us, vs: sharesOfLatitude(tiling, tile, us), heights, apron: 1 };
}

/** Columns and rows count from the image's south-west pixel, and may lie one past its edge. */
function pixelReader(image: HeightImage, neighbours: Neighbourhood): (column: number, row: number) => number {
  const read = ({ size, buffer, heights }: HeightImage, column: number, row: number): number =>
    heights[(size + buffer - 1 - row) * (size + 2 * buffer) + column + buffer];
  const { size, buffer } = image;
  return (column, row) => {
    const east = Math.floor(column / size);
    const north = Math.floor(row / size);
    if (buffer > 0 || (east === 0 && north === 0)) return read(image, column, row);
    const other = neighbours(east, north);
    return other?.size === size ? read(other, column - east * size, row - north * size) : NaN;
  };
}
