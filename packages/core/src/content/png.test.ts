import { PNG } from 'pngjs';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { Allowance } from './checks';
import { decodePng } from './png';

const [width, height] = [13, 7];
const noise = Buffer.from(
  Array.from({ length: 4 * width * height }, (_, at) => (at * at * 37 + (at >> 2) * 101) % 256),
);
const write = (options) => PNG.sync.write(Object.assign(new PNG({ width, height }), { data: noise }), options);
const decode = (bytes, limit = 1e6) => decodePng(bytes, new Allowance(limit));

test.each([0, 2, 4, 6].flatMap((colorType) => [0, 1, 2, 3, 4].map((filterType) => ({ colorType, filterType }))))(
  'colour type $colorType with filter $filterType matches pngjs',
  (options) => {
    const file = write(options);
    expect(decode(file)).toEqual({ width, height, data: new Uint8Array(PNG.sync.read(file).data) });
  },
);

test.each([2, 4, 16, 256])('a palette of %i colours matches pngjs', async (colours) => {
  const file = await sharp(noise, { raw: { width, height, channels: 4 } })
    .png({ palette: true, colours })
    .toBuffer();
  expect(decode(file).data).toEqual(new Uint8Array(PNG.sync.read(file).data));
});

test('leaves other images to the browser', async () => {
  const image = sharp(noise, { raw: { width, height, channels: 4 } });
  expect(decode(await image.clone().jpeg().toBuffer())).toBeUndefined();
  expect(decode(await image.clone().png({ progressive: true }).toBuffer())).toBeUndefined();
});

test('refuses a size that the data or the limit cannot back up', () => {
  const file = write({});
  expect(() => decode(file, 100)).toThrow(expect.objectContaining({ code: 'too-large' }));
  file.writeUInt32BE(700, 20);
  expect(() => decode(file)).toThrow(/short of the 37100 bytes/);
});
