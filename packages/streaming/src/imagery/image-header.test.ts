import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { decodeImage } from './decode-image';
import { readImageHeader } from './image-header';

const [width, height] = [300, 17];
const image = (channels = 3) =>
  sharp(
    new Uint8Array(width * height * channels).map((_, at) => at * 7),
    { raw: { width, height, channels } },
  );

describe.each([
  ['PNG', () => image().png()],
  ['palette PNG', () => image(4).png({ palette: true })],
  ['JPEG with metadata', () => image().withMetadata().jpeg()],
  ['progressive JPEG', () => image().jpeg({ progressive: true })],
  ['lossy WebP', () => image().webp()],
  ['lossless WebP', () => image().webp({ lossless: true })],
  ['WebP with alpha', () => image(4).webp()],
])('a %s', (name, encode) => {
  const type = `image/${/PNG|JPEG|WebP/.exec(name)[0].toLowerCase()}`;

  test('has its size read, at any offset and with bytes after its end', async () => {
    const file = await encode().toBuffer();
    const padded = Uint8Array.of(1, 2, 3, ...file, 0, 0, 10).subarray(3);
    expect([file, padded].map(readImageHeader)).toEqual(Array(2).fill({ type, width, height, isCutShort: false }));
  });

  test('is known to be cut short, wherever its pixels are cut', async () => {
    const file = await encode().toBuffer();
    const lengths = Array.from({ length: file.length - 34 }, (__, index) => 30 + index);
    expect(lengths.filter((length) => !readImageHeader(file.subarray(0, length)).isCutShort)).toEqual([]);
    await expect(decodeImage(file.subarray(0, file.length >> 1), 1e9)).rejects.toMatchObject({ code: 'invalid-data' });
  });

  test('is refused before decoding if it is over the limit', async () => {
    const refusal = { code: 'too-large', message: expect.stringContaining('300 x 17') };
    await expect(decodeImage(await encode().toBuffer(), 4 * width * height - 1)).rejects.toMatchObject(refusal);
  });

  test('is never read past its end, however it is damaged', async () => {
    const file = await encode().toBuffer();
    fc.assert(
      fc.property(fc.nat(file.length), fc.array(fc.tuple(fc.nat(60), fc.nat(255))), (length, damage) => {
        const bytes = Uint8Array.from(file.subarray(0, length));
        for (const [at, value] of damage) bytes[at] = value;
        expect(() => readImageHeader(bytes)).not.toThrow();
      }),
    );
  });
});

test('other formats are left to the browser', async () => {
  expect([await image().gif().toBuffer(), new Uint8Array()].map(readImageHeader)).toEqual([undefined, undefined]);
});
