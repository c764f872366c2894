import { expect, test } from 'vitest';
import { findEntry, parseDirectory, tileIdOf } from './pmtiles-format';

test.for([
  [0, 0, 0, 0],
  [1, 0, 0, 1],
  [1, 0, 1, 2],
  [1, 1, 1, 3],
  [1, 1, 0, 4],
  [2, 0, 0, 5],
  [12, 3423, 1763, 19078479],
])('tile %i/%i/%i has the id %i, as in the specification', ([z, x, y, id]) => {
  expect(tileIdOf(z, x, y)).toBe(id);
});

test('a directory has runs, gaps, entries that follow each other, and leaves', () => {
  const directory = parseDirectory(
    Uint8Array.of(3, ...[5, 3, 0xac, 0x02], ...[2, 1, 0], ...[10, 20, 30], ...[1, 0, 8]),
  );
  const first = { offset: 0, length: 10, isLeaf: false };
  expect([4, 5, 6, 7, 8, 9, 9000].map((id) => findEntry(directory, id))).toEqual([
    undefined,
    first,
    first,
    undefined,
    { offset: 10, length: 20, isLeaf: false },
    undefined,
    { offset: 7, length: 30, isLeaf: true },
  ]);
});

test('a count past the bytes of its directory is refused', () => {
  expect(() => parseDirectory(Uint8Array.of(255, 255, 255, 255, 127, 1, 1))).toThrow(/corrupt/);
});
