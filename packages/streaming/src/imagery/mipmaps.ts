import { IMAGE_SIZE, MIP_LEVELS, mipOffset, type ImagePixels } from './image-pixels';
import { takePixels } from './spare-pixels';

/** Takes RGBA with straight alpha. */
export function withMipmaps(rgba: Uint8Array | Uint8ClampedArray): ImagePixels {
  const pixels = takePixels();
  pixels.set(rgba);
  return addMipmaps(pixels);
}

/** The same in place. The GPU could make the mips, but only for all tiles of the atlas at once. */
export function addMipmaps(pixels: ImagePixels): ImagePixels {
  for (let at = 0; at < 4 * IMAGE_SIZE ** 2; at += 4) {
    const alpha = pixels[at + 3];
    if (alpha === 255) continue;
    for (let channel = at; channel < at + 3; channel++) pixels[channel] = (pixels[channel] * alpha + 127) / 255;
  }
  const texels = new Int32Array(pixels.buffer);
  for (let level = 1; level < MIP_LEVELS; level++) {
    halve(texels, mipOffset(level - 1) / 4, mipOffset(level) / 4, IMAGE_SIZE >> level);
  }
  return pixels;
}

const EVEN_BYTES = 0x00ff00ff;
const ROUNDING = 0x00020002;

/** Averages two channels at a time, each in half of an integer. */
function halve(texels: Int32Array, from: number, to: number, size: number): void {
  for (let row = 0; row < size; row++, from += 2 * size) {
    for (let column = 0; column < size; column++, from += 2) {
      const a = texels[from];
      const b = texels[from + 1];
      const c = texels[from + 2 * size];
      const d = texels[from + 2 * size + 1];
      const even = (a & EVEN_BYTES) + (b & EVEN_BYTES) + (c & EVEN_BYTES) + (d & EVEN_BYTES) + ROUNDING;
      const odd =
        ((a >> 8) & EVEN_BYTES) +
        ((b >> 8) & EVEN_BYTES) +
        ((c >> 8) & EVEN_BYTES) +
        ((d >> 8) & EVEN_BYTES) +
        ROUNDING;
      texels[to++] = ((even >> 2) & EVEN_BYTES) | (((odd >> 2) & EVEN_BYTES) << 8);
    }
  }
}
