import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { inflateIfNeeded } from './inflate';

const plain = new Uint8Array(createHash('shake128', { outputLength: 50_000 }).update('noise').digest());
const gzip = gzipSync(plain);

test('inflates gzip of several pieces, and leaves other bytes alone', async () => {
  expect(new Uint8Array(await inflateIfNeeded(gzip, 1e6))).toEqual(plain);
  const other = Uint8Array.of(1, 2, 3);
  expect(await inflateIfNeeded(other, 1e6)).toBe(other);
});

test.each([
  ['zeros', Buffer.alloc(500)],
  ['a line break', Buffer.from('\r\n')],
])('skips padding of %s', async (_name, padding) => {
  expect(new Uint8Array(await inflateIfNeeded(Buffer.concat([gzip, padding]), 1e6))).toEqual(plain);
});

test.each([
  ['is cut short', gzip.subarray(0, 30_000)],
  ['lacks its trailer', gzip.subarray(0, -8)],
  ['has a changed byte', Buffer.from(gzip).fill(gzip[1000] ^ 1, 1000, 1001)],
])('refuses gzip that %s', async (_name, bytes) => {
  await expect(inflateIfNeeded(bytes, 1e6)).rejects.toMatchObject({ code: 'invalid-data' });
});

test('refuses what passes the limit by one byte', async () => {
  await expect(inflateIfNeeded(gzip, plain.length - 1)).rejects.toMatchObject({ code: 'too-large' });
  expect(await inflateIfNeeded(gzip, plain.length)).toHaveLength(plain.length);
});
