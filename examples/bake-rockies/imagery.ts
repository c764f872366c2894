// A Web Mercator overlay that fades into the built-in Earth at its border.
import { MERCATOR, rowCount, tileRectangle, type TileAddress } from '@globe-tiles/core/internal';
import sharp from 'sharp';
import { mix, smoothStep, type Grid } from '../../packages/earth/bake/grid';
import { rangeOver } from '../../packages/earth/bake/tile-range';
import { BLANCA_PEAK, BOUNDS, distanceTo, LONGITUDE_SCALE, METRES_PER_DEGREE } from './elevation';
import { groundColour } from './ground-colour';
import { landformOf, type Landform } from './landform';

/** About 30 m a pixel: three pixels to a node of the grid. */
const MAX_ZOOM = 12;
const SIZE = 256;
/** Metres over which the overlay fades out, inside its border. */
const FEATHER = 18_000;

/** The files of zooms 0 to `MAX_ZOOM`, by path. */
export async function imageryFiles(elevation: Grid): Promise<Map<string, Uint8Array>> {
  const land = landformOf(elevation);
  const files = new Map<string, Uint8Array>();

  /** Writes a tile and all under it, and gives its RGBA pixels. */
  async function bake(tile: TileAddress): Promise<Float32Array> {
    const { level, x, y } = tile;
    const pixels = level === MAX_ZOOM ? paint(land, tile) : new Float32Array(4 * SIZE * SIZE);
    if (level < MAX_ZOOM) {
      const { startX, startY, endX, endY } = rangeOver(MERCATOR, level + 1, BOUNDS);
      for (let row = Math.max(2 * y, startY); row <= Math.min(2 * y + 1, endY); row++) {
        for (let column = Math.max(2 * x, startX); column <= Math.min(2 * x + 1, endX); column++) {
          const child = await bake({ level: level + 1, x: column, y: row });
          shrinkInto(pixels, child, (column % 2) * (SIZE / 2), (1 - (row % 2)) * (SIZE / 2));
        }
      }
    }
    const webp = sharp(new Uint8ClampedArray(pixels), { raw: { width: SIZE, height: SIZE, channels: 4 } }).webp({
      quality: qualityOf(tile),
      effort: 5,
      smartSubsample: true,
    });
    files.set(`${level}/${x}/${rowCount(level) - 1 - y}.webp`, await webp.toBuffer());
    return pixels;
  }

  await bake({ level: 0, x: 0, y: 0 });
  return files;
}

/** Most of the bytes go where the explorer's flight ends. */
function qualityOf(tile: TileAddress): number {
  if (tile.level < MAX_ZOOM - 1) return 88;
  const { west, south, east, north } = tileRectangle(MERCATOR, tile);
  const distance = distanceTo(BLANCA_PEAK, (west + east) / 2, (south + north) / 2);
  return Math.round(mix(93, tile.level === MAX_ZOOM ? 62 : 76, smoothStep(8000, 48_000, distance)));
}

function paint(land: Landform, tile: TileAddress): Float32Array {
  const { west, east } = tileRectangle(MERCATOR, tile);
  const pixels = new Float32Array(4 * SIZE * SIZE);
  for (let row = 0; row < SIZE; row++) {
    const lat = MERCATOR.latitude((tile.y + 1 - (row + 0.5) / SIZE) / rowCount(tile.level));
    for (let column = 0; column < SIZE; column++) {
      const lon = mix(west, east, (column + 0.5) / SIZE);
      const at = 4 * (row * SIZE + column);
      pixels[at + 3] = 255 * opacityAt(lon, lat);
      if (pixels[at + 3] > 0) pixels.set(groundColour(land, lon, lat), at);
    }
  }
  return pixels;
}

const fade = (degrees: number): number => smoothStep(0, FEATHER, degrees * METRES_PER_DEGREE);

/** A product, which rounds the corners. */
function opacityAt(lon: number, lat: number): number {
  const { west, south, east, north } = BOUNDS;
  return fade(LONGITUDE_SCALE * Math.min(lon - west, east - lon)) * fade(Math.min(lat - south, north - lat));
}

/** Halves a child into a quarter of its parent. Colours are weighted by opacity, so clear pixels darken nothing. */
function shrinkInto(parent: Float32Array, child: Float32Array, left: number, top: number): void {
  const square = [0, 4, 4 * SIZE, 4 * SIZE + 4];
  for (let row = 0; row < SIZE / 2; row++) {
    for (let column = 0; column < SIZE / 2; column++) {
      const from = 8 * (row * SIZE + column);
      const to = 4 * ((top + row) * SIZE + left + column);
      let opacity = 0;
      for (const offset of square) opacity += child[from + offset + 3];
      if (opacity === 0) continue;
      for (const offset of square) {
        const weight = child[from + offset + 3] / opacity;
        for (let channel = 0; channel < 3; channel++) parent[to + channel] += child[from + offset + channel] * weight;
      }
      parent[to + 3] = opacity / 4;
    }
  }
}
