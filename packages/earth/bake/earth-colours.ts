import sharp from 'sharp';
import { readDebianFile } from './debian-file';
import { mix, smoothStep } from './grid';
import { coverImage, LAND, WORLD, type Outlines } from './water';

/** RGB in rows from the north, covering the world from 180° W. */
export interface WorldImage {
  pixels: Buffer;
  width: number;
  height: number;
}

/** The source paints deep water and lakes almost black, which reads as a hole against space. */
const DARKEST_WATER = [9, 36, 78];
/** Opens up the forests, which a scene's light darkens further. */
const GAMMA = 0.9;

/** NASA's Blue Marble, graded for a lit globe. */
export async function earthColours(outlines: Outlines): Promise<WorldImage> {
  const jpeg = readDebianFile({
    packageName: 'marble-qt-data',
    path: 'usr/share/marble/data/maps/earth/bluemarble/bluemarble.jpg',
    sha256: '66992f97214d76aa2572050d4993d399ad193e0efa429fdb9975a51ba04bff52',
  });
  const { data: pixels, info } = await sharp(jpeg).raw().toBuffer({ resolveWithObject: true });
  const { width, height } = info;
  const cover = coverImage(outlines, WORLD, width, height);
  const water = cover.map((column, row) => Number(cover.at(column, row) !== LAND)).blurred(1);
  for (let i = 0; i < width * height; i++) {
    const nearWater = water.at(i % width, height - 1 - Math.floor(i / width));
    // The outlines miss the picture's own shore by a pixel or so. Beside it, land is what is greener than it is blue.
    const looksWet = smoothStep(22, 6, pixels[3 * i + 1] - pixels[3 * i + 2]);
    const wetness = nearWater === 1 ? 1 : nearWater > 0 ? looksWet : 0;
    DARKEST_WATER.forEach((floor, channel) => {
      const value = pixels[3 * i + channel];
      const asWater = Math.min(255, Math.cbrt(value ** 3 + floor ** 3));
      pixels[3 * i + channel] = Math.round(mix(255 * (value / 255) ** GAMMA, asWater, wetness));
    });
  }
  return { pixels, width, height };
}
