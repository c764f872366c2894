import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { gzipSync as gzipWithName } from 'fflate';
import { describe, expect, test } from 'vitest';
import { gunzipIfNeeded } from './gzip';

const noise = (length) => Buffer.from(fc.sample(fc.nat(15), length));

describe('gunzipIfNeeded', () => {
  test.each([[[]], [[1, 2, 3]], [[0x1f, 0x8b, 0x07, 0]]])('passes %j through', (values) => {
    const bytes = new Uint8Array(values);
    expect(gunzipIfNeeded(bytes)).toBe(bytes);
  });

  test.each([0, 1, 9])('inflates what zlib writes at level %i, short or long', (level) => {
    for (const length of [0, 1, 1000, 400_000]) {
      const plain = noise(length);
      expect(plain.equals(gunzipIfNeeded(gzipSync(plain, { level })))).toBe(true);
    }
  });

  test('skips a file name, and padding after the trailer', () => {
    const gzip = gzipWithName(new Uint8Array([7, 8, 9]), { filename: 'tile.terrain' });
    expect([...gunzipIfNeeded(Buffer.concat([gzip, Buffer.alloc(40_000)]))]).toEqual([7, 8, 9]);
  });

  test('skips an extra field, a comment and a header checksum', () => {
    const header = [0x1f, 0x8b, 8, 4 | 16 | 2, 0, 0, 0, 0, 0, 3, 2, 0, 0, 0, 104, 105, 0, 0xaa, 0xbb];
    expect([...gunzipIfNeeded(new Uint8Array([...header, ...gzipSync('A').subarray(10)]))]).toEqual([65]);
  });

  test('says that every truncation is one', () => {
    const gzip = gzipSync(noise(600));
    for (let length = 3; length < gzip.length; length++) {
      expect(() => gunzipIfNeeded(gzip.subarray(0, length))).toThrow(/gzip data .* truncated/);
    }
  });

  test('notices a changed byte that still inflates', () => {
    const gzip = gzipSync(noise(100), { level: 0 });
    gzip[50] ^= 1;
    expect(() => gunzipIfNeeded(gzip)).toThrow(/checksum/);
  });

  test('allows the limit exactly, and not a byte more', () => {
    const gzip = gzipSync(Buffer.alloc(5000));
    expect(gunzipIfNeeded(gzip, 5000)).toHaveLength(5000);
    expect(() => gunzipIfNeeded(gzip, 4999)).toThrow(expect.objectContaining({ code: 'too-large' }));
  });

  test('stops at the limit without reading on to the end', () => {
    const cutShort = gzipSync(Buffer.alloc(64 * 2 ** 20)).subarray(0, -100);
    expect(() => gunzipIfNeeded(cutShort, 2 ** 20)).toThrow(/limit of 1048576 bytes/);
  });

  test('does not believe the size in the trailer', () => {
    const gzip = gzipSync('small').fill(0xff, 21);
    expect(() => gunzipIfNeeded(gzip)).toThrow(expect.objectContaining({ code: 'invalid-data' }));
  });
});
