import { expect, test } from 'vitest';
import { IMAGE_BYTES, MIP_LEVELS, mipOffset } from './image-pixels';
import { withMipmaps } from './mipmaps';

const noise = new Uint8Array(4 * 256 * 256).map((_, at) => Math.imul(at + 1, 0x9e3779b1 ^ at) >>> 24);

test('colours are multiplied by their alpha', () => {
  const pixels = withMipmaps(noise);
  const expected = (at) => (at % 4 === 3 ? noise[at] : Math.round((noise[at] * noise[at | 3]) / 255));
  expect(noise.findIndex((_, at) => pixels[at] !== expected(at))).toBe(-1);
});

test('each mip level follows the last, and is the rounded mean of its squares of four', () => {
  const pixels = withMipmaps(noise);
  let [from, to] = [0, noise.length];
  for (let level = 1, size = 128; level < MIP_LEVELS; level++, size /= 2) {
    expect(mipOffset(level)).toBe(to);
    const expected = new Uint8Array(4 * size * size).map((_, at) => {
      const corner = from + 16 * size * Math.floor(at / 4 / size) + 8 * ((at >> 2) % size) + (at % 4);
      return Math.round([0, 4, 8 * size, 8 * size + 4].reduce((sum, step) => sum + pixels[corner + step], 0) / 4);
    });
    expect(expected.findIndex((value, at) => pixels[to + at] !== value)).toBe(-1);
    [from, to] = [to, to + expected.length];
  }
  expect([pixels.length, IMAGE_BYTES]).toEqual([to, to]);
});

test('the colour of clear pixels does not bleed into the mips', () => {
  const blueAndClearRed = new Uint8Array(noise.length).map((_, at) => [0, 0, 255, 255, 255, 0, 0, 0][at % 8]);
  expect([...withMipmaps(blueAndClearRed).subarray(-4)]).toEqual([0, 0, 128, 128]);
});
